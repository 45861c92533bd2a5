import { wrongOption } from '../../messages/mistakes.js';
import { NOTHING_ADDED, type Shaped } from '../../text/draft.js';
import { carrySelection, startOf, type TextState } from '../../text/selection.js';
import { boundPassed, compare } from '../../values/order.js';
import { checkFormat, readable, unreadable, type Format, type Reading } from '../format.js';
import { cutsOf, rangeOf, readHalves, readRange } from './range-reader.js';
import { DASH, halvesOf, join, shapeRange, shifted, stateOf } from './range-shape.js';
import { LONGEST } from './reader.js';

/** One date is both of its own ends, which is how a bound is compared. */
function endsOf(value: string): readonly [string, string] {
  const at = value.indexOf('/');
  return at < 0 ? [value, value] : [value.slice(0, at), value.slice(at + 1)];
}

/** Two dates in one field. The value is as in `2027-03-09/2027-03-12`, and `min` and `max` are single dates. */
export function dateRange(inner: Format<string>): Format<string> {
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
  const { example } = inner;
  const draftOf = (value: string): Shaped =>
    inner.draft?.(value) ?? { text: inner.format(value), added: NOTHING_ADDED };
  const draft = (value: string) => join(...(endsOf(value).map(draftOf) as [Shaped, Shaped]));
  const halves = (text: string) => halvesOf({ text, added: NOTHING_ADDED });
  /** The half that the caret is in, or that a selection starts in. */
  const sideOf = ({ text, selection }: TextState) =>
    startOf(selection) >= (halves(text)[1]?.start ?? Infinity) ? 1 : 0;

  function parse(text: string, added?: readonly number[]): Reading<string> {
    const [first, second] =
      text.length > 3 * LONGEST ? [] : halvesOf({ text, added: added ?? NOTHING_ADDED });
    if (!first || !second) return readRange(text, inner);
    return readHalves([first.text, second.text], inner, added && [first.added, second.added]);
  }

  function written(text: string): Shaped | undefined {
    const reading = parse(text);
    return reading.ok ? draft(reading.value!) : undefined;
  }

  return Object.freeze<Format<string>>({
    example: inner.format(sample.value!.replace('-12-31', '-12-24')) + DASH + example,
    recipe: inner.recipe && ['dateRange', inner.recipe],
    locale: inner.locale,
    messages: inner.messages,
    inputMode: inner.inputMode,
    rangeEnds: { format: inner, of: endsOf },
    ...(inner.hint && { hint: (language) => inner.hint!(language) + DASH + inner.hint!(language) }),
    format: (value) =>
      endsOf(value)
        .map((end) => inner.format(end))
        .join(DASH),
    parse,
    ...(inner.shape && { draft, shape: (change, added) => shapeRange(change, added, inner, written) }),
    isFormula: (text) =>
      !!inner.isFormula &&
      text.length <= 2 * LONGEST &&
      cutsOf(text).some((cut) => cut.every((half) => inner.parse(half).ok) && cut.some(inner.isFormula!)),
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
        .map((end) => inner.adopt!(end))
        .join('/');
    },
    check(value) {
      const reading = rangeOf(
        ...(endsOf(value).map((end) => readable(end)) as [Reading<string>, Reading<string>]),
        inner,
      );
      return reading.ok ? null : reading;
    },
    compare(a, b) {
      const [x, y] = [endsOf(a), endsOf(b)];
      return compare(inner, x[0], y[0]) || compare(inner, x[1], y[1]);
    },
    step(value, count, context) {
      const side = sideOf(context);
      const ends = value === null ? undefined : endsOf(value);
      const state = stateOf(halves(context.text)[side]!, context);
      const moved = inner.step?.(ends?.[side] ?? null, count, { ...context, ...state });
      if (moved === undefined) return undefined;
      const other = ends?.[1 - side] ?? moved;
      // One end takes the other with it, and a bound stops both.
      const kept = compare(inner, moved, other) * (side ? -1 : 1) > 0 ? moved : other;
      const inside = (end: string) => context[boundPassed(inner, end, context)!] ?? end;
      return (side ? [kept, moved] : [moved, kept]).map(inside).join('/');
    },
    toPlain: (value) => value,
    fromPlain(text) {
      if (text.length > 2 * LONGEST || !text.includes('/')) return unreadable('syntax');
      const [start, end] = endsOf(text);
      return rangeOf(inner.fromPlain!(start), inner.fromPlain!(end), inner);
    },
    ...(inner.localize && { localize: (locale) => dateRange(inner.localize!(locale)) }),
  });
}
