import { createChange, isImport, proposedText, rewrite, type Change } from '../../text/change.js';
import { avoidBarriers } from '../filters/barrier.js';
import type { Confined, Narrowed, Protection } from '../protection.js';
import { caret, clampSelection } from '../../text/selection.js';
import { barrierAt, gapEnd, gapFrom, gapHolding, gapStart, isOpen, type Ends } from './gaps.js';
import { locate } from './locate.js';

/** A change with the ranges of the text before it, and of the text after it. */
interface Plan extends Confined {
  readonly after: () => readonly number[];
}

const OPEN: Ends = { start: true, end: true };

const growthOf = ({ from, to, insert }: Change): number => insert.length - (to - from);

function inGap(change: Change, locked: readonly number[], gap: number): Plan {
  const growth = growthOf(change);
  return { change, locked, after: () => locked.map((offset, i) => (i < 2 * gap ? offset : offset + growth)) };
}

/** The open gaps that a change reaches, even if only at an edge. */
function gapsReached({ from, to }: Change, locked: readonly number[], ends: Ends): number[] {
  const gaps: number[] = [];
  for (let gap = gapFrom(locked, from); gap <= locked.length / 2 && gapStart(locked, gap) <= to; gap++)
    if (isOpen(locked, gap, ends)) gaps.push(gap);
  return gaps;
}

/** Imported text that repeats all that surrounds one gap changes only that gap. */
function intoOneGap(change: Change, locked: readonly number[], gaps: readonly number[]): Plan | undefined {
  const { insert, before } = change;
  const most = Math.min(insert.length, change.to - change.from);
  let [left, right] = [0, 0];
  while (left < most && insert[left] === before.text[change.from + left]) left++;
  while (right < most && insert.at(-1 - right) === before.text[change.to - 1 - right]) right++;
  for (const gap of gaps) {
    const from = Math.max(change.from, gapStart(locked, gap));
    const to = Math.min(change.to, gapEnd(locked, gap, before.text));
    const [head, tail] = [from - change.from, change.to - to];
    if (head <= left && tail <= right && head + tail <= insert.length)
      return inGap(
        rewrite(change, { from, to, insert: insert.slice(head, insert.length - tail) }),
        locked,
        gap,
      );
  }
  return undefined;
}

/** Imported text that repeats every protected piece that it replaces fills the gaps between them. */
function intoEachGap(change: Change, locked: readonly number[], ends: Ends): Plan | undefined {
  const { from, to, insert, before } = change;
  const [first, last] = [gapHolding(locked, from, from, OPEN), gapHolding(locked, to, to, OPEN)];
  if (first === undefined || last === undefined || first === last) return undefined;
  const pieces: string[] = [];
  for (let range = first; range < last; range++)
    pieces.push(before.text.slice(locked[2 * range], locked[2 * range + 1]));
  const found = locate(insert, pieces, {
    start: isOpen(locked, first, ends),
    end: isOpen(locked, last, ends),
  });
  if (!found) return undefined;
  const growth = growthOf(change);
  const place = (offset: number, i: number) =>
    i < 2 * first ? offset : i < 2 * last ? from + found[i - 2 * first]! : offset + growth;
  return { change, locked, after: () => locked.map(place) };
}

/**
 * Empties what a change covers of each gap, and puts its insertion in the first. The later gaps are emptied in
 * `before`, which leaves a change within one gap whose proposed text is the true result.
 */
function aroundProtected(
  change: Change,
  locked: readonly number[],
  gaps: readonly number[],
): Plan | undefined {
  const { text, selection } = change.before;
  const covered = (gap: number) =>
    [Math.max(change.from, gapStart(locked, gap)), Math.min(change.to, gapEnd(locked, gap, text))] as const;
  const target = gaps.find((gap) => change.insert || covered(gap)[0] < covered(gap)[1]);
  if (target === undefined) return undefined;
  const moved = [...locked];
  let [rest, copied, removed] = ['', 0, 0];
  for (let gap = target + 1; gap <= locked.length / 2; gap++) {
    const [from, to] = covered(gap);
    if (from < to) {
      rest += text.slice(copied, from);
      copied = to;
      removed += to - from;
    }
    for (const i of [2 * gap, 2 * gap + 1]) if (i < moved.length) moved[i]! -= removed;
  }
  rest += text.slice(copied);
  const before = { text: rest, selection: clampSelection(selection, rest.length) };
  return inGap(createChange(before, ...covered(target), change.insert, change.source), moved, target);
}

function plan(change: Change, locked: readonly number[], ends: Ends): Plan | undefined {
  const gap = gapHolding(locked, change.from, change.to, ends);
  if (gap !== undefined) return inGap(change, locked, gap);
  const gaps = gapsReached(change, locked, ends);
  const whole = isImport(change) && (intoOneGap(change, locked, gaps) ?? intoEachGap(change, locked, ends));
  if (whole) return whole;
  // A drag within the field arrives as one change over all that lies between its two places, and a whole text does
  // not say which of several gaps it is for.
  const unplaceable = change.source === 'drop' || (change.source === 'fill' && gaps.length > 1);
  if (unplaceable && proposedText(change)) return undefined;
  return aroundProtected(change, locked, gaps);
}

/** Takes a change that fills several gaps apart into one insertion for each, in a text where they are all empty. */
function gapByGap(spread: Plan, ends: Ends): Narrowed {
  const { change, locked } = spread;
  const [text, after] = [proposedText(change), spread.after()];
  const gaps = gapsReached(change, locked, ends);
  const [first, ...rest] = gaps.flatMap((gap) => {
    const end = Math.min(change.from + change.insert.length, gapEnd(after, gap, text));
    const entry = text.slice(Math.max(change.from, gapStart(after, gap)), end);
    return entry ? [[gap, entry] as const] : [];
  });
  const emptying = aroundProtected({ ...change, insert: '' }, locked, gaps);
  if (!first) return emptying ?? spread;
  const emptied = emptying ? proposedText(emptying.change) : change.before.text;
  const ranges = emptying?.after() ?? locked;
  const at =
    first[0] === gaps[0] ? Math.max(change.from, gapStart(ranges, first[0])) : gapStart(ranges, first[0]);
  const before = { text: emptied, selection: caret(at) };
  return { change: createChange(before, at, at, first[1], change.source), locked: ranges, rest };
}

/** The part of a protection that guards ranges once they are known. */
export function guardRanges(ends: Ends): Required<Pick<Protection, 'narrow' | 'confine' | 'navigate'>> {
  return {
    narrow(change, locked) {
      const planned = plan(change, locked, ends);
      if (!planned) return null;
      const { from, to } = planned.change;
      return gapHolding(planned.locked, from, to, ends) === undefined ? gapByGap(planned, ends) : planned;
    },
    confine(change, locked) {
      const planned = plan(change, locked, ends);
      return planned ? { change: planned.change, locked: planned.after() } : null;
    },
    navigate: (selection, move, locked) =>
      avoidBarriers(selection, move, (offset) => barrierAt(locked, offset, ends)),
  };
}
