import { NUMBERS } from '../../messages/english/numbers.js';
import { phrase } from '../../messages/phrase.js';
import type { ErrorCode } from '../../messages/say.js';
import { decimal, isWritable, MAX_DIGITS, type Decimal } from '../../values/decimal.js';
import { unreadable, type Problem } from '../format.js';
import { isOwnGroup, markOf, toAscii, type Notation } from './notation.js';

/** A number as written. It is `doubtful` if its writer may have meant another size or sign. */
export interface Written extends Decimal {
  readonly doubtful?: boolean;
}

/** What a body may consist of, finished or not. */
export const BODY = /^([\d.,' ]*)(?:e([-+]?\d*))?$/;

/** On a Swiss or Dutch price tag 12.- is twelve even. With no currency beside it, it may be minus twelve. */
const EVEN = /\d[.,] ?-/;

/** No number is longer, with all its marks. Longer text is turned away before any pattern sees it. */
export const MAX_TEXT = 4 * MAX_DIGITS;

export const tooManyDigits = (): Problem =>
  unreadable('tooLong', phrase(NUMBERS, 'number.tooLong', { count: MAX_DIGITS }));

/** The mark that groups an integer, if it does so properly: in threes, the Indian way, or the notation's way. */
export function groupMarkOf(integer: string, { grouping, padded }: Notation): string | undefined {
  const mark = /\D/.exec(integer)?.[0];
  if (!mark || (integer[0] === '0' && !padded)) return undefined;
  const groups = integer.split(mark);
  const fits = ([last, others]: readonly number[]) =>
    groups.every(({ length }, index) =>
      index === 0
        ? length > 0 && length <= others!
        : length === (index === groups.length - 1 ? last : others),
    );
  return /^\d+$/.test(groups.join('')) && [[3, 3], [3, 2], grouping].some(fits) ? mark : undefined;
}

/** Reads digits and marks with one mark as the decimal. */
function readWith(mark: string, mantissa: string, notation: Notation) {
  const [integer = '', fraction = '', extra] = mantissa.split(mark);
  const group = groupMarkOf(integer, notation);
  if (extra !== undefined || /\D/.test(fraction) || (!group && /\D/.test(integer))) return undefined;
  return { group, value: decimal(false, integer.replace(/\D/g, '') + fraction, -fraction.length) };
}

/** The notation's own reading if its grouping is well formed, or else the only common convention that fits. */
function readMantissa(mantissa: string, notation: Notation): Decimal | Problem {
  const mark = markOf(notation);
  const own = readWith(mark, mantissa, notation);
  if (own && (!own.group || isOwnGroup(own.group, notation))) return own.value;
  const other = readWith(mark === '.' ? ',' : '.', mantissa, notation);
  if (
    own &&
    other &&
    (own.value.digits !== other.value.digits || own.value.exponent !== other.value.exponent)
  )
    return unreadable('ambiguous');
  return (own ?? other)?.value ?? unreadable('syntax');
}

/** Whether a body is like `1234,567` in English: a fraction, unless an earlier group mark was left out. */
export function lacksGroupMark(body: string, notation: Notation): boolean {
  const mark = /^[1-9]\d{3,}([.,])\d{3}$/.exec(body)?.[1];
  return !!mark && isOwnGroup(mark, notation) && notation.grouping[0] === 3;
}

/** Whether a body's fraction could as well be thousands. Nobody means `10.000` as ten where three decimals do not fit. */
function mayBeThousands(body: string, notation: Notation): boolean {
  const mark = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(body)?.[1];
  return mark === markOf(notation)
    ? notation.maxFraction < 3 || notation.isGuess
    : lacksGroupMark(body, notation);
}

export function readBody(negative: boolean, body: string, notation: Notation): Written | Problem {
  const [, spaced, exponent = '0'] = BODY.exec(body) ?? [];
  if (spaced === undefined) return unreadable('syntax');
  const mantissa = spaced.trim();
  if (!/\d/.test(mantissa) || !/\d/.test(exponent))
    return unreadable(/\d|^.?$/.test(mantissa) ? 'incomplete' : 'syntax');
  const read = readMantissa(mantissa, notation);
  if ('ok' in read) {
    const lastGroupIsShort = ['0', '00', '000'].some(
      (more) => !('ok' in readMantissa(mantissa + more, notation)),
    );
    return read.code === 'syntax' && lastGroupIsShort ? unreadable('incomplete') : read;
  }
  const value = decimal(negative, read.digits, read.exponent + Number(exponent));
  return isWritable(value) ? { ...value, doubtful: mayBeThousands(body.trim(), notation) } : tooManyDigits();
}

/** Folds a text and shortens its runs of spaces. One before a digit stays long enough not to be a group mark. */
export const tidy = (text: string, notation: Notation): string =>
  toAscii(text, notation)
    .trim()
    .replace(/ {2,}/g, (run, at: number, all: string) => (/\d/.test(all[at + run.length]!) ? '  ' : ' '));

/** A dot straight after letters is the abbreviation's, as in Rs.500 and S/. 45. After $ it is the decimal mark. */
const ABBREVIATION = /[\p{L}\p{M}/₨]$/u;

const withoutDot = (label: string): string => label.replace(/\.$/, '');

/** The currency signs at either end of a text. Cents change the size, and a letter may too, as in 5K and 5M€. */
function currenciesIn(text: string, notation: Notation): string[] {
  const first = /^[-+( ]*([^-+()\d, ]{1,12})/.exec(text)?.[1];
  const last = /\d[-).,' ]{0,4}([^-+()\d., ][^-+()\d, ]{0,11})[-) ]{0,4}$/.exec(text)?.[1];
  return [first, last?.replace(/^([a-z]|([kmbt]|m[mdn]|bn|mio|mrd)\p{Sc})\.?$/iu, '')]
    .map((label) => withoutDot(label ?? ''))
    .filter(
      (label) => label && (/^[A-Z]{0,3}(?![¢₥])\p{Sc}$/u.test(label) || notation.currencies().has(label)),
    );
}

/** Takes the labels off both ends of a text, and gives what is left in lower case, with its signs and brackets. */
function stripLabels(text: string, notation: Notation): string {
  const labels = notation.labels() ?? currenciesIn(text, notation).map((label) => label.toLowerCase());
  text = text.toLowerCase();
  for (const label of labels) {
    if (!text.includes(label)) continue;
    const word = (ABBREVIATION.test(label) ? text.includes(`${label}.`) : text.endsWith(`${label}.`))
      ? `${label}.`
      : label;
    let at = text.indexOf(word);
    if (!/^[-+( ]*$/.test(text.slice(0, at))) at = text.lastIndexOf(word);
    const [before, after] = [text.slice(0, at), text.slice(at + word.length)];
    // K is the sign of the kwacha and the kina, but not in 5K.
    if (/^[-+( ]*$/.test(before) || (label !== 'k' && /^[-) ]*$/.test(after))) text = before + after;
  }
  return text;
}

/** Whether a text's only word is at its end, and is the start of one of the notation's own labels. */
export function endsMidLabel(text: string, notation: Notation): boolean {
  const word = /^\P{L}*(\p{L}\D*)$/u.exec(tidy(text, notation))?.[1]!.toLowerCase();
  const labels = [...(notation.labels() ?? []), tidy(notation.negative[1], notation).toLowerCase()];
  return !!word && labels.some((label) => label !== word && label.startsWith(word));
}

/** Labels as the reader looks for them: folded, with no final dot, and the longest first. */
export const toLabels = (labels: readonly string[], notation: Notation): string[] =>
  labels
    .map((label) => withoutDot(tidy(label, notation)))
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);

/** What is left of a text once its affixes or labels are gone, as a body. */
const toBody = (part: string, notation: Notation): string =>
  part
    .toLowerCase()
    .replace(toAscii(notation.exponent, notation).toLowerCase(), 'e')
    .replace(/ ?[×x·] ?10\^/, 'e')
    .trim();

/** Reads a text that has the notation's own affixes for one sign. */
function readFramed(text: string, negative: boolean, notation: Notation): Written | Problem | undefined {
  const [prefix, suffix] = notation[negative ? 'negative' : 'positive'].map((affix) => tidy(affix, notation));
  if (!text.startsWith(prefix!) || !text.endsWith(suffix!)) return undefined;
  const body = toBody(text.slice(prefix!.length, text.length - suffix!.length), notation);
  // Only a pattern such as R.00 puts its own decimal mark there.
  const isLabelsDot =
    ABBREVIATION.test(prefix!) &&
    text[prefix!.length] === '.' &&
    !notation.write(decimal(negative, '5', -1 - notation.scale)).text.includes(`${prefix}.`);
  return BODY.test(body) && !isLabelsDot ? readBody(negative, body, notation) : undefined;
}

/** Reads a text with any labels, and with a sign before, after or around it. */
function readSigned(text: string, notation: Notation, unclosed: ErrorCode): Written | Problem {
  const stripped = stripLabels(text, notation);
  const [, open, lead, body = '', trail, close] = /^(\(?) *([-+]?) *(.*?) *(-?) *(\)?)$/s.exec(
    toBody(stripped, notation),
  )!;
  const signs = [open, lead, trail].filter(Boolean).length;
  if (signs > 1 || (close && !open) || (trail && body.includes('e'))) return unreadable('syntax');
  // The dot of USD.50 may be the code's or the number's.
  if ((trail && EVEN.test(text)) || /^[-+( ]*[A-Z]{3}\.\d\d?$/.test(text)) return unreadable('ambiguous');
  const read = readBody(!!open || !!trail || lead === '-', body, notation);
  if ('ok' in read) return read;
  if (open && !close) return unreadable(unclosed);
  // A dash after a round sum of money may only be there to close it, as in ￥5,000-. A ledger would show the cents.
  const isMoney = stripped.length < text.length || /[¥￥₩]/.test(notation.positive.join(''));
  return trail && isMoney && !/[.,]\d\d?$/.test(body) ? { ...read, doubtful: true } : read;
}

/** On a price tag, 75:-, 500/= and Rp 25.000,- are even amounts, and 19€90 has its sign for a decimal mark. */
function fromPriceTag(text: string, notation: Notation): string {
  const even = text.replace(/(\d)[.,] ?(?:--?|=)(?=[^\d-]*$)/, '$1');
  const isMoney = even !== text && !notation.scale && stripLabels(even, notation).length < even.length;
  return (isMoney ? even : text)
    .replace(/(\d) ?(?:[:/] ?-|\/=)(?=\D*$)/, '$1')
    .replace(/^(-?\d+) ?€ ?(\d\d)$/, `$1${markOf(notation)}$2€`);
}

/**
 * Reads a whole text, as written. Nothing that could affect sign or size is passed over.
 * `unclosed` is what an open bracket counts as.
 */
export function readText(
  whole: string,
  notation: Notation,
  unclosed: ErrorCode = 'incomplete',
): Written | Problem {
  if (whole.trim().length > MAX_TEXT) return unreadable('tooLong');
  const text = fromPriceTag(tidy(whole.trim(), notation), notation);
  // A spreadsheet shows zero as a dash beside the currency sign. In -$ the digits are still to come.
  if (/^(?!-\S)\D{2,}$/.test(text) && stripLabels(text, notation).trim() === '-')
    return decimal(false, '', 0);
  const read =
    (EVEN.test(text) ? undefined : readFramed(text, true, notation)) ??
    readFramed(text, false, notation) ??
    readSigned(text, notation, unclosed);
  // The dash of Fr. -.50 and -,50 € may stand for no francs or euros.
  return !('ok' in read) && /^[^-\d]+-[.,]\d\d$|^-[.,]\d\d\D+$/.test(text)
    ? { ...read, doubtful: true }
    : read;
}
