import { unreadable, type Problem } from '../format.js';
import { hasUnit } from './layout.js';
import { DATE_UNITS, sameOrder } from './moment.js';
import { hasNamedMonth, hasRival, writtenOrder, type Order } from './order.js';
import { resolve } from './read.js';
import { problem, type Dialect, type Statement } from './statement.js';
import type { Word } from './vocabulary.js';

// Decides which of a text's numbers is the day, which the month and which the year.

const assign = (order: Order, numbers: readonly string[]): Statement =>
  Object.fromEntries(numbers.map((digits, index) => [order[index]!, digits]));

/** Cuts a run of digits into parts of two, and a year of `yearLength`. */
function cut(run: string, order: Order, yearLength: number): Statement {
  let at = 0;
  const numbers = order.map((unit) => run.slice(at, (at += unit === 'year' ? yearLength : 2)));
  return assign(order, numbers);
}

function readRun(run: string, dialect: Dialect): Statement | Problem {
  const order = dialect.orders().own;
  const yearLength = run.length - 2 * (order.length - 1);
  if (yearLength > 4) return unreadable('syntax');
  if (yearLength !== 2 && yearLength !== 4) return unreadable('incomplete');
  const own = cut(run, order, yearLength);
  // 201211 is a day in 2020, or the start of one in 2012.
  if (order[0] === 'year')
    return { ...own, doubtful: yearLength < 4 && dialect.years.isRecent(run.slice(0, 4)) };
  if (!/^(19|20)\d{6}$/.test(run)) return own;
  const basic: Statement = { ...cut(run, DATE_UNITS, 4), calendar: 'gregory' };
  const exists = (said: Statement) =>
    !('ok' in resolve({ ...said, hour: '00', minute: '00', stamp: true }, dialect));
  return !exists(basic) ? own : exists(own) ? unreadable('ambiguous') : basic;
}

/** What a text's form says of its order: that the year is first, and how far it goes towards ISO 8601. */
export type Form = 'yearFirst' | 'isoDate' | 'isoStamp' | undefined;

function readYearFirst(numbers: readonly string[], form: Form, dialect: Dialect): Statement {
  const orders = dialect.orders();
  const { own, usual } = orders;
  const calendar = form === 'isoDate' || form === 'isoStamp' ? 'gregory' : undefined;
  if (form === 'isoStamp' || own.length < 3) return { ...assign(DATE_UNITS, numbers), calendar };
  // Kyrgyz also writes year, day, month.
  const order = own[0] === 'year' ? own : usual[0] === 'year' && Number(numbers[1]) > 12 ? usual : DATE_UNITS;
  const said = assign(order, numbers);
  // Without its hyphens, a date that has its year first is in no order of the field's own.
  const rivalled = hasRival(said, order, form ? orders : { ...orders, own: [] }, dialect.layout);
  return { ...said, calendar, doubtful: form !== 'yearFirst' && rivalled };
}

export function readNumericDate(
  numbers: readonly string[],
  form: Form,
  dialect: Dialect,
): Statement | Problem {
  const [first = '', second = '', third = ''] = numbers;
  if (numbers.length > 3) return unreadable('syntax');
  if (numbers.length === 1) return readRun(first, dialect);
  if (first.length === 4 || form) return readYearFirst(numbers, form, dialect);
  const orders = dialect.orders();
  let order = orders.own;
  if (numbers.length > order.length) return problem('precision', 'date.withoutDay', dialect);
  if (order.length === 2 && second.length === 4) return assign(['month', 'year'], numbers);
  if (numbers.length < order.length) {
    // 6/2028 is a month, though its keys also spell 6/20/28.
    const isMonth = order[0] === 'month' && Number(first) <= 12 && dialect.years.isRecent(second);
    return unreadable(isMonth ? 'ambiguous' : 'incomplete');
  }
  if (order[0] === 'year') {
    if (third.length > 2) order = orders.usual;
    // Nothing says which of 03/09/2026 is the day, unless the locale has such a spelling too.
    if (order[0] === 'year' && (third.length === 4 || orders.short[0] !== 'year'))
      return unreadable('ambiguous');
  }
  const said = assign(order, numbers);
  if ([said.month, said.day].some((digits = '') => digits.length > 2)) return unreadable('syntax');
  return { ...said, doubtful: sameOrder(order, orders.own) && hasRival(said, order, orders, dialect.layout) };
}

export function readNamedDate(
  numbers: readonly string[],
  month: Word,
  { layout }: Dialect,
): Statement | Problem {
  const [first = '', second] = numbers;
  if (numbers.length > 2) return unreadable('syntax');
  const order = writtenOrder(layout);
  const yearFirst = order.indexOf('year') < order.indexOf('day');
  const long = numbers.findIndex((digits) => digits.length > 2);
  // Either may be the year, until one of them has more digits.
  if (second && long < 0 && yearFirst && (month.foreign || !hasNamedMonth(layout)))
    return unreadable(/^(.|19|20)$/.test(second) ? 'incomplete' : 'ambiguous');
  const leads =
    long < 0 ? (second ? yearFirst : !hasUnit(layout, 'day') || Number(first) > 31 || yearFirst) : !long;
  return {
    ...assign(leads ? ['year', 'day'] : ['day', 'year'], first ? numbers : []),
    month: String(month.month),
    calendar: month.calendar ?? (month.foreign ? 'gregory' : undefined),
    named: true,
  };
}
