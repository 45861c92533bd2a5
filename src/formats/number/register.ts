import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { alphanumerics, showsKeys } from '../../text/parts.js';
import { MAX_DIGITS, shift, splitDigits, type Decimal } from '../../values/decimal.js';
import { toEntry, type Entry } from './entry.js';
import { importFragment } from './fragment.js';
import { layOut, markOf, toAscii, type Notation } from './notation.js';
import { readText } from './read.js';
import { isSignKey, signsZero, typeSign, withoutOverwrite } from './shape.js';

// Register entry: digits push in from the right, as on a till. The decimal mark and the padding count as added.

function toDraft({ negative, left, right }: Entry, notation: Notation): Draft {
  const places = notation.maxFraction;
  // Zeros after the caret stay, so that replacing the 1 of 100 keeps its size.
  const digits = left.replace(right ? /^0+/ : /^0+(?=\d)/, '') + right;
  const padded = digits.padStart(places + 1, '0');
  const point = padded.length - places;
  const body = digits && padded.slice(0, point) + (places ? markOf(notation) + padded.slice(point) : '');
  const isEntered = (index: number) =>
    index !== point && index - (index > point ? 1 : 0) >= padded.length - digits.length;
  const shaped = layOut(notation, negative, body, isEntered);
  const trailing = negative && !notation.sign.leads ? 1 : 0;
  const after = right.length * notation.digits[0]!.length + trailing;
  return caretAfter(shaped, enteredText(shaped).length - after);
}

/** A number as written, as if its digits had just been keyed in. */
function registerDraft(written: Decimal, notation: Notation): Draft {
  const rounded = notation.round(written);
  const [digits] = splitDigits(shift(rounded, notation.maxFraction));
  return toDraft({ negative: rounded.negative, left: digits || '0', right: '' }, notation);
}

function shapeRegister(change: Change, added: readonly number[], notation: Notation): Draft | null {
  const imported = isImport(change) || change.insert.length > 2;
  const key = imported ? '' : toAscii(change.insert, notation);
  const [left, right] = enteredAround(withoutOverwrite(change, key, notation), added);
  const entry = toEntry(left, right, notation);
  const places = notation.maxFraction;
  const digits = entry ? entry.left + entry.right : '';
  const isTyped = entry && !/\D/.test(digits) && (added.length > 0 || !places || !digits);

  if (isTyped && !imported) {
    if (signsZero(change, key, entry, notation))
      return toDraft(typeSign({ ...entry, left: '0' }, key), notation);
    if (isSignKey(key, notation)) return toDraft(typeSign(entry, key), notation);
    return /^\d?$/.test(key) && digits.length < MAX_DIGITS
      ? toDraft({ ...entry, left: entry.left + key }, notation)
      : null;
  }
  if (isTyped && digits) {
    const piece = toAscii(change.insert.trim(), notation);
    const joined = importFragment(entry, change, notation) ?? { ...entry, left: entry.left + piece };
    // A decimal mark is the register's own if it is where the register would put it.
    const [, integer, fraction] = /^(\d{0,999})(?:[.,](\d*))?$/.exec(joined.left) ?? [];
    const after = (fraction ?? '').length + entry.right.length;
    const isOwn =
      joined.left.includes(markOf(notation)) && (entry.right ? after <= places : after === places);
    if (integer !== undefined && (fraction === undefined || isOwn || change.source === 'drop'))
      return toDraft({ ...joined, left: integer + (fraction ?? '') }, notation);
  }

  // Anything else is read as the amount that it spells, and stays as it is if it spells none.
  const { text } = change.before;
  const groupMarks = added.filter((at) => text[at] === notation.group);
  const [before, after] = enteredAround(change, groupMarks);
  const raw = unshaped((left && before) + change.insert, right && after);
  const read = readText(raw.text, notation);
  return 'ok' in read || (!places && read.exponent < 0) ? raw : registerDraft(read, notation);
}

/** A till's text with the zeros that were typed in front, as `$00.05` is for 0005. Group marks cannot follow those. */
function withLeadingZeros({ text, selection }: Draft, typed: string, notation: Notation): Draft | undefined {
  const keys = alphanumerics(typed);
  if (keys[0] !== '0') return undefined;
  const group = text.match(/(?<=\p{Nd})\P{Nd}(?=\p{Nd})/gu)?.find((mark) => mark !== notation.decimal) ?? '';
  // The caret of `-|$234.56` is before the place for a zero.
  const head = Math.max(selection.head, text.search(/\p{Nd}/u));
  let left = text.slice(0, head).replaceAll(group, '');
  for (let at = 0; keys[at] === '0' && !showsKeys(left, keys); at++) left = left.replace(/\p{Nd}|$/u, '0$&');
  return unshaped(left, text.slice(head).replaceAll(group, ''));
}

/** Digits with no mark as a till takes them, and as they are written. */
function disambiguate(text: string, notation: Notation): string[] | undefined {
  const places = notation.maxFraction;
  const folded = toAscii(text, notation);
  const keyed = folded.replace(/\d+/, (digits) => {
    const padded = digits.padStart(places + 1, '0');
    return padded.slice(0, -places) + markOf(notation) + padded.slice(-places);
  });
  return /[.,]\d/.test(folded) ? undefined : [keyed, folded];
}

export const REGISTER = { draft: registerDraft, shape: shapeRegister, withLeadingZeros, disambiguate };
export type Register = typeof REGISTER;
