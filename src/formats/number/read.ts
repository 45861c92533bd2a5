import { decimal, isWritable, MAX_DIGITS, type Decimal } from '../../values/decimal.js';
import { unreadable, type Problem } from '../format.js';
import { isOwnGroup, markOf, signOf, toAscii, type Notation } from './notation.js';

/** What a body may consist of, finished or not. */
export const BODY = /^([\d.,' ]*)(?:e([-+]?\d*))?$/;

/** The mark that groups an integer, if it does so properly: in threes, the Indian way, or the notation's way. */
export function groupMarkOf(integer: string, { grouping }: Notation): string | undefined {
  const mark = /\D/.exec(integer)?.[0];
  if (!mark || integer[0] === '0') return undefined;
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

/** The labels in the form in which they are compared, longest first, with the negative affixes that are words. */
function wordsOf(notation: Notation): [word: string, negates: boolean][] {
  const fold = (label: string) => toAscii(label, notation).trim().toLowerCase();
  const labels = (notation.labels() ?? []).flatMap((label) => [fold(label), fold(label).replace(/\.$/, '')]);
  const words = labels.map((label): [string, boolean] => [label, false]);
  const sign = signOf(notation);
  if (sign && !/[-(]/.test(fold(sign.character))) {
    words.push([fold(notation.negative[sign.leads ? 0 : 1]), true]);
    words.push([fold(notation.negative[sign.leads ? 1 : 0]), false]);
  }
  return words.filter(([word]) => word).sort(([a], [b]) => b.length - a.length);
}

/** Takes the labels off both ends of a text, and gives what is left with the signs and brackets still in place. */
function stripLabels(text: string, notation: Notation): string {
  if (/^[-+(\s]*[\d.,' ]*(e[-+]?\d+)?[-)\s]*$/i.test(text) && !notation.labels()) return text;
  if (!notation.labels()) {
    const before = /^([-+( ]*)([^-+()\d ., ]+(?:\.(?= |\d+[.,]))?)/.exec(text);
    // A dot straight after letters is the abbreviation's, as in Rs.500. After $ it is the decimal mark.
    const dot = before && /\p{L}$/u.test(before[2]!) && text[before[0].length] === '.' ? 1 : 0;
    if (before && isCurrency(before[2]!)) return before[1] + text.slice(before[0].length + dot);
    return text.replace(/[^-+()\d ., ]+\.?(?=[-) ]*$)/, (label) => (isCurrency(label) ? '' : label));
  }
  for (const [word, negates] of wordsOf(notation)) {
    const left = negates ? '-' : '';
    const lower = text.replace(/[^İ]+/g, (part) => part.toLowerCase());
    const start = lower.indexOf(word);
    const end = lower.lastIndexOf(word);
    if (start < 0) continue;
    if (/^[-+( ]*$/.test(text.slice(0, start)))
      text = text.slice(0, start) + left + text.slice(start + word.length);
    else if (/^[-) ]*$/.test(text.slice(end + word.length)))
      text = text.slice(0, end) + left + text.slice(end + word.length);
  }
  return text;
}

/** Reads a whole text, as written. Nothing that could affect sign or size is passed over. */
export function readText(text: string, notation: Notation): Decimal | Problem {
  const folded = toAscii(text.trim(), notation).trim();
  if (folded.length > 4 * MAX_DIGITS) return unreadable('tooLong');
  const stripped = stripLabels(folded.replace(/ {2,}(?!\d)/g, ' '), notation)
    .replace(toAscii(notation.exponent, notation), 'e')
    .replace(/ ?[×x·] ?10\^|E/, 'e')
    .trim();
  const [, open, lead, body = '', trail, close] = /^(\(?) *([-+]?) *(.*?) *(-?) *(\)?)$/s.exec(stripped)!;
  if (!open !== !close || [open, lead, trail].filter(Boolean).length > 1) return unreadable('syntax');
  // On a Swiss or German price tag, 12.- is twelve even.
  if (trail && /\d[.,]$/.test(body)) return unreadable('ambiguous');
  return readBody(!!open || !!trail || lead === '-', body, notation);
}
