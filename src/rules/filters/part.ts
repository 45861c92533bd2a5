import type { Change, EditFilter } from '../../text/change.js';
import { clampSelection, mapSelection, type Selection } from '../../text/selection.js';
import { contextOf, inContext } from '../context.js';
import { proposedEntry } from '../entry.js';
import { runFilter } from './chain.js';

const moved = (selection: Selection, by: number) => mapSelection(selection, (offset) => offset + by);

/** The protected ranges inside a part of a change's text, counted from the part's start. */
export function lockedWithin(change: Change, start: number, end: number): number[] {
  return (contextOf(change).locked ?? []).map((offset) => Math.max(start, Math.min(offset, end)) - start);
}

/** Puts an edit inside one part of the text to a rule as if that part were the whole. A part can always be emptied. */
export function withinPart(rule: EditFilter, change: Change, start: number, end: number): Change | null {
  const text = change.before.text.slice(start, end);
  const part: Change = {
    ...change,
    before: { text, selection: clampSelection(moved(change.before.selection, -start), text.length) },
    from: change.from - start,
    to: change.to - start,
    selection: moved(change.selection, -start),
  };
  const context = contextOf(change);
  const local = inContext(
    part,
    text === change.before.text
      ? context
      : { format: { decimalMark: context.format?.decimalMark }, locked: lockedWithin(change, start, end) },
  );
  if (!change.insert && !proposedEntry(local)) return change;
  const passed = runFilter(rule, local);
  if (!passed) return null;
  const { from, to, selection } = passed;
  return {
    ...passed,
    before: change.before,
    from: from + start,
    to: to + start,
    selection: moved(selection, start),
  };
}
