import { DATE_RANGE } from '../../messages/english/dates.js';
import { phrase } from '../../messages/phrase.js';
import { compare } from '../../values/order.js';
import { readable, unreadable, type Format, type Reading } from '../format.js';

// A range's value is an ISO 8601 interval. Besides the values of its format, an end can be `..`, which is none, and a
// time can end at `24:00`.

/** The options of `dateRange`. */
export interface DateRangeOptions {
  /** Either end may be left out: `3/9/2027 -` is `2027-03-09/..`, and `- 3/12/2027` is `../2027-03-12`. */
  readonly open?: boolean | undefined;
  /** For a range of times: the end may be on the next day, so that `22:00-06:00` is `22:00/06:00`. */
  readonly overnight?: boolean | undefined;
}

/** A range's options, with the format of its ends. */
export interface Ends extends DateRangeOptions {
  readonly inner: Format<string>;
}

export type Pair = readonly [first: string, second: string];

export const OPEN = '..';

export const isMidnight = (end: string): boolean => /^00:[0:.]+$/.test(end);
export const isEndOfDay = (end: string): boolean => /^24:[0:.]+$/.test(end);
export const atHour = (hour: string, time: string): string => hour + time.slice(2);

/** One date is both of its own ends, which is how a bound is compared. */
export function endsOf(value: string): Pair {
  const at = value.indexOf('/');
  return at < 0 ? [value, value] : [value.slice(0, at), value.slice(at + 1)];
}

/** An end that is not open, as a value that its format can compare. */
export const comparable = (end: string): string => (isEndOfDay(end) ? '23:59:59.999' : end);

/** Orders two starts, or two ends. One that is open lies beyond all others. */
export function compareEnds(a: string, b: string, side: 0 | 1, inner: Format<string>): number {
  if (a !== OPEN && b !== OPEN) return compare(inner, comparable(a), comparable(b));
  return (Number(a === OPEN) - Number(b === OPEN)) * (side ? 1 : -1);
}

/** The lower and the higher of the ends that a range has, for its bounds. */
export function extentOf(value: string, { inner, overnight }: Ends): Pair {
  const [start = value, end = start] = endsOf(value)
    .filter((each) => each !== OPEN)
    .map(comparable);
  return overnight && start !== end && compare(inner, start, end) > 0 ? [end, start] : [start, end];
}

/** The range of two readings. The first problem among them is its problem. */
export function rangeOf(first: Reading<string>, second: Reading<string>, ends: Ends): Reading<string> {
  if (!first.ok) return first;
  if (!second.ok) return second;
  const [start, end] = [first.value, second.value];
  if (start === null || end === null || (start === OPEN && end === OPEN)) return unreadable('incomplete');
  if (start !== OPEN && !ends.overnight && compareEnds(start, end, 1, ends.inner) > 0)
    return unreadable('syntax', phrase(DATE_RANGE, 'range.order'));
  return readable(`${start}/${end}`, first.adjusted ?? second.adjusted);
}
