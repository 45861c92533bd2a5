import { unreadable, type Problem } from '../format.js';
import type { Day } from './calendar.js';
import { hasUnit, isTwelveHour } from './layout.js';
import { TIME_UNITS, type Moment } from './moment.js';
import { outOfRange, problem, type Dialect, type Statement } from './statement.js';

const HOURS = { h11: [0, 11], h12: [1, 12], h23: [0, 23], h24: [1, 24] } as const;
const WITHOUT = {
  hour: 'date.withoutTime',
  minute: 'date.withoutMinutes',
  second: 'date.withoutSeconds',
  fraction: 'date.withoutFraction',
} as const;

/**
 * The hour that goes with a part of the day. People stretch such words, as in "2 at night", so it may lie a little
 * outside the part's hours, provided that the other half of the day lies much further out.
 */
function hourNear(hour: number, hours: readonly number[]): number | undefined {
  const away = (from: number) =>
    Math.min(...hours.map((to) => Math.min((from - to + 24) % 24, (to - from + 24) % 24)));
  return (hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12]).find(
    (each) => !away(each) || away(each) <= Math.min(3, away(each + 12) - 4),
  );
}

/** The hour from 0 to 23, or 24 for the end of the day. */
function readHour(said: Statement, sharp: boolean, dialect: Dialect): number | Problem {
  const { layout } = dialect;
  const { period, hours } = said;
  const hour = Number(said.hour ?? 0);
  if (period !== undefined)
    return hour > (period ? 23 : 12) ? outOfRange('date.hour', 1, 12, dialect) : (hour % 12) + 12 * period;
  if (hour === 24 && layout.hourCycle === 'h24' && !said.stamp) return 0;
  const [least, most] = HOURS[layout.hourCycle];
  if (hour > (sharp ? 24 : 23)) return outOfRange('date.hour', least, most, dialect);
  if (!hours || !said.hour || hour === 24) return hour;
  const near = hourNear(hour, hours);
  // Beside a date, midnight and the small hours of an evening may be on that day or the next.
  const late = hours.includes(near!) ? hours.length === 1 : hours.includes(21);
  // A word for the last hours before noon is AM itself in some engines, as the Albanian "e paradites" is.
  const mayBeAm = hours.at(-1) === 11 && near! >= 12 && hour <= 12;
  if (near === undefined || mayBeAm || (near < 12 && late && hasUnit(layout, 'day')))
    return unreadable(said.hour.length < 2 && hour < 3 && !said.minute ? 'incomplete' : 'ambiguous');
  return near;
}

/** The time of day that a statement means, if it exists and the format can hold all of it. */
export function readTime(said: Statement, dialect: Dialect): Omit<Moment, keyof Day> | Problem {
  const { layout } = dialect;
  const { fraction = '' } = said;
  const [minute, second] = [Number(said.minute ?? 0), Number(said.second ?? 0)];
  const hour = readHour(said, !minute && !second && !Number(fraction), dialect);
  if (typeof hour !== 'number') return hour;
  if (minute > 59 || second > 59)
    return outOfRange(minute > 59 ? 'date.minute' : 'date.second', 0, 59, dialect);
  const time = { hour, minute, second, fraction: Number(fraction.slice(0, 3).padEnd(3, '0')) };

  const timed = hasUnit(layout, 'hour');
  const lost = TIME_UNITS.find((unit) => time[unit] && !hasUnit(layout, unit));
  if (lost || /[1-9]/.test(fraction.slice(3)) || (!timed && said.hours))
    return problem('precision', WITHOUT[timed ? (lost ?? 'fraction') : 'hour'], dialect);
  if (!timed) return time;
  if (!said.hour || (!said.minute && hasUnit(layout, 'minute'))) return unreadable('incomplete');
  const placed = (said.period ?? said.hours) !== undefined;
  // 13:3 may be on its way to 13:30, unless that is how the format writes 13:03.
  const last = said.second ? 'second' : 'minute';
  const padded = layout.parts.find(({ unit }) => unit === last)?.width !== 1;
  if (padded && !placed && !said.finished && !fraction && /^[0-5]$/.test(said[last] ?? ''))
    return unreadable('incomplete');
  const either = hour <= 12 && (hour > 0 || layout.hourCycle === 'h11');
  if (!placed && either && isTwelveHour(layout) && !said.stamp) {
    const [am, pm] = layout.parts.find(({ unit }) => unit === 'period')?.names ?? ['AM', 'PM'];
    return { ...problem('incomplete', 'date.period', dialect, { am, pm }), endings: [' AM', ' PM'] };
  }
  return time;
}
