import type { Format } from '../format.js';
import type { Pair } from './range-value.js';

// In `Mar 9 – 12, 2027` the start lends the end its month, and the end lends the start its year. What is left of each,
// here 9 and 12, is written alike.

const PIECE = /\d+|[\p{L}\p{M}]+/gu;

/** A weekday, a day, a month and a year, with their joining words. */
const MOST_PIECES = 8;

const outlineOf = (pieces: readonly RegExpExecArray[]): string =>
  pieces.map(([piece]) => (/\d/.test(piece) ? '0' : 'a')).join('');

/** The pairs of whole dates that two halves may be short for. */
export function writtenOut([first, second]: Pair, inner: Format<string>): Pair[] {
  const [left, right] = [[...first.matchAll(PIECE)], [...second.matchAll(PIECE)]];
  // A mark at either end of a half is where a part has been deleted.
  const hasGap = [first, second].some((half) => /^[^\p{L}\d]|[/-]$/u.test(half));
  if (hasGap || Math.max(left.length, right.length) > MOST_PIECES) return [];

  return right.flatMap(({ index, 0: last }, at): Pair[] => {
    const own = left.slice(-at - 1);
    if (outlineOf(own) !== outlineOf(right.slice(0, at + 1))) return [];
    const [start, end] = [first.slice(0, own[0]!.index), second.slice(index + last.length)];
    // With a year of two digits, 3/9-12/27 could as well be two days with no year.
    const sharesYear = /\d{4}/.test(start + end) || (!start && /\d\d/.test(end));
    const dates = [first.replace(/\.$/, '') + end, start + second] as const;
    const [from, to] = dates.map((text) => sharesYear && inner.parse(text));
    if (!from || !to || !from.ok || !to.ok) return [];
    // Nobody means 3 September to 3 December by 9-12/3/2027.
    const sharesDay = !at && from.value!.length > 7 && from.value!.slice(0, 7) !== to.value!.slice(0, 7);
    return sharesDay ? [] : [dates];
  });
}
