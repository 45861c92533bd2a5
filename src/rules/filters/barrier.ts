import { graphemeAfter, graphemeBefore } from '../../text/graphemes.js';
import { caret, type Move, type Selection } from '../../text/selection.js';

/** The nearest places for a caret either side of one where it may not be. A side that has none is left out. */
export interface Barrier {
  readonly before?: number | undefined;
  readonly after?: number | undefined;
}

/** The side of a barrier that a caret arriving at `offset` is bound for. */
function sideFor(offset: number, { before, after }: Barrier, { text, previous }: Move): number {
  if (before === undefined || after === undefined) return before ?? after ?? offset;
  const from = previous.head;
  // An arrow key from one edge goes through to the other.
  if (from === before && offset <= graphemeAfter(text, from)) return after;
  if (from === after && offset >= graphemeBefore(text, from)) return before;
  // Home, End, a click and a move up or down all name a line.
  const breakBefore = text.slice(before, offset).includes('\n');
  if (breakBefore !== text.slice(offset, after).includes('\n')) return breakBefore ? after : before;
  if (from === before || from === after) return from === before ? after : before;
  return offset - before < after - offset ? before : after;
}

/** Moves a selection's ends out of barriers. The anchor gives way towards the head, and never passes it. */
export function avoidBarriers(
  selection: Selection,
  move: Move,
  barrierAt: (offset: number) => Barrier | undefined,
): Selection {
  const atHead = barrierAt(selection.head);
  const head = atHead ? sideFor(selection.head, atHead, move) : selection.head;
  if (selection.anchor === selection.head) return caret(head);
  const forward = selection.anchor < selection.head;
  const atAnchor = barrierAt(selection.anchor);
  const anchor = atAnchor ? ((forward ? atAnchor.after : atAnchor.before) ?? head) : selection.anchor;
  return { anchor: forward ? Math.min(anchor, head) : Math.max(anchor, head), head };
}
