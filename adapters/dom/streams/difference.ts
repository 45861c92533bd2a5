import { enteredText, type Draft } from '../../../src/text/draft.js';
import { endOf, startOf, type Selection } from '../../../src/text/selection.js';

export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

/** What took the place of a selection, if the rest of the text is as it was. */
export function replacementOf(before: string, after: string, selection: Selection): Difference | undefined {
  const from = startOf(selection);
  const to = endOf(selection);
  const end = after.length - (before.length - to);
  const fits = end >= from && after.startsWith(before.slice(0, from)) && after.endsWith(before.slice(to));
  return fits ? { from, to, text: after.slice(from, end) } : undefined;
}

/** The range that `text` took the place of, if it was put in just before the caret and nothing else changed. */
export function insertionOf(
  before: string,
  after: string,
  text: string,
  caret: number,
): Difference | undefined {
  const from = caret - text.length;
  const to = before.length - (after.length - caret);
  const fits = from >= 0 && to >= from && after === before.slice(0, from) + text + before.slice(to);
  return fits ? { from, to, text } : undefined;
}

/**
 * The one replacement that moves a draft's selection to start at `at`, if that is what gave the text after. It
 * leaves out what the format added, or a group mark that is carried along would be read as a decimal mark.
 */
export function moveOf(draft: Draft, after: string, at: number): Difference | undefined {
  const start = startOf(draft.selection);
  const end = endOf(draft.selection);
  const [from, middle, to] = at < start ? [at, start, end] : [start, end, at + end - start];
  const { text } = draft;
  if (after !== text.slice(0, from) + text.slice(middle, to) + text.slice(from, middle) + text.slice(to))
    return undefined;
  return { from, to, text: enteredText(draft, middle, to) + enteredText(draft, from, middle) };
}

const isLowSurrogate = (text: string, at: number): boolean => (text.charCodeAt(at) & 0xfc00) === 0xdc00;

/** The smallest edit between two texts. The caret after it settles where, in a run of like characters, it was. */
export function differenceAt(before: string, after: string, caret: number): Difference {
  let kept = 0;
  const most = Math.min(before.length, after.length - caret);
  while (kept < most && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  if (kept && isLowSurrogate(before, before.length - kept)) kept--;
  let from = 0;
  const limit = Math.min(before.length, after.length) - kept;
  while (from < limit && before[from] === after[from]) from++;
  if (from && isLowSurrogate(before, from)) from--;
  return { from, to: before.length - kept, text: after.slice(from, after.length - kept) };
}
