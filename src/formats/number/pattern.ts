import { wrongOption } from '../../messages/mistakes.js';
import { magnitude, roundHalfEven, shift, splitDigits, type Decimal } from '../../values/decimal.js';
import type { Format } from '../format.js';
import { localeData } from '../locale/data.js';
import { patternError } from '../pattern-error.js';
import { warnOfUnknown } from '../unknown-options.js';
import { numberFormat, type NumberEntryOptions, type NumberKind, type NumberKinds } from './engine.js';
import { learnNotation } from './intl.js';
import { currencySign, labelsOf } from './labels.js';
import { layOut, markOf, signOf, type Affixes, type Notation } from './notation.js';
import { toLabels } from './read.js';
import { REGISTER } from './register.js';

/** The options of `numberPattern`. */
export interface NumberPatternOptions<Kind extends NumberKind = NumberKind> extends NumberEntryOptions<Kind> {
  /** The ISO 4217 code that `¤` stands for. */
  readonly currency?: string | undefined;
}

/** What the digit part of a pattern asks for. */
interface Digits {
  readonly minInteger: number;
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysPoint: boolean;
  readonly groupSize: number;
  /** Zero if the pattern has no exponent. */
  readonly exponentDigits: number;
}

function readDigits(source: string, fail: (problem: string, offset: number) => never): Digits {
  const [matched, grouped = '', point, fraction = '', exponent = ''] =
    /^([#,]*[0,]*)(?:(\.)(0*#*))?(?:E(0+))?/.exec(source)!;
  const integer = grouped.replaceAll(',', '');
  if (matched.length < source.length) fail(`"${source[matched.length]}" cannot come here`, matched.length);
  if (!integer && !fraction) fail('a digit, 0 or #, is needed', 0);
  if (grouped.endsWith(',')) fail('a digit must follow ","', grouped.length - 1);
  const zeros = (part: string) => part.replaceAll('#', '').length;
  // DecimalFormat reads #.## as 0.## and .## as .0#.
  const noZero = !!point && !zeros(integer + fraction);
  return {
    minInteger: noZero && integer ? 1 : zeros(integer),
    maxInteger: integer.length,
    minFraction: noZero && !integer ? 1 : zeros(fraction),
    maxFraction: fraction.length,
    alwaysPoint: !!point && !(integer && fraction),
    groupSize: grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0,
    exponentDigits: exponent.length,
  };
}

function readPattern(pattern: string, symbol: (character: string) => string) {
  const fail = (problem: string, at: number) => patternError('number pattern', pattern, at, problem);
  let at = 0;
  let scale = 0;

  function readAffix(negative: boolean): string {
    let affix = '';
    while (at < pattern.length && !/[#0,.;]/.test(pattern[at]!)) {
      const [token, quoted] =
        /^(?:''|'((?:[^']|'')*)'|¤¤|[^'])/.exec(pattern.slice(at)) ?? fail('the quote is not closed', at);
      if (!negative && (token === '%' || token === '‰')) {
        if (scale) fail('only one of % and ‰ is allowed', at);
        scale = token === '%' ? 2 : 3;
      }
      affix += token === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? symbol(token));
      at += token.length;
    }
    return affix;
  }

  function readSide(negative: boolean): { affixes: Affixes; digits: Digits } {
    const prefix = readAffix(negative);
    const start = at;
    const [source] = /^[#0,.]*(E[#0,.]+|E$)?/.exec(pattern.slice(at))!;
    // Only the affixes of a negative pattern count.
    const digits = readDigits(negative ? '0' : source, (problem, offset) => fail(problem, start + offset));
    at += source.length;
    return { affixes: [prefix, readAffix(negative)], digits };
  }

  const { affixes: positive, digits } = readSide(false);
  const negativeAt = pattern[at] === ';' ? ++at : at;
  let negative = at < pattern.length && pattern[at - 1] === ';' ? readSide(true).affixes : positive;
  if (at < pattern.length) fail(`"${pattern[at]}" has to be in quotes here`, at);
  if (negative.join(';') === positive.join(';')) negative = [symbol('-') + positive[0], positive[1]];
  const sign = signOf(positive, negative) ?? fail('the negative pattern needs a sign of its own', negativeAt);
  return { positive, negative, sign, digits, scale };
}

