import { isBlank, normalise } from '../../text/normalise.js';
import { readable, unreadable, type Format, type Reading } from '../format.js';
import { writtenOut } from './range-shared.js';
import { atHour, isMidnight, OPEN, rangeOf, type Ends, type Pair } from './range-value.js';
import { LONGEST } from './reader.js';

// The dash of a range may be the very one that its dates use, as in 09-03-2027-12-03-2027. So a text is cut at each place
// that could part two dates, and is a range if one cut alone leaves a date on both sides.

/** A text's halves, and what stood between them. */
type Cut = readonly [first: string, second: string, joiner: string];

/** What shaping has added to each half of a draft. */
type Added = readonly (readonly number[])[];

/** What people put between two dates, besides dashes and spaces. These words are model-written. */
const WORDS =
  'to until till through thru bis au à a al até hasta tot t/m til do по до sampai đến ถึง से עד إلى から 至 到 부터';
const JOINER = /* @__PURE__ */ new RegExp(
  `\\s*(?:(?<!\\p{L})(?:${WORDS.replaceAll(' ', '|')})(?!\\p{L})|から|至|到|부터|--?|\\.\\.\\.?|[/~〜…→])\\s*|\\s+`,
  'giu',
);

/** Two dates in words, with their times, have fewer spaces and marks. Each costs two readings. */
const MOST_CUTS = 24;

export const beginsJoiner = (text: string): boolean =>
  !!text && ` ${WORDS}`.includes(` ${text.toLowerCase()}`);

export function cutsOf(entered: string): Cut[] {
  const text = normalise(entered);
  const cuts = [...text.matchAll(JOINER)].map(({ index, 0: joiner }): Cut => [
    text.slice(0, index),
    text.slice(index + joiner.length),
    joiner,
  ]);
  if (cuts.length > MOST_CUTS) return [];
  const middle = text.length / 2;
  return /^(\d{12}|\d{16})$/.test(text) ? [[text.slice(0, middle), text.slice(middle), '']] : cuts;
}

/** An end is left out only beside a dash, or a word for one. */
function readEnd(
  text: string,
  joiner: string,
  { inner, open }: Ends,
  added?: readonly number[],
): Reading<string> {
  if (open && (text === OPEN || (isBlank(text) && /[^\s/]/.test(joiner)))) return readable(OPEN);
  const reading = isBlank(text) ? undefined : inner.parse(text, added);
  return !reading || (!reading.ok && beginsJoiner(text)) ? unreadable('incomplete') : reading;
}

/** Beside a time on the 24-hour clock, such as 22:00, one with two digits for its hour needs no AM or PM either. */
function readBoth([from, to, joiner]: Cut, ends: Ends, added?: Added): [Reading<string>, Reading<string>] {
  const texts = [from, to];
  const readings = texts.map((text, side) => readEnd(text, joiner, ends, added?.[side]));
  return readings.map((reading, side) => {
    if (reading.ok || !reading.endings) return reading;
    const [other, hour] = [readings[1 - side]!, /(?<![\d:])(\d\d):/.exec(normalise(texts[side]!))?.[1]];
    const is24Hour = other.ok && other.value !== OPEN && !/\p{L}/u.test(texts[1 - side]!);
    if (!hour || !is24Hour) return reading;
    return ends.inner.parse(texts[side] + reading.endings[Number(hour === '12')]!);
  }) as [Reading<string>, Reading<string>];
}

/** A time that ends at midnight ends its day. From midnight, only 24:00 does. */
function closingDay([from, to]: Cut, start: string, end: string, { overnight }: Ends): string {
  if (!isMidnight(end)) return end;
  const [isFrom24, isTo24] = [from, to].map((text) => /^\D*24/.test(normalise(text)));
  return (isMidnight(start) ? isTo24 && !isFrom24 : !overnight) ? atHour('24', end) : end;
}

