import { decimal, isWritable, MAX_DIGITS, type Decimal } from '../../values/decimal.js';
import { unreadable, type Problem } from '../format.js';
import { isOwnGroup, markOf, toAscii, type Notation } from './notation.js';

/** What a body may consist of, finished or not. */
export const BODY = /^([\d.,' ]*)(?:e([-+]?\d*))?$/;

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

export function readBody(negative: boolean, body: string, notation: Notation): Decimal | Problem {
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
  return isWritable(value)
    ? value
    : unreadable(
        'tooLong',
        `Enter a number with at most ${MAX_DIGITS} digits either side of the decimal mark.`,
      );
}

/** Long runs of spaces would make the patterns below slow. One before a digit stays long enough not to be a group mark. */
const tidy = (text: string, notation: Notation): string =>
  toAscii(text, notation)
    .trim()
    .replace(/ {2,}(?!\d)/g, ' ');

let currencies: Set<string> | undefined;

/** One Latin letter is too likely to mean something else, as K does in 5K. So are cents, which change the size. */
function isCurrency(label: string): boolean {
  if (/^[A-Z]{0,3}(?![¢₥])\p{Sc}$/u.test(label)) return true;
  currencies ??= new Set(
    Intl.supportedValuesOf('currency').flatMap((currency) => [
      currency,
      new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
        .formatToParts(1)
        .find((part) => part.type === 'currency')!.value,
    ]),
  );
  return (
    /^[円元원]$/.test(label) || (!/^([a-z]|KM)\.?$/i.test(label) && currencies.has(label.replace(/\.$/, '')))
  );
}

/** Takes the labels off both ends of a text, and gives what is left with the signs and brackets still in place. */
function stripLabels(text: string, notation: Notation): string {
  const labels = notation.labels();
  if (!labels) {
    const [all, signs, label] = /^([-+( ]*)([^-+()\d., ]+)/.exec(text) ?? [];
    // A dot straight after letters is the abbreviation's, as in Rs.500. After $ it is the decimal mark.
    if (label && isCurrency(label))
      text = signs + text.slice(all!.length).replace(/^\./, /\p{L}$/u.test(label) ? '' : '.');
    return text.replace(/[^-+()\d., ]+\.?(?=[-) ]*$)/, (last) => (isCurrency(last) ? '' : last));
  }
  const lower = (label: string) => tidy(label, notation).toLowerCase();
  const words = labels.flatMap((label) => [lower(label), lower(label).replace(/\.$/, '')]);
  text = text.toLowerCase();
  for (const word of words.sort((a, b) => b.length - a.length)) {
    let at = text.indexOf(word);
    if (!/^[-+( ]*$/.test(text.slice(0, at))) at = text.lastIndexOf(word);
    const [before, after] = [text.slice(0, at), text.slice(at + word.length)];
    if (at >= 0 && (/^[-+( ]*$/.test(before) || /^[-) ]*$/.test(after))) text = before + after;
  }
  return text;
}

/** Reads a whole text, as written. Nothing that could affect sign or size is passed over. */
export function readText(whole: string, notation: Notation): Decimal | Problem {
  if (whole.trim().length > 4 * MAX_DIGITS) return unreadable('tooLong');
  const text = tidy(whole.trim(), notation);
  const symbol = toAscii(notation.exponent, notation);
  const toBody = (part: string) =>
    part
      .replace(symbol, 'e')
      .replace(/ ?[×x·] ?10\^|E/, 'e')
      .trim();
  // On a Swiss or Dutch price tag, 12.- is twelve even.
  const even = /\d[.,] ?-/.test(text);

  for (const negative of even ? [false] : [true, false]) {
    const [prefix, suffix] = notation[negative ? 'negative' : 'positive'].map((affix) =>
      tidy(affix, notation),
    );
    const body = toBody(text.slice(prefix!.length, text.length - suffix!.length));
    if (text.startsWith(prefix!) && text.endsWith(suffix!) && BODY.test(body))
      return readBody(negative, body, notation);
  }
  const signed = toBody(stripLabels(text, notation));
  const [, open, lead, body = '', trail, close] = /^(\(?) *([-+]?) *(.*?) *(-?) *(\)?)$/s.exec(signed)!;
  if (!open !== !close || [open, lead, trail].filter(Boolean).length > 1) return unreadable('syntax');
  return trail && even
    ? unreadable('ambiguous')
    : readBody(!!open || !!trail || lead === '-', body, notation);
}
