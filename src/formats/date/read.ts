import { unreadable, type Problem } from '../format.js';
import { dayAt, dayNumber, daysInMonth, weekdayOf, type CalendarName } from './calendar.js';
import { hasUnit, inDigits, isTwelveHour, type Cell, type Layout } from './layout.js';
import { DATE_UNITS, TIME_UNITS, type Day, type Moment, type NumericUnit } from './moment.js';
import type { Vocabulary } from './vocabulary.js';
import type { Years } from './years.js';

/** All that reading and shaping know of one format. */
export interface Dialect {
  readonly layout: Layout;
  readonly years: Years;
  readonly example: string;
  /** Learned on first use. A text in the format's own spelling needs none of it. */
  vocabulary(): Vocabulary;
}

/** What a text says, before any check that it exists. Numbers are the digits as written. */
export interface Statement extends Partial<Record<NumericUnit, string | undefined>> {
  weekday?: number | undefined;
  period?: number | undefined;
  /** The period is a word for the evening. */
  late?: boolean | undefined;
  /** The month is given by name. */
  named?: boolean | undefined;
  /** The calendar that the text's form or words point to. */
  calendar?: CalendarName | undefined;
  /** The text names its calendar, so its year is not in doubt. */
  certain?: boolean | undefined;
  /** The text is a time stamp, whose hours run to 23 in any locale. */
  stamp?: boolean | undefined;
}

/** What the cells of a text in the layout's own spelling say. */
export function statementOf(cells: readonly Cell[], layout: Layout): Statement | Problem {
  const said: Statement = {};
  for (const [index, { text }] of cells.entries()) {
    const { unit, names } = layout.parts[index]!;
    if (!text) continue;
    const named = names?.indexOf(text);
    if (named === -1) return unreadable('incomplete');
    if (unit === 'weekday' || unit === 'period') said[unit] = named;
    else said[unit] = named === undefined ? text : String(named + 1);
  }
  return said;
}

function outOfRange(what: string, least: number, most: number, { layout, example }: Dialect): Problem {
  const range = inDigits(`${least} to ${most}`, layout);
  return unreadable('syntax', `Enter ${what} from ${range}, as in ${example}.`);
}

const CALENDAR_TITLES = { gregory: 'Gregorian', buddhist: 'Buddhist', persian: 'Persian' };

function readDay(said: Statement, dialect: Dialect): Day | Problem {
  const { layout, years, example } = dialect;
  const [month, day] = [Number(said.month ?? 1), Number(said.day ?? 1)];
  // A lone 0 is on its way to 01.
  if (said.month !== '0' && (month < 1 || month > 12)) return outOfRange('a month', 1, 12, dialect);
  if (said.day !== '0' && (day < 1 || day > 31)) return outOfRange('a day', 1, 31, dialect);
  if (!month || !day || DATE_UNITS.some((unit) => hasUnit(layout, unit) && !said[unit]))
    return unreadable('incomplete');
  if (DATE_UNITS.some((unit) => said[unit] && !hasUnit(layout, unit)))
    return unreadable('precision', `Leave out the day, as in ${example}.`);
  const { length } = said.year!;
  if (length !== 2 && length !== 4)
    return unreadable(length > 4 ? 'syntax' : 'incomplete', `Give the year four digits, as in ${example}.`);

  let calendar = said.calendar ?? layout.calendar;
  const year = length === 2 ? years.expand(Number(said.year), calendar) : Number(said.year);
  const rival = length === 4 && !said.certain && years.rival(year, calendar);
  // The Buddhist calendar shares its months with the Gregorian one, and the Persian does not.
  const sameMonths = !said.named || ![calendar, rival].includes('persian');
  const eitherYear = length === 2 && calendar !== layout.calendar && sameMonths && !said.certain;
  if (rival === layout.calendar && sameMonths) calendar = layout.calendar;
  else if (rival || eitherYear) {
    const title = CALENDAR_TITLES[layout.calendar];
    return unreadable('ambiguous', `Enter the date in the ${title} calendar, as in ${example}.`);
  }
  const found = year > 0 && dayAt(dayNumber({ year, month, day }, calendar));
  if (!found) return unreadable('syntax', `Enter a year closer to the present, as in ${example}.`);
  const last = daysInMonth(calendar, year, month);
  if (day > last)
    return unreadable(
      'syntax',
      inDigits(`That month has ${last} days. Enter a day from 1 to ${last}.`, layout),
    );
  if (said.weekday !== undefined && said.weekday !== weekdayOf(found))
    return unreadable('ambiguous', 'That date falls on another weekday. Correct one, or remove the weekday.');
  return found;
}

