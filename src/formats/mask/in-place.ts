import { isImport, type Change } from '../../text/change.js';
import { enteredText, joinPieces, type Draft, type Shaped } from '../../text/draft.js';
import { graphemes } from '../../text/graphemes.js';
import { caret } from '../../text/selection.js';
import { isWord, SUPPLY, textOf, type Alignment } from './align.js';
import { bodyOf, draftFor } from './insert.js';
import { readImport, readLaidOut, readShown, readWithGaps, type Patterns } from './read.js';

// Where slots differ or a part's length varies, characters cannot move up to close a gap: the digits of ABC-1234 have
// no place among its letters. So an edit inside such a text keeps the literals, and with them the other parts' places.

/** Whether any character could move into any slot, as in `(###) ###-####`. */
export function closesGaps([pattern, other]: Patterns): boolean {
  const kinds = new Set(pattern!.flatMap(({ accept }) => accept ?? []));
  return !other && kinds.size === 1 && !pattern!.some(({ skip }) => skip);
}

/** Whether a text that the mask cannot read is one that an edit has left with a gap, and no import that would fit. */
export const hasGap = (patterns: Patterns, { text, added }: Shaped): boolean =>
  !!readWithGaps(patterns, text) && (added.length > 0 || !readImport(patterns, text));

/** The literals of a text between two offsets. */
function literalsIn({ cells }: Alignment, from: number, to: number): string {
  let at = 0;
  const within = cells.filter(({ text }) => (at += text.length) > from && at <= to);
  return textOf(within.filter(({ slot }) => !slot));
}

/** The offset of the first slot's character from an offset on. */
function nextSlot({ cells }: Alignment, from: number): number {
  let at = 0;
  for (const { text, slot } of cells) {
    if (slot && at >= from) break;
    at += text.length;
  }
  return at;
}

/** The draft for a text that has its literals, with the caret between the halves. `undefined` if it does not fit. */
function layOut(patterns: Patterns, left: string, right: string): Draft | undefined {
  const closed = right ? readLaidOut(patterns, left + right) : undefined;
  if (closed) return draftFor(patterns, closed, left, false);
  const found = readWithGaps(patterns, left + right, right ? 0 : SUPPLY);
  if (!found) return undefined;
  const cells = bodyOf(found);
  const count = graphemes(left).length;
  const at = textOf(
    cells.slice(0, cells.findLastIndex(({ input }) => input >= 0 && input < count) + 1),
  ).length;
  return { ...joinPieces(cells.map(({ text, slot }) => [text, slot])), selection: caret(at) };
}

/** Shapes a change that leaves other parts standing. `undefined` if the text has to be laid out afresh. */
export function shapeInPlace(
  patterns: Patterns,
  change: Change,
  added: readonly number[],
): Draft | null | undefined {
  const { before, from, to, insert } = change;
  const shaped = { text: before.text, added };
  const whole = readShown(patterns, before.text);
  const shown = whole ?? (hasGap(patterns, shaped) ? readWithGaps(patterns, before.text) : undefined);
  if (!shown) return undefined;
  const end = textOf(bodyOf(shown)).length;
  const [left, literals] = [before.text.slice(0, from), literalsIn(shown, from, to)];
  // Deleting a literal that the person typed joins the parts beside it.
  if (!insert && literals.length === to - from) return undefined;

  if (to >= end) {
    const isClosed = !!whole || !enteredText(shaped, 0, from) || !!readShown(patterns, left);
    if (isClosed) return undefined;
    return layOut(patterns, left + insert, '') ?? (isImport(change) ? undefined : null);
  }
  const right = literals + before.text.slice(to, end);
  // A key for which its part has no room goes on into the next.
  const passed = literals.length + nextSlot(shown, to) - to;
  // A literal that is there already is stepped over.
  const isEcho = !!insert && right.slice(0, passed).startsWith(insert);
  if (isEcho && !isWord(insert)) return layOut(patterns, left + insert, right.slice(insert.length));
  const placed =
    layOut(patterns, left + insert, right) ??
    (insert && passed
      ? layOut(patterns, left + right.slice(0, passed) + insert, right.slice(passed))
      : undefined);
  return placed ?? (whole || isImport(change) ? undefined : null);
}
