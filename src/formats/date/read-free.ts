import { unreadable, type Problem } from '../format.js';
import { normalise } from '../../text/normalise.js';
import { formatterFor, partsAt } from './intl.js';
import { hasUnit, indexOfUnit, type Layout } from './layout.js';
import { DATE_UNITS, type DateUnit } from './moment.js';
import { resolve, type Dialect, type Statement } from './read.js';
import { simplify, type Word } from './vocabulary.js';

// Reads a date or a time that is not in the format's own spelling. Every letter and digit has to be accounted for.

const ZONE =
  /\b(?:utc|gmt)\b|\d ?z$|(?:\d:\d\d(?:[.,]\d+)?|\dt\d{4,6})(?: ?[ap] ?m)?(?: ?[+-]\d\d?(?::?\d\d)?$| (?![ap] ?m)(?:[a-z]{1,2}[sd]t|[cew]et)$)/;
const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)t(\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?$/;
const CLOCK = /(?<![\d:])(\d\d?) ?: ?(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?(?![\d:])/;
const ISO_START = /^\d{4}-\d\d?(?:-\d\d?)?(?![\d-])/;
/** What may stand between the numbers. An underscore is where a word was. */
const PUNCTUATION = /^[\d _,./\-:()'،、。，፣·]*$/;

const isDateUnit = (unit: string): unit is DateUnit => (DATE_UNITS as readonly string[]).includes(unit);
const hasNamedMonth = (layout: Layout): boolean => !!layout.parts[indexOfUnit(layout, 'month')]?.names;
const ownOrder = (layout: Layout): DateUnit[] => layout.parts.map(({ unit }) => unit).filter(isDateUnit);

const localeOrder = (layout: Layout): DateUnit[] =>
  partsAt(formatterFor(layout.locale, { dateStyle: 'short' }))
    .map(({ type }) => type)
    .filter(isDateUnit)
    .filter((unit) => hasUnit(layout, unit));

/** The order of a date in digits alone: the format's own, or the locale's if the format spells its month. */
const numericOrder = (layout: Layout): DateUnit[] => (hasNamedMonth(layout) ? localeOrder : ownOrder)(layout);

const assign = (order: readonly DateUnit[], numbers: readonly string[]): Statement =>
  Object.fromEntries(numbers.map((digits, index) => [order[index]!, digits]));

/** Cuts a run of digits into parts of two, and a year of `yearLength`. */
function cut(run: string, order: readonly DateUnit[], yearLength: number): Statement {
  let at = 0;
  const numbers = order.map((unit) => run.slice(at, (at += unit === 'year' ? yearLength : 2)));
  return assign(order, numbers);
}

function readRun(run: string, dialect: Dialect): Statement | Problem {
  const order = numericOrder(dialect.layout);
  const yearLength = run.length - 2 * (order.length - 1);
  if (yearLength > 4) return unreadable('syntax');
  if (yearLength !== 2 && yearLength !== 4) return unreadable('incomplete');
  const own = cut(run, order, yearLength);
  if (order[0] === 'year' || !/^(19|20)\d{6}$/.test(run)) return own;
  const basic: Statement = { ...cut(run, DATE_UNITS, 4), calendar: 'gregory' };
  const exists = (said: Statement) =>
    !('ok' in resolve({ ...said, hour: '00', minute: '00', stamp: true }, dialect));
  return !exists(basic) ? own : exists(own) ? unreadable('ambiguous') : basic;
}

function readNumericDate(numbers: readonly string[], iso: boolean, dialect: Dialect): Statement | Problem {
  const { layout } = dialect;
  const [first = ''] = numbers;
  if (numbers.length > 3) return unreadable('syntax');
  if (numbers.length === 1) return readRun(first, dialect);
  const order = numericOrder(layout);
  if (first.length === 4) {
    const own = !hasNamedMonth(layout) && order[0] === 'year' && order.length === 3;
    return { ...assign(own ? order : DATE_UNITS, numbers), calendar: iso ? 'gregory' : undefined };
  }
  if (numbers.length > order.length)
    return unreadable('precision', `Leave out the day, as in ${dialect.example}.`);
  if (order.length === 2 && numbers[1]?.length === 4) return assign(['month', 'year'], numbers);
  // Where the year comes first, nothing says which of 03/09/2026 is the day.
  if (order[0] === 'year' && numbers[2]?.length === 4) return unreadable('ambiguous');
  if (numbers.length < order.length) return unreadable('incomplete');
  // Kyrgyz puts a full year first and a short one last, so 12/10/11 is either.
  if (order[0] === 'year' && localeOrder(layout)[0] !== 'year') return unreadable('ambiguous');
  const said = assign(order, numbers);
  return [said.month, said.day].some((digits = '') => digits.length > 2) ? unreadable('syntax') : said;
}

function readNamedDate(numbers: readonly string[], month: Word, { layout }: Dialect): Statement | Problem {
  const [first = '', second] = numbers;
  if (numbers.length > 2) return unreadable('syntax');
  const order = ownOrder(layout);
  const yearFirst = order.indexOf('year') < order.indexOf('day');
  const long = numbers.findIndex((digits) => digits.length > 2);
  if (second && long < 0 && yearFirst && (month.foreign || !hasNamedMonth(layout)))
    return unreadable('ambiguous');
  const leads = long < 0 ? yearFirst || (!second && !hasUnit(layout, 'day')) : long === 0;
  return {
    ...assign(leads ? ['year', 'day'] : ['day', 'year'], first ? numbers : []),
    month: String(month.month),
    calendar: month.calendar ?? (month.foreign ? 'gregory' : undefined),
    named: true,
  };
}

/** A time with no colon: `9 pm`, `930`, `13.05`, `13 h 05`. */
function readClock(numbers: readonly string[], period: number | undefined): Statement | Problem {
  const [first = ''] = numbers;
  const run = numbers.length === 1 ? /^(\d\d?)(\d\d)(\d\d)?$/.exec(first) : null;
  const [hour, minute, second] = run ? run.slice(1) : numbers;
  if (numbers.length > 3 || (!run && numbers.some((digits) => digits.length > 2)))
    return unreadable('syntax');
  return { hour, minute: minute ?? (period === undefined ? undefined : '00'), second };
}

/** Takes the words out of a text, and sorts out what they mean. */
function readWords(
  text: string,
  dialect: Dialect,
): { rest: string; month?: Word; said: Statement } | undefined {
  const vocabulary = dialect.vocabulary();
  const found: (Word | undefined)[] = [];
  const rest = text.replace(vocabulary.words, (word) => (found.push(vocabulary.meaning(word)), '_'));
  const words = found.filter((word) => word !== undefined);
  if (words.length < found.length || !PUNCTUATION.test(rest)) return undefined;
  const month =
    words.findLast((word) => word.month && word.weekday === undefined) ??
    words.findLast((word) => word.month);
  if (month) words.splice(words.lastIndexOf(month), 1);
  const weekdays = words.filter((word) => (word.weekday ?? word.month) !== undefined);
  const periods = words.filter((word) => word.period !== undefined);
  if (weekdays.length > 1 || periods.length > 1 || weekdays.some((word) => word.weekday === undefined))
    return;
  const calendar = words.find((word) => word.calendar && !word.month)?.calendar;
  const era = calendar && { calendar, certain: true };
  return {
    rest,
    month,
    said: { weekday: weekdays[0]?.weekday, period: periods[0]?.period, late: periods[0]?.late, ...era },
  };
}

export function readFreely(original: string, dialect: Dialect): Statement | Problem {
  const { layout, example } = dialect;
  const text = simplify(
    normalise(original).replace(/\P{ASCII}/gu, (character) => {
      const digit = layout.digits.indexOf(character);
      return digit < 0 ? character : String(digit);
    }),
  );
  if (ZONE.test(text))
    return unreadable(
      'ambiguous',
      `This has a time zone, and the field keeps none. Enter it without one, as in ${example}.`,
    );
  const stamp = STAMP.exec(text);
  if (stamp) {
    const [, year, month, day, hour, minute, second, fraction] = stamp;
    return { year, month, day, hour, minute, second, fraction, calendar: 'gregory', stamp: true };
  }
  const words = text.startsWith('-') ? undefined : readWords(text, dialect);
  if (!words) return unreadable('syntax');
  const { month, said } = words;
  const [dated, timed] = [hasUnit(layout, 'year'), hasUnit(layout, 'hour')];
  const iso = ISO_START.test(text);

  const clock = CLOCK.exec(words.rest);
  const rest = clock ? words.rest.replace(CLOCK, '_') : words.rest;
  if (rest.includes(':')) return unreadable(rest.endsWith(':') ? 'incomplete' : 'syntax');
  const numbers: string[] = rest.match(/\d+/g) ?? [];
  let time: Statement | Problem = {};
  if (clock) {
    const [, hour = '', minute, second, fraction] = clock;
    // 2026-03-09 09:30 is a database's time stamp, unless it may be the format's own spelling, unfinished.
    time = {
      hour,
      minute,
      second,
      fraction,
      stamp: iso && hour.length === 2 && ownOrder(layout)[0] !== 'year',
    };
  } else if (timed || said.period !== undefined) {
    const timeFirst = !iso && indexOfUnit(layout, 'hour') < indexOfUnit(layout, 'day') && timed;
    const inRun = (timeFirst ? numbers.at(-1) : numbers[0])?.length ?? 0;
    const forDate = !dated ? 0 : month ? 2 : inRun > 4 ? 1 : 3;
    const taken = timeFirst ? numbers.splice(0, numbers.length - forDate) : numbers.splice(forDate);
    // A range or a date is not a time: 9-10, 3/9.
    if (taken.length > 1 && !new RegExp(taken.join('[ ._]+')).test(rest.replace(/\d{9,}/g, '')))
      return unreadable('syntax');
    time = readClock(taken, said.period);
  }
  if ('ok' in time) return time;
  if (!dated) return { ...said, ...time, year: numbers[0], month: month && String(month.month) };

  const date = month ? readNamedDate(numbers, month, dialect) : readNumericDate(numbers, iso, dialect);
  return 'ok' in date ? date : { ...date, ...time, ...said };
}