function readTime(said: Statement, dialect: Dialect): Omit<Moment, keyof Day> | Problem {
  const { layout, example } = dialect;
  const { period } = said;
  let hour = Number(said.hour ?? 0);
  const [minute, second] = [Number(said.minute ?? 0), Number(said.second ?? 0)];
  if (hour === 12 && said.late) return unreadable('ambiguous');
  if (hour === 24 && layout.hourCycle === 'h24' && !said.stamp) hour = 0;
  if (period === undefined) {
    if (hour > 23) return outOfRange('an hour', ...hourRange(layout), dialect);
  } else if (hour > (period ? 23 : 12)) return outOfRange('an hour', 1, 12, dialect);
  else hour = (hour % 12) + 12 * period;
  if (minute > 59 || second > 59) return outOfRange(minute > 59 ? 'minutes' : 'seconds', 0, 59, dialect);
  const fraction = said.fraction ?? '';
  const time = { hour, minute, second, fraction: Number(fraction.slice(0, 3).padEnd(3, '0')) };

  const lost = TIME_UNITS.find((unit) => time[unit] && !hasUnit(layout, unit));
  if (lost || /[1-9]/.test(fraction.slice(3))) {
    const named = { hour: 'time', minute: 'minutes', second: 'seconds', fraction: 'fraction of a second' };
    const what = named[hasUnit(layout, 'hour') ? (lost ?? 'fraction') : 'hour'];
    return unreadable('precision', `Leave out the ${what}, as in ${example}.`);
  }
  if (!hasUnit(layout, 'hour')) return time;
  if (!said.hour || (!said.minute && hasUnit(layout, 'minute'))) return unreadable('incomplete');
  // 13:3 may be on its way to 13:30, unless that is how the format writes 13:03.
  const last = said.second ? 'second' : 'minute';
  const padded = layout.parts.find(({ unit }) => unit === last)?.width !== 1;
  if (padded && period === undefined && !fraction && /^[0-5]$/.test(said[last] ?? ''))
    return unreadable('incomplete');
  const either = hour <= 12 && (hour > 0 || layout.hourCycle === 'h11');
  if (period === undefined && either && isTwelveHour(layout) && !said.stamp) {
    const [am, pm] = layout.parts.find(({ unit }) => unit === 'period')?.names ?? ['AM', 'PM'];
    return unreadable('incomplete', `Add ${am} or ${pm} to the time.`);
  }
  return time;
}

function hourRange({ hourCycle }: Layout): [least: number, most: number] {
  return hourCycle === 'h11'
    ? [0, 11]
    : hourCycle === 'h12'
      ? [1, 12]
      : hourCycle === 'h23'
        ? [0, 23]
        : [1, 24];
}

/** The moment that a statement means, if it exists and the format can hold all of it. */
export function resolve(said: Statement, dialect: Dialect): Moment | Problem {
  const dated = hasUnit(dialect.layout, 'year');
  if (!dated && (said.year ?? said.month ?? said.weekday) !== undefined)
    return unreadable('precision', `Leave out the date, as in ${dialect.example}.`);
  const day = dated ? readDay(said, dialect) : { year: 2000, month: 1, day: 1 };
  if ('ok' in day) return day;
  const time = readTime(said, dialect);
  return 'ok' in time ? time : { ...day, ...time };
}
