import { DATE_RANGE } from '../../messages/english/dates.js';
import { phrase } from '../../messages/phrase.js';
import { isBlank, normalise } from '../../text/normalise.js';
import { compare } from '../../values/order.js';
import { readable, unreadable, type Format, type Reading } from '../format.js';
import { LONGEST } from './reader.js';

// The dash of a range may be the very one that its dates use, as in 09-03-2027-12-03-2027. So a text is cut at each place
// that could part two dates, and is a range if one cut alone leaves a date on both sides.

export type Halves = readonly [first: string, second: string];

/** What people put between two dates, besides dashes and spaces. These words are model-written. */
const WORDS =
  'to until till through thru bis au à a al até hasta tot t/m til do по до sampai đến ถึง से עד إلى から 至 到 부터';
const JOINER = /* @__PURE__ */ new RegExp(
  `\\s*(?:(?<!\\p{L})(?:${WORDS.replaceAll(' ', '|')})(?!\\p{L})|から|至|到|부터|--?|\\.\\.\\.?|[/~〜…→])\\s*|\\s+`,
  'giu',
);

/** Two dates in words, with their times, have fewer spaces and marks. Each costs two readings. */
const MOST_CUTS = 24;

export function cutsOf(entered: string): Halves[] {
  const text = normalise(entered);
  const cuts = [...text.matchAll(JOINER)].map(({ index, 0: joiner }): Halves => [
    text.slice(0, index),
    text.slice(index + joiner.length),
  ]);
  if (cuts.length > MOST_CUTS) return [];
  const middle = text.length / 2;
  return /^(\d{12}|\d{16})$/.test(text) ? [[text.slice(0, middle), text.slice(middle)]] : cuts;
}

const readEnd = (text: string, inner: Format<string>, added?: readonly number[]): Reading<string> =>
  isBlank(text) ? unreadable('incomplete') : inner.parse(text, added);

/** The range of two readings. The first problem among them is its problem. */
export function rangeOf(
  first: Reading<string>,
  second: Reading<string>,
  inner: Format<string>,
): Reading<string> {
  if (!first.ok) return first;
  if (!second.ok) return second;
  if (first.value === null || second.value === null) return unreadable('incomplete');
  if (compare(inner, first.value, second.value) > 0)
    return unreadable('syntax', phrase(DATE_RANGE, 'range.order'));
  return readable(`${first.value}/${second.value}`, first.adjusted ?? second.adjusted);
}

/** Each end is read from today. This says whether one may have been meant from the other end. */
function mayGoByOtherEnd(texts: Halves, [start, end]: Halves, inner: Format<string>): boolean {
  const [from = '', to = ''] = texts.map((text) => (inner.isFormula?.(text) ? normalise(text) : ''));
  // In 3/9 - 3/12/2028 and 3/9/2025 - 3/12, the day with no year may share the other's.
  const lastsAYear = `${Number(start.slice(0, 4)) + 1}${start.slice(4)}` <= end;
  if (lastsAYear && !(from && to) && /^[^+-]*\d/.test(from + to)) return true;
  // The +3 of "tomorrow to +3" may be three nights. With a zero, it gives the day that it was counted from.
  const origin = to[0] === '+' && !/^[+-]/.test(from) && inner.parse(to.replace(/\d+/, '0'));
  return !!origin && origin.ok && origin.value !== start;
}

/** Reads the two texts of a range. `added` is what shaping has added to each, if it is a draft. */
export function readHalves(
  texts: Halves,
  inner: Format<string>,
  added?: readonly (readonly number[])[],
): Reading<string> {
  const [first, second] = texts.map((text, side) => readEnd(text, inner, added?.[side])) as [
    Reading<string>,
    Reading<string>,
  ];
  const range = rangeOf(first, second, inner);
  if (!first.ok || !second.ok) return range;
  // An end in the year 20 is on its way to 2027.
  if (!range.ok) return added && inner.parse(`${texts[1]}99`).ok ? { ...range, code: 'incomplete' } : range;
  return mayGoByOtherEnd(texts, [first.value!, second.value!], inner)
    ? readable(range.value, 'ambiguous')
    : range;
}

/** Reads a range in any spelling. */
export function readRange(text: string, inner: Format<string>): Reading<string> {
  if (text.length > 2 * LONGEST + 20) return unreadable('tooLong');
  const read = (half: string) => readEnd(half, inner);
  const begun = cutsOf(text).filter(([first]) => read(first).ok);
  const whole = begun.filter(([, second]) => read(second).ok);
  // A dash between spaces parts more surely than a bare mark: 3/14/2025 - 3/20 does not end on 2025-3-20.
  const spaced = whole.filter((cut) => cut.join(' - ') === normalise(text));
  const ranges = (spaced.length ? spaced : whole).map((cut) => readHalves(cut, inner));
  const [found] = ranges;
  if (found) {
    const agrees = (other: Reading<string>) =>
      other.ok && found.ok ? other.value === found.value : other.ok === found.ok;
    return ranges.every(agrees) ? found : unreadable('ambiguous');
  }
  const alone = read(text);
  if (alone.ok) return unreadable('incomplete');
  // Of the ends that are wrong, one that has its own sentence says the most.
  const problems = begun.map(([, second]) => read(second)).concat(alone);
  const telling =
    problems.find((each) => !each.ok && each.code === 'incomplete') ??
    problems.find((each) => !each.ok && each.message);
  return telling ?? alone;
}
