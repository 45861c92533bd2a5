import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { magnitude, MAX_DIGITS, splitDigits, type Decimal } from '../../values/decimal.js';
import { toDraft, toEntry, type Entry } from './entry.js';
import { importFragment } from './fragment.js';
import { isOwnGroup, layOut, markOf, toAscii, type Notation } from './notation.js';
import { BODY, groupMarkOf, MAX_TEXT, readText } from './read.js';

const integerOf = (body: string, notation: Notation): string => body.split(markOf(notation), 1)[0]!;

/** The held mark, if it is the notation's own and groups the integer properly. */
function ownGroupMark(body: string, notation: Notation): string | undefined {
  const mark = groupMarkOf(integerOf(body, notation), notation);
  return mark && isOwnGroup(mark, notation) && !body.slice(integerOf(body, notation).length).includes(mark)
    ? mark
    : undefined;
}

const without = (mark: string, { negative, left, right }: Entry): Entry => ({
  negative,
  left: left.replaceAll(mark, ''),
  right: right.replaceAll(mark, ''),
});

/**
 * Hands held group marks over to the format when an edit settles what they are. That is so if a decimal mark
 * follows them, if they cannot be decimal marks, or if the person goes back into 10,500 to change it.
 * Typing one more mark settles nothing, or the groups would be lost that tell what that one is.
 */
