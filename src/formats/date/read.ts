import { unreadable, type Problem } from '../format.js';
import { dayAt, dayNumber, daysInMonth, weekdayOf, type Day } from './calendar.js';
import { hasUnit } from './layout.js';
import { DATE_UNITS, type Moment } from './moment.js';
import { readTime } from './read-time.js';
import { outOfRange, problem, type Dialect, type Statement } from './statement.js';

/** The moment that a text means, and whether the person should check it. */
export interface Found extends Moment {
  readonly doubtful?: boolean | undefined;
}

/** The day in a statement that has every part. */
function findDay(said: Statement, month: number, day: number, dialect: Dialect): Day | Problem {
  const { layout, years } = dialect;
  const short = said.year!.length === 2;
  let calendar = said.calendar ?? layout.calendar;
  const year = short ? years.expand(Number(said.year), calendar) : Number(said.year);
  const rival = !short && !said.certain && years.rival(year, calendar);
  // The Buddhist calendar shares its months with the Gregorian one, and the Persian does not.
  const sameMonths = !said.named || ![calendar, rival].includes('persian');
  const eitherYear = short && calendar !== layout.calendar && sameMonths && !said.certain;
  if (rival === layout.calendar && sameMonths) calendar = layout.calendar;
  else if (rival || eitherYear) return problem('ambiguous', `date.${layout.calendar}`, dialect);
  const found = year > 0 && dayAt(dayNumber({ year, month, day }, calendar));
  if (!found) return problem('syntax', 'date.farYear', dialect);
  const last = daysInMonth(calendar, year, month);
  if (day > last) return outOfRange('date.monthLength', 1, last, dialect);
  const [from, to] = said.era ?? [0, Infinity];
  const digits = year * 10_000 + month * 100 + day;
  // A day of one digit may be on its way into the era.
  if (said.day && (digits < from || digits >= to))
    return problem(digits < from && day < 4 ? 'incomplete' : 'syntax', 'date.era', dialect);
  if (said.weekday !== undefined && said.weekday !== weekdayOf(found))
    return problem('ambiguous', 'date.weekday', dialect);
  return found;
}

function readDay(said: Statement, dialect: Dialect): Day | Problem {
  const { layout } = dialect;
  const [month, day] = [Number(said.month ?? 1), Number(said.day ?? 1)];
  // A lone 0 is on its way to 01.
  if (said.month !== '0' && (month < 1 || month > 12)) return outOfRange('date.month', 1, 12, dialect);
  if (said.day !== '0' && (day < 1 || day > 31)) return outOfRange('date.day', 1, 31, dialect);
  if (!month || !day || DATE_UNITS.some((unit) => hasUnit(layout, unit) && !said[unit]))
    return unreadable('incomplete');
  if (DATE_UNITS.some((unit) => said[unit] && !hasUnit(layout, unit)))
    return problem('precision', 'date.withoutDay', dialect);
  const { length } = said.year!;
  if (length !== 2 && length !== 4)
    return problem(length > 4 ? 'syntax' : 'incomplete', 'date.yearDigits', dialect);
  const found = findDay(said, month, day, dialect);
  // 29 February 19 may be on its way to 1996.
  const unfinished = 'ok' in found && length === 2 && dialect.years.isCentury(said.year!);
  return unfinished ? { ...found, code: 'incomplete' } : found;
}

/** The moment that a statement means, if it exists and the format can hold all of it. */
export function resolve(said: Statement, dialect: Dialect): Found | Problem {
  const dated = hasUnit(dialect.layout, 'year');
  if (!dated && (said.year ?? said.month ?? said.weekday) !== undefined)
    return problem('precision', 'date.withoutDate', dialect);
  const day = dated ? readDay(said, dialect) : { year: 2000, month: 1, day: 1 };
  if ('ok' in day) return day;
  const time = readTime(said, dialect);
  if ('ok' in time) return time;
  // 24:00 ends its day.
  const reached = dated && time.hour > 23 ? dayAt(dayNumber(day) + 1) : day;
  if (!reached) return problem('syntax', 'date.farYear', dialect);
  // With its era named, 88 AD may be that very year. Thai dates shorten the Buddhist year every day.
  const mayBeEarly = said.certain && said.calendar === 'gregory' && said.year?.length === 2;
  const doubtful =
    !!said.doubtful || !!mayBeEarly || (dated && !said.certain && !dialect.years.isLikely(day));
  return { ...reached, ...time, hour: time.hour % 24, doubtful };
}
