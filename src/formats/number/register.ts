import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { MAX_DIGITS, shift, splitDigits, type Decimal } from '../../values/decimal.js';
import { layOut, markOf, toAscii, type Notation } from './notation.js';
import { readText } from './read.js';
import { isSignKey, toEntry, typeSign, withoutOverwrite, type Entry } from './shape.js';

// Register entry: digits push in from the right, as on a till. The decimal mark and the padding count as added.

function toDraft({ negative, left, right }: Entry, notation: Notation): Draft {
  const places = notation.maxFraction;
  const digits = (left + right).replace(/^0+(?=\d)/, '');
  const padded = digits.padStart(places + 1, '0');
  const point = padded.length - places;
  const body = digits && padded.slice(0, point) + (places ? markOf(notation) + padded.slice(point) : '');
  const isEntered = (index: number) =>
    index !== point && index - (index > point ? 1 : 0) >= padded.length - digits.length;
  const shaped = layOut(notation, negative, body, isEntered);
  const trailing = negative && !notation.sign.leads ? 1 : 0;
  const after = Math.min(right.length, digits.length) * notation.digits[0]!.length + trailing;
  return caretAfter(shaped, enteredText(shaped).length - after);
}

/** A number as written, as if its digits had just been keyed in. */
export function registerDraft(written: Decimal, notation: Notation): Draft {
  const rounded = notation.round(written);
  const [digits] = splitDigits(shift(rounded, notation.maxFraction));
  return toDraft({ negative: rounded.negative, left: digits || '0', right: '' }, notation);
}

export function shapeRegister(change: Change, added: readonly number[], notation: Notation): Draft | null {
  const imported = isImport(change) || change.insert.length > 2;
  const key = imported ? '' : toAscii(change.insert, notation);
  const [left, right] = enteredAround(withoutOverwrite(change, key, notation), added);
  const entry = toEntry(left, right, notation);
  const digits = entry ? entry.left + entry.right : '';
  const keyedIn = entry && !/\D/.test(digits) && (added.length > 0 || !notation.maxFraction || !digits);

  if (keyedIn && !imported) {
    if (isSignKey(key, notation)) return toDraft(typeSign(entry, key), notation);
    return /^\d?$/.test(key) && digits.length < MAX_DIGITS
      ? toDraft({ ...entry, left: entry.left + key }, notation)
      : null;
  }
  const piece = toAscii(change.insert.trim(), notation);
  if (keyedIn && digits && /^\d{1,99}$/.test(piece))
    return toDraft({ ...entry, left: entry.left + piece }, notation);

  // Anything else is read as the amount that it spells, and stays as it is if it spells none.
  const { text } = change.before;
  const raw = unshaped((left && text.slice(0, change.from)) + change.insert, right && text.slice(change.to));
  const read = readText(raw.text, notation);
  return 'ok' in read || (!notation.maxFraction && read.exponent < 0) ? raw : registerDraft(read, notation);
}
