import type { Change } from '../../text/change.js';
import { enteredAround, unshaped, type Draft } from '../../text/draft.js';
import type { NumberFormat } from '../number/engine.js';
import { toDraft, toEntry } from '../number/entry.js';
import { markOf, spell, type Notation } from '../number/notation.js';
import { MAX_TEXT } from '../number/read.js';
import type { Dialect } from './operand.js';
import { foldSum } from './tokens.js';

// A draft is either a number, which the inner format shapes, or a sum, which stays as it is typed. A sum holds
// nothing that the field added, so no group mark can be left behind in it and be taken for a person's.

/** Whether a text with nothing added is beyond the inner format's shaping. The minus of 45- may have more to come. */
export function isSumText(text: string, notation: Notation): boolean {
  return !toEntry(text, '', notation) || /[()]|\d[ .,]?-$/.test(foldSum(text, notation));
}

/** The number either side of a change, without its affixes and group marks, and with a plain minus. */
function bareAround(
  change: Change,
  added: readonly number[],
  { notation, register }: Dialect,
): [string, string] {
  const around = enteredAround(change, added);
  const entry = toEntry(...around, notation);
  if (!entry) return around;
  let { left, right } = entry;
  const places = notation.maxFraction;
  if (register && places && added.length && left + right) {
    const digits = (left + right).padStart(places + 1, '0');
    const body = digits.slice(0, -places) + markOf(notation) + digits.slice(-places);
    const split = left ? body.length - right.length - (right.length > places ? 1 : 0) : 0;
    [left, right] = [body.slice(0, split), body.slice(split)];
  }
  const write = (body: string) => body.replace(/./g, (c) => (c === 'e' ? c : spell(c, notation)));
  const sign = entry.negative ? '-' : '';
  return left || !right ? [sign + write(left), write(right)] : ['', sign + write(right)];
}

/** Whether a key that follows `left` makes a sum of a number. A sign with no digit before it is the number's own. */
function startsSum(key: string, left: string, dialect: Dialect): boolean {
  if (/^[(=]$/.test(key)) return true;
  const multipliers = () =>
    dialect.multipliers().filter(({ word }) => word.toLowerCase().startsWith(key.toLowerCase()));
  if (!/\d/.test(left)) return /\p{L}/u.test(key) && multipliers().some(({ leads }) => leads);
  if (/^[-+]$/.test(key)) return !left.endsWith('e');
  return (
    /^[*/)x]$/i.test(key) ||
    (key === '%' && dialect.notation.scale !== 2) ||
    (/^\p{L}$/u.test(key) && multipliers().length > 0)
  );
}

/** Holds a space after a number, since an operator or a word may follow it. */
function typeSpace(change: Change, added: readonly number[], notation: Notation): Draft | null {
  const entry = toEntry(...enteredAround(change, added), notation);
  return entry && /^[\d.,' ]*\d$/.test(entry.left) && !entry.right
    ? toDraft({ ...entry, left: `${entry.left} ` }, notation)
    : null;
}

export function shapeSum(
  change: Change,
  added: readonly number[],
  inner: NumberFormat,
  dialect: Dialect,
): Draft | null {
  const { notation } = dialect;
  const { insert } = change;
  const asNumber = () => inner.shape!(change, added);
  const [before, after] = enteredAround(change, added);
  if (!added.length && isSumText(before + after, notation))
    return isSumText(before + insert + after, notation) ? unshaped(before + insert, after) : asNumber();
  // A text too long for a number or a sum is not looked into.
  if (!insert || insert.trim().length > MAX_TEXT) return asNumber();

  const [left, right] = bareAround(change, added, dialect);
  const sum = unshaped(left + insert, right);
  const [start, key] = [foldSum(left, notation), foldSum(insert, notation)];
  // Without its sign, the 50% on show would be a count in 50*50%.
  const keepsSign = notation.scale === 2 && /^ ?[*/x]/i.test(key) && /\d$/.test(start) && !right;
  if (keepsSign) return unshaped(`${left}%${insert}`);
  if (key.length === 1 && startsSum(key, start, dialect)) return sum;
  const shaped = asNumber();
  if (!shaped) return key ? null : dialect.register ? sum : typeSpace(change, added, notation);
  const isNumber = shaped.added.length > 0 || !isSumText(shaped.text, notation);
  // An input method may deliver 100- and 20 apart. A piece with marks that goes into a number is part of that number.
  const awaitsOperand = /^\d[\d.,' ]*-$/.test(start + key) && !(start && /[.,' ]/.test(key));
  return isNumber && !awaitsOperand ? shaped : sum;
}