/** Each end is read from today. This says whether one may have been meant from the other end. */
function mayGoByOtherEnd(texts: Pair, [start, end]: Pair, inner: Format<string>): boolean {
  if (start === OPEN || end === OPEN) return false;
  const [from = '', to = ''] = texts.map((text) => (inner.isFormula?.(text) ? normalise(text) : ''));
  // In 3/9 - 3/12/2028 and 3/9/2025 - 3/12, the day with no year may share the other's.
  const lastsAYear = `${Number(start.slice(0, 4)) + 1}${start.slice(4)}` <= end;
  if (lastsAYear && !(from && to) && /^[^+-]*\d/.test(from + to)) return true;
  // The +3 of "tomorrow to +3" may be three nights. With a zero, it gives the day that it was counted from.
  const origin = to[0] === '+' && !/^[+-]/.test(from) && inner.parse(to.replace(/\d+/, '0'));
  return !!origin && origin.ok && origin.value !== start;
}

/** Reads two halves that are each a whole end. */
function readEnds(cut: Cut, ends: Ends, added?: Added): Reading<string> {
  const [from, to] = cut;
  const [first, second] = readBoth(cut, ends, added);
  if (!first.ok || !second.ok || first.value === null || second.value === null)
    return rangeOf(first, second, ends);
  const range = rangeOf(first, { ...second, value: closingDay(cut, first.value, second.value, ends) }, ends);
  // An end in the year 20 is on its way to 2027.
  if (!range.ok) return added && ends.inner.parse(`${to}99`).ok ? { ...range, code: 'incomplete' } : range;
  return mayGoByOtherEnd([from, to], [first.value, second.value], ends.inner)
    ? readable(range.value, 'ambiguous')
    : range;
}

/** The one range that some readings give. `undefined` if there are none. */
function agreed(ranges: readonly Reading<string>[]): Reading<string> | undefined {
  const [found] = ranges;
  const agrees = (other: Reading<string>) =>
    other.ok && found!.ok ? other.value === found!.value : other.ok === found!.ok;
  return ranges.every(agrees) ? found : unreadable('ambiguous');
}

/** Reads halves that share a month or a year. Their joiner has to be one that the dates do not use. */
function readShared(cuts: readonly Cut[], ends: Ends, added?: Added): Reading<string> | undefined {
  const parted = cuts.filter(
    ([first, second, joiner]) => joiner.trim() && !`${first}\n${second}`.includes(joiner),
  );
  const datesWith = (ending: string) =>
    parted.flatMap(([first, second]) => writtenOut([first, second + ending], ends.inner));
  const found = agreed(datesWith('').map((dates) => readEnds([...dates, ''], ends, added && [])));
  const lacksYear = () => ['0', '00', '000', ' 2000'].some((ending) => datesWith(ending).length);
  return found ?? (lacksYear() ? unreadable('incomplete') : undefined);
}

/** Reads a range that has the format's own dash. */
export function readHalves(cut: Cut, ends: Ends, added?: Added): Reading<string> {
  const range = readEnds(cut, ends, added);
  const shared = range.ok
    ? undefined
    : readShared([[normalise(cut[0]), normalise(cut[1]), '–']], ends, added);
  return shared && (shared.ok || (!range.ok && !range.message)) ? shared : range;
}

/** Reads a range in any spelling. */
export function readRange(text: string, ends: Ends, added?: Added): Reading<string> {
  if (text.length > 2 * LONGEST + 20) return unreadable('tooLong');
  const cuts = cutsOf(text);
  const whole = cuts.filter((cut) => readBoth(cut, ends).every(({ ok }) => ok));
  // A dash between spaces parts more surely than a bare mark: 3/14/2025 - 3/20 does not end on 2025-3-20.
  const spaced = whole.filter(([, , joiner]) => joiner === ' - ');
  const found = agreed((spaced.length ? spaced : whole).map((cut) => readEnds(cut, ends, added)));
  if (found?.ok) return found;
  const alone = readEnd(text, '', ends);
  if (alone.ok && !found) return unreadable('incomplete');
  // An en dash stands apart from the dates' hyphens, though it folds to one.
  const shared = readShared(cutsOf(text.replace('–', '~')), ends, added);
  const named = shared?.ok ? shared : (found ?? shared);
  if (named) return named;
  // Of the ends that are wrong, one that has its own sentence says the most.
  const begun = cuts.filter(([first, , joiner]) => readEnd(first, joiner, ends).ok);
  const problems = [...begun.map(([, second, joiner]) => readEnd(second, joiner, ends)), alone];
  const telling =
    problems.find((each) => !each.ok && each.code === 'incomplete') ??
    problems.find((each) => !each.ok && each.message);
  return telling ?? alone;
}