function fixedBody(written: Decimal, digits: Digits, mark: string): string {
  const [integer, fraction] = splitDigits(roundHalfEven(written, digits.maxFraction));
  const after = fraction.padEnd(digits.minFraction, '0');
  const before = integer.padStart(digits.minInteger, '0') || (after ? '' : '0');
  return before + (after || digits.alwaysPoint ? mark + after : '');
}

function scientificBody(written: Decimal, digits: Digits, mark: string): string {
  const { minInteger, maxInteger } = digits;
  const rounded = roundHalfEven(written, maxInteger + digits.maxFraction - magnitude(written));
  // With more integer places than zeros, the exponent is a multiple of their number: engineering notation.
  const engineering = maxInteger > 1 && maxInteger > minInteger;
  const size = magnitude(rounded);
  let exponent = engineering ? Math.floor((size - 1) / maxInteger) * maxInteger : size - minInteger;
  const integerLength = rounded.digits ? size - exponent : engineering ? 1 : minInteger;
  if (!rounded.digits) exponent = 0;
  const all = rounded.digits.padEnd(Math.max(minInteger + digits.minFraction, integerLength, 1), '0');
  const fraction = all.slice(integerLength);
  const power = (exponent < 0 ? '-' : '') + String(Math.abs(exponent)).padStart(digits.exponentDigits, '0');
  return `${all.slice(0, integerLength)}${fraction || digits.alwaysPoint ? mark + fraction : ''}e${power}`;
}

/** The engine of `number`, from a pattern of Java's `DecimalFormat`. It rounds half to even. */
export function numberPattern<Kind extends NumberKind = 'number'>(
  pattern: string,
  options: NumberPatternOptions<Kind> = {},
): Format<NumberKinds[Kind]> {
  warnOfUnknown('numberPattern', options, 'locale as entry currency');
  if (typeof pattern !== 'string') wrongOption('pattern', 'a string such as "#,##0.00"', pattern);
  const { currency } = options;
  const data = localeData(options.locale);
  const locale = data.intl;
  const local = learnNotation(new Intl.NumberFormat(locale), data, {}, true);
  const { positive, negative, sign, digits, scale } = readPattern(pattern, (token) => {
    if (token[0] !== '¤') return token === '-' ? local.minus : token;
    if (!currency) wrongOption('currency', 'an ISO 4217 code such as "USD" when the pattern has ¤', currency);
    return currencySign(locale, currency, token === '¤' ? 'symbol' : 'code');
  });
  const { groupSize, maxFraction } = digits;
  const scientific = digits.exponentDigits > 0;
  const own = positive.filter((label) => /[^\s+]/.test(label));
  const takesAnyCurrency = !own.length && !currency && !/[^-−()\s]/.test(negative.join(''));
  let labels: string[] | undefined;

  const notation: Notation = {
    ...local,
    positive,
    negative,
    sign,
    scale,
    scientific,
    grouping: groupSize ? [groupSize, groupSize, groupSize + 1] : [3, 3, Infinity],
    padded: groupSize > 0 && digits.minInteger > groupSize,
    maxFraction: scientific ? Infinity : maxFraction,
    labels() {
      if (takesAnyCurrency) return undefined;
      return (labels ??= toLabels(
        [...own, ...(currency ? labelsOf(locale, { style: 'currency', currency }) : [])].map((label) =>
          label.toLowerCase(),
        ),
        notation,
      ));
    },
    round: (written) => (scientific ? written : roundHalfEven(written, maxFraction)),
    write(value) {
      const body = (scientific ? scientificBody : fixedBody)(shift(value, scale), digits, markOf(notation));
      return layOut(notation, value.negative, body);
    },
  };
  const localize = (other: string) => numberPattern<NumberKind>(pattern, { ...options, locale: other });
  const recipe = ['numberPattern', pattern, options] as const;
  return numberFormat(notation, { ...options, till: REGISTER }, { localize, recipe }) as Format<
    NumberKinds[Kind]
  >;
}
