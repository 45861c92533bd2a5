import type { Change } from '../../text/change.js';
import { MAX_DIGITS } from '../../values/decimal.js';
import type { Entry } from './entry.js';
import { markOf, toAscii, type Notation } from './notation.js';

// What is cut or dragged from a field takes the field's own marks with it. They must not come back as a person's:
// 34,5 out of 1,234,567 is three digits, and not a fraction.

/** How many characters at the end of one text are also at the start of another. */
function overlap(first: string, second: string): number {
  let length = Math.min(first.length, second.length);
  while (!first.endsWith(second.slice(0, length))) length--;
  return length;
}

/** Whether digit groups can be a stretch of an integer as the notation writes it. `open` if the last may be cut short. */
function isStretch(groups: string[], open: boolean, { grouping: [last, others] }: Notation): boolean {
  return groups.every(({ length }, index) =>
    index === 0
      ? groups.length === 1 || length <= Math.max(last, others)
      : index < groups.length - 1
        ? length === last || length === others
        : length === last || (open && length < last),
  );
}

/** Takes in an import that is a piece of the notation's own text, with group marks or parts of an affix. */
export function importFragment(
  entry: Entry,
  { insert, source }: Change,
  notation: Notation,
): Entry | undefined {
  if (insert.length > 2 * MAX_DIGITS) return undefined;
  const { left, right } = entry;
  const fold = (text: string) => toAscii(text, notation);
  const piece = fold(insert).replace(/[\t\r\n]+$/, '');
  const [mark, group] = [markOf(notation), fold(notation.group)];
  const dragged = source === 'drop';
  // A dot alone is the label's, as in kr., only if the number has its decimal mark already.
  const mayBeAffix =
    !/\d/.test(piece) &&
    (piece !== mark || (left + right).includes(mark)) &&
    (piece !== group || left.includes(mark));

  for (const negative of [false, true]) {
    const [prefix, suffix] = notation[negative ? 'negative' : 'positive'].map(fold) as [string, string];
    const [leads, ends] = [dragged || !left, dragged || !right];
    const inAffix = mayBeAffix && ((leads && prefix.includes(piece)) || (ends && suffix.includes(piece)));
    const from = inAffix ? piece.length : leads ? overlap(prefix, piece) : 0;
    const to = piece.length - (ends ? overlap(piece.slice(from), suffix) : 0);
    const [integer = '', ...fraction] = piece.slice(from, to).split(mark);
    const groups = integer.split(group);
    // At the end of a number, ,5 is likelier a person's decimals.
    const mayBeCut = dragged || !!right || (source === 'paste' && !!left && !!groups[0]);
    const open = mayBeCut && !fraction.length && to === piece.length;
    const digits = groups.join('');
    if (/\D/.test(digits + fraction.join()) || !isStretch(groups, open, notation)) continue;
    if (groups.length > 1 && !dragged && /\D/.test(left)) continue;
    const kept = [digits, ...fraction].join(mark);
    if (kept === piece) return undefined;
    const signed =
      negative && (piece.slice(0, from) + piece.slice(to)).includes(fold(notation.sign.character));
    return { negative: entry.negative || signed, left: left + kept, right };
  }
  return undefined;
}