function settle(entry: Entry, before: string, key: string, notation: Notation): Entry {
  const mark = ownGroupMark(before, notation);
  if (!mark || (/^[.,' ]$/.test(key) && key !== markOf(notation))) return entry;
  const grouping = /[ ']/.test(mark) || key === markOf(notation) || before.split(mark).length > 2;
  return grouping || entry.right ? without(mark, entry) : entry;
}

export function typeSign({ negative, left, right }: Entry, key: string): Entry {
  if (!left.includes('e')) return { negative: key !== '+' && !negative, left, right };
  const unsigned = { negative, left: left.replace(/e[-+]?/, 'e'), right: right.replace(/^[-+]/, '') };
  const wasNegative = (left + right).includes('-');
  return key === '+' || wasNegative ? unsigned : { ...unsigned, left: unsigned.left.replace('e', 'e-') };
}

/** The digits either side of the decimal mark, if a body has no other mark. */
function plainParts(body: string, notation: Notation): string[] {
  const parts = body.split(markOf(notation));
  return /\D/.test(parts[0] + parts.slice(1).join()) ? [] : parts;
}

function typeDigit(entry: Entry, key: string, notation: Notation): Entry | null {
  const left = entry.left + key;
  const { right } = entry;
  const [integer = left, fraction = ''] = plainParts(left + right, notation);
  const inFraction = left.length > integer.length;
  // A whole-number field lets a fraction be typed and reports it, or 1.5 would quietly become 15.
  if (!inFraction || !notation.maxFraction || fraction.length <= notation.maxFraction)
    return { ...entry, left };
  // The decimals are full, so the digit takes the place of a zero at their end, or else of the one at the caret.
  return right ? { ...entry, left, right: right.endsWith('0') ? right.slice(0, -1) : right.slice(1) } : null;
}

function typeMark(entry: Entry, key: string, notation: Notation): Entry | null {
  const { left, right } = entry;
  const mark = markOf(notation);
  if (key === mark && right[0] === mark) return { ...entry, left: left + key, right: right.slice(1) };
  if (/\D$|e/.test(left) || (key === mark && right.includes(mark))) return null;
  if (/[ ']/.test(key) && !(left && isOwnGroup(key, notation))) return null;
  // After the decimal mark, another only belongs if that one turns out to be grouping, as in 1.234,56.
  if (left.includes(mark) && (right || groupMarkOf(left, notation) !== mark)) return null;
  return { ...entry, left: left + key };
}

function typeKey(entry: Entry, key: string, notation: Notation): Entry | null {
  const { left, right } = entry;
  if (/^\d$/.test(key)) return typeDigit(entry, key, notation);
  if (/^[.,' ]$/.test(key)) return typeMark(entry, key, notation);
  if (isSignKey(key, notation)) return typeSign(entry, key);
  const isExponent = key === notation.exponent.slice(-1) || /^e$/i.test(key);
  const fits = /\d/.test(left) && !/\D/.test(right) && !left.includes('e');
  return isExponent && fits ? { ...entry, left: `${left}e` } : null;
}

export const isSignKey = (key: string, notation: Notation): boolean =>
  key === '-' || key === '+' || key === toAscii(notation.sign.character, notation);

/** The body that shows a number exactly. */
function bodyOf(written: Decimal, notation: Notation): string {
  const point = (integer: string, fraction: string) =>
    (integer || '0') + (fraction && markOf(notation) + fraction);
  if (!notation.scientific) return point(...splitDigits(written));
  return `${point(written.digits.slice(0, 1), written.digits.slice(1))}e${written.digits ? magnitude(written) - 1 : 0}`;
}

/** Reads imported text together with what is around it. `undefined` if that is not a number. */
function importText(entry: Entry, text: string, notation: Notation): Entry | undefined {
  if (text.trim().length > MAX_TEXT) return undefined;
  const left = (entry.negative ? '-' : '') + entry.left + toAscii(text.trim(), notation).trim();
  const whole = left + entry.right;

  // An input method can deliver a number in pieces, so an unfinished one stays as it came.
  const [integer, fraction = ''] = plainParts(whole.replace(/^-/, ''), notation);
  const fits =
    /^-?\d*[.,]?$/.test(whole) || (integer !== undefined && fraction.length <= notation.maxFraction);
  if (fits && whole.length <= MAX_DIGITS) return toEntry(left, entry.right, notation);

  const read = readText(whole, notation);
  if ('ok' in read) return undefined;
  const written = notation.maxFraction ? notation.round(read) : read;
  const body = bodyOf(written, notation);
  const split = body.endsWith(entry.right) ? body.length - entry.right.length : body.length;
  return { negative: written.negative, left: body.slice(0, split), right: body.slice(split) };
}

/** Among digits an import is first taken for a piece of the field's own text, and otherwise for a whole number. */
function importInto(entry: Entry, change: Change, notation: Notation): Entry | undefined {
  const fragment = importFragment(entry, change, notation);
  if (fragment && entry.left + entry.right) return fragment;
  // A cut may take all the digits and only one of the brackets.
  const halfBracketed = fragment?.negative && /[()]/.test(change.insert);
  return importText(entry, change.insert, notation) ?? (halfBracketed ? fragment : undefined);
}

/** The change as a sign key sees it: overwrite mode has it replace the next digit, which a sign never does. */
export function withoutOverwrite(change: Change, key: string, notation: Notation): Change {
  const { anchor, head } = change.before.selection;
  return anchor === head && change.source === 'type' && isSignKey(key, notation)
    ? { ...change, to: change.from }
    : change;
}

/** Whether a key would leave only a sign of a zero. The zero stays, so that a sign alone never empties a field. */
export const signsZero = ({ before }: Change, key: string, entry: Entry, notation: Notation): boolean =>
  isSignKey(key, notation) &&
  !entry.left &&
  !entry.right &&
  /^\D*0[0.,]*(?![\d.,])/.test(toAscii(before.text, notation));

export function shapeNumber(change: Change, added: readonly number[], notation: Notation): Draft | null {
  const { insert } = change;
  const imported = isImport(change) || insert.length > 2;
  const key = imported ? '' : toAscii(insert, notation);
  const [left, right] = enteredAround(withoutOverwrite(change, key, notation), added);
  let entry: Entry | null | undefined = toEntry(left, right, notation);
  if (!entry) {
    // Unreadable text is edited as it stands, until it turns into a number.
    if (key && !/^[-\d.,' ()]$/.test(key)) return null;
    const mended = toEntry(left + insert, right, notation);
    return mended ? toDraft(mended, notation) : unshaped(left + insert, right);
  }
  if (/[ '.,]/.test(entry.left + entry.right)) {
    const before = toEntry(enteredText({ text: change.before.text, added }), '', notation);
    entry = settle(entry, before?.left ?? '', key, notation);
  }
  if (imported) {
    entry = importInto(entry, change, notation);
    if (!entry) return unshaped(left + insert, right);
  } else if (key) entry = typeKey(entry, key, notation);
  const body = entry && entry.left + entry.right;
  if (!entry || (key && (body!.length > 2 * MAX_DIGITS || !BODY.test(body!)))) return null;
  // With its E gone, an exponent's minus is the number's, and Delete has yet to reach it.
  if (!insert && !left) return caretAfter(toDraft(entry, notation), 0);
  if (!signsZero(change, key, entry, notation)) return toDraft(entry, notation);
  // After a minus the zero counts as added, so that the next digit takes its place.
  return caretAfter(
    layOut(notation, entry.negative, '0', () => !entry.negative),
    notation.digits[0]!.length,
  );
}
