import type { Doubt } from '../format.js';
import { align, fullText, SHORTEST, SUPPLY, SWAP, textOf, WHOLE, type Alignment } from './align.js';
import type { Pattern } from './pattern.js';

/** Each stray symbol costs an alignment, and a text with more than these is hardly the mask's. */
const MOST_STRAYS = 8;

/** Whether the same literals could as well stand between other characters, as in 11/2 and 1/12. */
export function hasRival({ pattern, input, cells }: Alignment): boolean {
  const supplied = pattern.some((part) => part.skip) && cells.some((cell) => cell.input < 0);
  const rival = supplied && align(pattern, input, WHOLE | SWAP | SUPPLY | SHORTEST);
  return !!rival && rival.cells.length === cells.length && textOf(rival.cells) !== textOf(cells);
}

/** Whether a symbol that was passed over stands where a digit could, as the @ that Shift makes of a 2 does. */
function mayHaveLostDigit({ input, cells }: Alignment, patterns: readonly Pattern[]): boolean {
  if (patterns.length === 1 && !patterns[0]!.some((part) => part.skip)) return false;
  const used = new Set(cells.map((cell) => cell.input));
  const strays = [...input.keys()].filter((at) => !used.has(at) && /[^\s.,:+-]/.test(input[at]!));
  if (!strays.length || strays.length > MOST_STRAYS) return strays.length > 0;
  const digit = [...'1234567890'].find((key) => patterns.flat().some((part) => part.accept?.(key)));
  return strays.some((at) => {
    // These are everyday separators too, and count only where the text is in its groups without them.
    const freedom = WHOLE | SWAP | (/[/()_']/.test(input[at]!) ? 0 : SUPPLY);
    return !!digit && patterns.some((pattern) => align(pattern, input.with(at, digit), freedom));
  });
}

/** Whether the mask has supplied a letter or a country code, where another alternative would supply its own. */
function hasRivalAlternative(found: Alignment, patterns: readonly Pattern[]): boolean {
  const { pattern, input, cells } = found;
  if (!cells.some((cell) => cell.input < 0 && pattern[cell.part]!.differs)) return false;
  return patterns.some((other) => {
    const rival = other !== pattern && align(other, input, WHOLE | SWAP | SUPPLY);
    return rival && fullText(rival) !== fullText(found);
  });
}

/** Whether the text starts with the digits that the mask has supplied, so that it may be theirs and be short of as many. */
function repeatsLead({ cells, input }: Alignment): boolean {
  const lead = cells.slice(
    0,
    cells.findIndex((cell) => cell.slot),
  );
  const digits = textOf(lead.filter((cell) => cell.input < 0)).replace(/[^+\d]/g, '');
  // A country code is typed with its plus, so +7 may be followed by another 7.
  return (
    !!digits &&
    input.join('').replace(/^\W+/, '').startsWith(digits) &&
    !lead.some((cell) => cell.text === '+')
  );
}

/** Why a complete import may not be what its text meant. */
export function doubtAbout(found: Alignment, patterns: readonly Pattern[]): Doubt | undefined {
  const { pattern, input, cells } = found;
  if (mayHaveLostDigit(found, patterns)) return 'dropped';
  if (hasRivalAlternative(found, patterns) || repeatsLead(found)) return 'ambiguous';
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
