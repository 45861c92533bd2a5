import { wrongOption } from '../../messages/mistakes.js';
import { NOTHING_ADDED, unshaped, type Shaped } from '../../text/draft.js';
import { carrySelection, startOf, type TextState } from '../../text/selection.js';
import { boundPassed } from '../../values/order.js';
import { checkFormat, readable, unreadable, type Format, type Reading } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { cutsOf, readHalves, readRange } from './range-reader.js';
import {
  atHour,
  comparable,
  compareEnds,
  endsOf,
  extentOf,
  isEndOfDay,
  isMidnight,
  OPEN,
  rangeOf,
  type DateRangeOptions,
} from './range-value.js';
import { DASH, halvesOf, hasOwnDash, join, shapeRange, shifted, stateOf } from './range-shape.js';
import { LONGEST } from './reader.js';

/** Two dates in one field, with an end that may be left out or fall on the next day. */
export function dateRange(inner: Format<string>, options: DateRangeOptions | undefined): Format<string>;
/** Two dates in one field. The value is as in `2027-03-09/2027-03-12`, and `min` and `max` are single dates. */
export function dateRange(inner: Format<string>): Format<string>;
export function dateRange(inner: Format<string>, options?: DateRangeOptions): Format<string> {
  checkFormat(inner);
  const sample = inner.example ? inner.parse(inner.example) : undefined;
  if (
    !inner.adopt ||
    !inner.fromPlain ||
    inner.rangeEnds ||
    !sample?.ok ||
    !/^\d{4}(-\d\d|$)|^\d\d:/.test(sample.value!)
  )
    wrongOption('format', 'a format of dates, such as date()', inner.recipe?.[0] ?? inner);
  warnOfUnknown('dateRange', options, 'open overnight', false);
  const { open, overnight } = options ?? {};
  const isClock = sample.value![2] === ':';
  if (overnight && !isClock)
    wrongOption('overnight', 'given with a format of times, such as time()', inner.recipe?.[0] ?? inner);
  const ends = { inner, open, overnight };
  const { example } = inner;

  /** Both ends of a value, each as `write` gives it. A 12-hour clock has no 24:00, and writes it only for a whole day. */
  function spell(value: string, write: (end: string) => Shaped): Shaped {
    const [start, end] = endsOf(value);
    const [first, second] = [start, isEndOfDay(end) ? atHour('23', end) : end].map((each) =>
      each === OPEN ? unshaped('') : write(each),
    ) as [Shaped, Shaped];
    if (!isEndOfDay(end)) return join(first, second);
    if (second.text.includes('23')) return join(first, { ...second, text: second.text.replace('23', '24') });
    return join(first, isMidnight(start) ? unshaped(end) : write(atHour('00', end)));
  }
  const plainly = (end: string) => unshaped(inner.format(end));
  const draft = (value: string) => spell(value, (end) => inner.draft?.(end) ?? plainly(end));
  /** Whether an end of a value is one that the inner format does not have. */
  const isOurs = (end: string, side: number): boolean =>
    (!!open && end === OPEN) ||
    (isClock && side === 1 && isEndOfDay(end) && inner.fromPlain!(atHour('00', end)).ok);
  const halves = (text: string) => halvesOf({ text, added: NOTHING_ADDED });
  /** The half that the caret is in, or that a selection starts in. */
  const sideOf = ({ text, selection }: TextState) =>
    startOf(selection) >= (halves(text)[1]?.start ?? Infinity) ? 1 : 0;

  function parse(text: string, added?: readonly number[]): Reading<string> {
    const [first, second] =
      text.length > 3 * LONGEST ? [] : halvesOf({ text, added: added ?? NOTHING_ADDED });
    if (!first || !second) return readRange(text, ends, added && []);
    const joiner = added && hasOwnDash({ text, added }) ? ' ' : DASH;
    return readHalves([first.text, second.text, joiner], ends, added && [first.added, second.added]);
  }

  function written(text: string): Shaped | undefined {
    const reading = parse(text);
    return reading.ok ? draft(reading.value!) : undefined;
  }

  return Object.freeze<Format<string>>({
    example: inner.format(sample.value!.replace('-12-31', '-12-24')) + DASH + example,
    recipe:
      inner.recipe &&
      (open || overnight ? ['dateRange', inner.recipe, options] : ['dateRange', inner.recipe]),
    locale: inner.locale,
    messages: inner.messages,
    inputMode: inner.inputMode,
    singleLine: true,
    rangeEnds: { format: inner, of: (value) => extentOf(value, ends) },
    ...(inner.hint && { hint: (language) => inner.hint!(language) + DASH + inner.hint!(language) }),
    format: (value) => spell(value, plainly).text,
    parse,
    ...(inner.shape && { draft, shape: (change, added) => shapeRange(change, added, ends, written) }),
    isFormula: (text) =>
      !!inner.isFormula &&
      text.length <= 2 * LONGEST &&
      cutsOf(text).some(
        ([from, to]) =>
          [from, to].every((half) => (open && !half) || inner.parse(half).ok) &&
          [from, to].some(inner.isFormula!),
      ),
    partRanges: (text) =>
      halves(text).flatMap((half) =>
        (inner.partRanges?.(half!.text) ?? []).map((part) => ({
          ...part,
          from: part.from + half!.start,
          to: part.to + half!.start,
        })),
      ),
    carry(before, text) {
      const side = sideOf(before);
      const [was, is] = [halves(before.text), halves(text)[side]];
      if (!was[1] || !is || !inner.carry) return carrySelection(before, text);
      return shifted(inner.carry(stateOf(was[side]!, before), is.text), is.start);
    },
    adopt(value) {
      if (typeof value !== 'string' || !value.includes('/'))
        throw new TypeError(`Expected two ISO dates with a slash between them, got ${String(value)}.`);
      return endsOf(value)
        .map((end, side) => (isOurs(end, side) ? end : inner.adopt!(end)))
        .join('/');
    },
    check(value) {
      const [start, end] = endsOf(value);
      const reading = rangeOf(readable(start), readable(end), ends);
      return reading.ok ? null : reading;
    },
    compare(a, b) {
      const [x, y] = [endsOf(a), endsOf(b)];
      return compareEnds(x[0], y[0], 0, inner) || compareEnds(x[1], y[1], 1, inner);
    },
    step(value, count, context) {
      const side = sideOf(context);
      const pair = value === null ? undefined : endsOf(value);
      const own = pair?.[pair[side] === OPEN ? 1 - side : side] ?? null;
      if (own && isEndOfDay(own) && count > 0) return value!;
      const state = stateOf(halves(context.text)[side]!, context);
      let moved = inner.step?.(own && isEndOfDay(own) ? atHour('00', own) : own, count, {
        ...context,
        ...state,
      });
      if (moved === undefined) return undefined;
      if (own && side && count > 0 && !overnight && isMidnight(moved)) moved = atHour('24', moved);
      const other = pair?.[1 - side] ?? moved;
      // One end takes the other with it, and a bound stops both.
      const passes =
        other !== OPEN && !overnight && compareEnds(moved, other, 1, inner) * (side ? -1 : 1) > 0;
      const kept = passes ? moved : other;
      const inside = (end: string) =>
        end === OPEN ? end : (context[boundPassed(inner, comparable(end), context)!] ?? end);
      return (side ? [kept, moved] : [moved, kept]).map(inside).join('/');
    },
    toPlain: (value) => value,
    fromPlain(text) {
      if (text.length > 2 * LONGEST || !text.includes('/')) return unreadable('syntax');
      const [start, end] = endsOf(text).map((each, side) =>
        isOurs(each, side) ? readable(each) : inner.fromPlain!(each),
      );
      return rangeOf(start!, end!, ends);
    },
    ...(inner.localize && { localize: (locale) => dateRange(inner.localize!(locale), options) }),
  });
}
