import type { Doubt } from '../format.js';
import { align, SHORTEST, SUPPLY, SWAP, textOf, WHOLE, type Alignment } from './align.js';

/** Whether the same literals could as well stand between other characters, as in 11/2 and 1/12. */
export function hasRival({ pattern, input, cells }: Alignment): boolean {
  const supplied = pattern.some((part) => part.skip) && cells.some((cell) => cell.input < 0);
  const rival = supplied && align(pattern, input, WHOLE | SWAP | SUPPLY | SHORTEST);
  return !!rival && rival.cells.length === cells.length && textOf(rival.cells) !== textOf(cells);
}

/** Why a complete import may not be what its text meant. */
export function doubtAbout(found: Alignment): Doubt | undefined {
  const { pattern, input, cells } = found;
  /** A literal stands where the text ran on, or the slots run on where the text had punctuation. */
  let [split, joined] = [false, false];
  let last = -1;
  for (const [index, cell] of cells.entries()) {
    if (!cell.slot) continue;
    const between = input.slice(last + 1, cell.input).join('');
    // Digits that follow a plus are a country code, for which this mask has no place.
    if (last < 0 && /\+\W*$/.test(between) && !pattern.some((part) => part.key === '+')) return 'dropped';
    const previous = cells[index - 1];
    // A separator ends a repeat, so the 80 of 1.2.3.4:80 is no part of the 4.
    if (previous?.slot && between && cell.part > previous.part + 1) return 'dropped';
    if (previous?.slot) joined ||= !!between.trim();
    else split ||= last >= 0 && !between;
    last = cell.input;
  }
  // 2026-03-09 is not 20/26/0309, 1.5 is not 15, and 1/2 is not 12.
  if (joined && (split || /^\d+[.,]\d+$|\b\d[/:]\d/.test(input.join('')))) return 'dropped';
  if (!split || !pattern.some((part) => part.skip)) return undefined;
  // 12 could be 1.2 in #{1,2}.#{1,2}, or only the first half of an entry.
  const unfinished = (align(pattern, input, SUPPLY)?.cells.length ?? Infinity) < cells.length;
  return unfinished || hasRival(found) ? 'ambiguous' : undefined;
}
