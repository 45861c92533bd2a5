import { isImport, type Change } from '../../text/change.js';
import { caretAfter, enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { magnitude, MAX_DIGITS, splitDigits, type Decimal } from '../../values/decimal.js';
import { isOwnGroup, layOut, markOf, spell, toAscii, type Notation } from './notation.js';
import { BODY, groupMarkOf, readText } from './read.js';

/** A number being entered: its sign, and its body either side of the caret. */
export interface Entry {
  readonly negative: boolean;
  readonly left: string;
  readonly right: string;
}

/** Takes apart what a person entered, or gives `undefined` for text that is not a number's, such as a bad paste. */
export function toEntry(enteredLeft: string, enteredRight: string, notation: Notation): Entry | undefined {
  if (enteredLeft.length + enteredRight.length > 4 * MAX_DIGITS) return undefined;
  if (/^\d*$/.test(enteredLeft + enteredRight))
    return { negative: false, left: enteredLeft, right: enteredRight };
  const fold = (text: string) => toAscii(text, notation).replace(notation.exponent.slice(-1), 'e');
  let left = fold(enteredLeft);
  let right = fold(enteredRight);
  const all = left + right;
  const { sign } = notation;
  const character = toAscii(sign.character, notation);
  const leads = all[0] === '-' || (sign.leads && all.startsWith(character));
  const trails = !leads && !sign.leads && all.endsWith(character);
  if (leads) [left, right] = left ? [left.slice(1), right] : [left, right.slice(1)];
  if (trails) [left, right] = right ? [left, right.slice(0, -1)] : [left.slice(0, -1), right];
  return BODY.test(left + right) ? { negative: leads || trails, left, right } : undefined;
}

/** Writes an entry out, with the caret after the last entered character of its left half. */
export function toDraft({ negative, left, right }: Entry, notation: Notation): Draft {
  let count = negative && notation.sign.leads ? 1 : 0;
  for (let index = 0; index < left.length; index++) count += spell(left[index]!, notation).length;
  return caretAfter(layOut(notation, negative, left + right), count);
}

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

function typeDigit(entry: Entry, key: string, notation: Notation): Entry | null {
  const left = entry.left + key;
  const { right } = entry;
  const [, integer, fraction = ''] =
    (markOf(notation) === '.' ? /^(\d*)\.(\d*)$/ : /^(\d*),(\d*)$/).exec(left + right) ?? [];
  const inFraction = integer !== undefined && left.length > integer.length;
  // A whole-number field lets a fraction be typed and reports it, or 1.5 would quietly become 15.
  if (!inFraction || !notation.maxFraction || fraction.length <= notation.maxFraction)
    return { ...entry, left };
  return right.endsWith('0') ? { ...entry, left, right: right.slice(0, -1) } : null;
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
  const spellsLabel =
    !notation.scientific && notation.positive.join('').toLowerCase().includes(key.toLowerCase());
  if (!isExponent || spellsLabel || !/\d/.test(left) || /\D/.test(right) || left.includes('e')) return null;
  // Where the symbol is ×10^, its 10 has just been taken for digits.
  return { ...entry, left: `${key === '^' ? left.replace(/(?<=\d.*)10$/, '') : left}e` };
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
export function importText(entry: Entry, text: string, notation: Notation): Entry | undefined {
  const alone = !entry.left && !entry.right && !entry.negative;
  let piece = toAscii(text.trim(), notation).trim();
  const group = !alone && piece.length < MAX_DIGITS && ownGroupMark(piece, notation);
  if (group) piece = piece.replaceAll(group, '');
  const whole = (entry.negative ? '-' : '') + entry.left + piece + entry.right;

  // An input method can deliver a number in pieces, so an unfinished one stays as it came.
  const asItCame =
    whole.length <= MAX_DIGITS &&
    toEntry(whole.slice(0, whole.length - entry.right.length), entry.right, notation);
  const [, integer, fraction = ''] =
    (markOf(notation) === '.' ? /^-?(\d*)\.?(\d*)$/ : /^-?(\d*),?(\d*)$/).exec(whole) ?? [];
  if (
    asItCame &&
    (/^-?\d*[.,]?$/.test(whole) || (integer !== undefined && fraction.length <= notation.maxFraction))
  )
    return asItCame;

  const read = readText(whole, notation);
  if ('ok' in read) return undefined;
  const written = notation.maxFraction ? notation.round(read) : read;
  const body = bodyOf(written, notation);
  const split = body.endsWith(entry.right) ? body.length - entry.right.length : body.length;
  return { negative: written.negative, left: body.slice(0, split), right: body.slice(split) };
}

/** The change as a sign key sees it: overwrite mode has it replace the next digit, which a sign never does. */
export function withoutOverwrite(change: Change, key: string, notation: Notation): Change {
  const { anchor, head } = change.before.selection;
  return anchor === head && change.source === 'type' && isSignKey(key, notation)
    ? { ...change, to: change.from }
    : change;
}

export function shapeNumber(change: Change, added: readonly number[], notation: Notation): Draft | null {
  const { insert } = change;
  const imported = isImport(change) || insert.length > 2;
  if (!imported) {
    // Digits among digits are most keys, and need none of what follows.
    const [start, right] = enteredAround(change, added);
    const left = start + insert;
    if (/^\d{0,99}$/.test(left + right)) return toDraft({ negative: false, left, right }, notation);
  }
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
    entry = importText(entry, insert, notation);
    if (!entry) return unshaped(left + insert, right);
  } else if (key) entry = typeKey(entry, key, notation);
  const body = entry && entry.left + entry.right;
  if (!entry || (key && (body!.length > 2 * MAX_DIGITS || !BODY.test(body!)))) return null;
  return toDraft(entry, notation);
}
