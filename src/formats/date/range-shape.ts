import { createChange, isImport, proposedText, type Change } from '../../text/change.js';
import { enteredText, NOTHING_ADDED, unshaped, type Draft, type Shaped } from '../../text/draft.js';
import { isAlphanumeric } from '../../text/parts.js';
import { caret, mapSelection, type Selection, type TextState } from '../../text/selection.js';
import type { Format } from '../format.js';
import { beginsJoiner } from './range-reader.js';
import type { Ends } from './range-value.js';

// A range on show is two drafts of its date format with a dash between them, and each edit goes to one of the two.

export const DASH = ' – ';

export const shifted = (selection: Selection, by: number): Selection =>
  mapSelection(selection, (offset) => offset + by);

/** One of a range's two dates, and the offset at which it starts. */
export interface Half extends Shaped {
  readonly start: number;
}

/** A text with no dash of the format's has only a first half. */
export function halvesOf({ text, added }: Shaped): readonly [Half, Half?] {
  const at = text.indexOf(DASH);
  const between = (start: number, end: number): Half => ({
    start,
    text: text.slice(start, end),
    added: added.filter((offset) => offset >= start && offset < end).map((offset) => offset - start),
  });
  return at < 0 ? [between(0, text.length)] : [between(0, at), between(at + DASH.length, text.length)];
}

/** An offset of the whole text as one of a half's, or else the nearer of that half's ends. */
const within = ({ start, text }: Half, offset: number): number =>
  Math.min(Math.max(offset - start, 0), text.length);

export const stateOf = (half: Half, { selection }: TextState): TextState => ({
  text: half.text,
  selection: mapSelection(selection, (offset) => within(half, offset)),
});

/**
 * While nothing follows the dash, it counts as entered, so that Backspace can take it. If it came for another mark, such
 * as a space, its own first space does.
 */
export function join(first: Shaped, second: Shaped, isDash = true): Shaped {
  const start = first.text.length + DASH.length;
  const dash = (second.text ? [3, 2, 1] : [isDash ? 3 : 2, 1]).map((back) => start - back);
  return {
    text: first.text + DASH + second.text,
    added: [...first.added, ...dash, ...second.added.map((offset) => offset + start)],
  };
}

/** Whether a text ends on a dash that the person did not type as one. */
export const hasOwnDash = ({ text, added }: Shaped): boolean =>
  text.endsWith(DASH) && added.includes(text.length - 2);

const inSecond = (first: Shaped, second: Draft, isDash?: boolean): Draft => ({
  ...join(first, second, isDash),
  selection: shifted(second.selection, first.text.length + DASH.length),
});

/** Whether a mark belongs to the whole date before it: as its last dot, or on the way to the year that `3/9` lacks. */
function continuesDate(text: string, mark: string, inner: Format<string>): boolean {
  if (mark === '.' && text.endsWith('.')) return true;
  return (mark === ',' || text.includes(mark)) && !/\p{Nd}{4}/u.test(text) && !!inner.isFormula?.(text);
}

/** Shapes a change. `written` gives the draft of a text that reads as a range. */
export function shapeRange(
  change: Change,
  added: readonly number[],
  { inner, open }: Ends,
  written: (text: string) => Shaped | undefined,
): Draft | null {
  const { before, from, to, insert, source } = change;
  const isDate = ({ text, added: marks }: Shaped) => !!text && inner.parse(text, marks).ok;
  /** The part of the change that falls in a half. */
  function edit(half: Half, text: string): Draft | null {
    const state = stateOf(half, before);
    const [start, end] = [within(half, from), within(half, to)];
    if (!text && start === end) return { ...half, selection: caret(start) };
    return inner.shape!(createChange(state, start, end, text, text ? source : 'delete'), half.added);
  }

  const whole = isImport(change) && to === before.text.length ? written(proposedText(change)) : undefined;
  if (whole && (!from || source !== 'compose')) return { ...whole, selection: caret(whole.text.length) };
  const [first, second] = halvesOf({ text: before.text, added });
  const isKey = !!insert && !isImport(change);
  const isMark = isKey && !isAlphanumeric(insert);
  const isDash = /^[\p{Pd}~〜]$/u.test(insert);
  const rest = enteredText(first, to);
  // The caret may still be inside a PM that was completed.
  const isInPeriod =
    /^[\p{L}.]+$/u.test(rest) && /\p{L}$/u.test(first.text.slice(0, to)) && !/[\p{L}.]/u.test(insert);
  if (isKey && from === to && from <= first.text.length && (!rest || isInPeriod) && isDate(first)) {
    // After a whole date, a mark is the dash, and a digit for which the date has no room starts the second afresh.
    if (isMark && second) return inSecond(first, { ...second, selection: caret(0) });
    if (isMark && !continuesDate(first.text, insert, inner)) return inSecond(first, unshaped(''), isDash);
    const shaped = edit(first, insert);
    const reading = shaped && inner.parse(shaped.text, shaped.added);
    if (/\p{N}/u.test(insert) && !(reading && (reading.ok || reading.code === 'incomplete'))) {
      const next = inner.shape!(createChange(unshaped(''), 0, 0, insert, source), NOTHING_ADDED);
      return next && inSecond(first, next);
    }
  }
  if (!second) {
    const shaped = edit(first, insert);
    const opens = open && isDash && !shaped?.text && to - from === before.text.length;
    return opens ? inSecond(unshaped(''), unshaped('')) : shaped;
  }

  // A whole date that is pasted over a part of one end replaces that end.
  const touched = [first, second].find(({ start, text }) => start <= from && to <= start + text.length);
  if (
    touched &&
    from < to &&
    isImport(change) &&
    inner.parse(insert).ok &&
    !isDate(edit(touched, insert) ?? unshaped(''))
  ) {
    const range = { from: touched.start, to: touched.start + touched.text.length };
    if (range.to - range.from > to - from)
      return shapeRange({ ...change, ...range }, added, { inner, open }, written);
  }

  if (from >= second.start || (insert && from > first.text.length)) {
    // The dash may be typed with its spaces.
    const isOwn = hasOwnDash({ text: before.text, added });
    if (!second.text && (isDash || /^\s$/.test(insert)))
      return inSecond(first, unshaped(''), isDash || !isOwn);
    // A word such as "to" takes its place, and the text goes on as it is typed.
    if (isOwn && beginsJoiner(insert)) return unshaped(`${first.text} ${insert}`);
    const shaped = edit(second, insert);
    return shaped && (first.text || shaped.text ? inSecond(first, shaped) : shaped);
  }
  const [start, end] = [edit(first, insert), edit(second, '')];
  if (!start || !end) return null;
  const losesDash = to > first.text.length && !end.text;
  return losesDash || !(start.text || end.text) ? start : { ...join(start, end), selection: start.selection };
}
