import { joinPieces } from '../../text/draft.js';
import { magnitude, plain, shift, splitDigits, toDecimal, type Decimal } from '../../values/decimal.js';
import type { LocaleData } from '../locale/data.js';
import { anyCurrency, type labelsOf } from './labels.js';
import { layOut, markOf, signOf, type Affixes, type Notation } from './notation.js';
import { toLabels } from './read.js';
import { withMarks, type marksFor, type SeparatorOptions } from './separators.js';

type Parts = Intl.NumberFormatPart[];
type Piece = readonly [text: string, entered: boolean];

/** The most fraction digits that every engine's `Intl` takes, and the size at which it starts to say ∞. */
export const INTL_FRACTION = 20;
const INTL_MAGNITUDE = 300;

const NUMERAL = /^(integer|group|decimal|fraction|exponent)/;
export const textOf = (parts: Parts): string => parts.map((part) => part.value).join('');
const find = (parts: Parts, type: string) => parts.find((part) => part.type === type)?.value;
const exactly = (value: Decimal) => plain(value) as Intl.StringNumericLiteral;

/** Splits a text into pieces of which only the first `entered` character counts as entered. */
function around(text: string, entered: string | undefined): Piece[] {
  const at = entered ? text.indexOf(entered) : -1;
  if (at < 0) return [[text, false]];
  return [
    [text.slice(0, at), false],
    [entered!, true],
    [text.slice(at + entered!.length), false],
  ];
}

function affixesOf(parts: Parts): Affixes {
  const isNumeral = (part: Intl.NumberFormatPart) => NUMERAL.test(part.type);
  return [
    textOf(parts.slice(0, parts.findIndex(isNumeral))),
    textOf(parts.slice(parts.findLastIndex(isNumeral) + 1)),
  ];
}

function groupingOf(formatter: Intl.NumberFormat, scale: number): Notation['grouping'] {
  const sizes = (length: number) =>
    formatter
      .formatToParts(10 ** (length - 1 - scale))
      .filter((part) => part.type === 'integer')
      .map((part) => [...part.value].length);
  const [last = 3, others] = sizes(12).reverse();
  return others ? [last, others, last + (sizes(last + 1).length > 1 ? 1 : 2)] : [3, 3, Infinity];
}

/** Learns how a formatter writes. `unlimited` lifts its limit on fraction digits. A style or a separator needs the `extras`. */
export function learnNotation(
  formatter: Intl.NumberFormat,
  { intl: locale, row, isLacking, isUnknown = false }: LocaleData,
  options: Intl.NumberFormatOptions & SeparatorOptions,
  unlimited: boolean,
  extras?: { readonly labelsOf: typeof labelsOf; readonly marksFor: typeof marksFor },
): Notation {
  const resolved = formatter.resolvedOptions();
  const { numberingSystem, style, maximumSignificantDigits, maximumFractionDigits = 0 } = resolved;
  const using = (more: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { numberingSystem, ...more });
  const scale = style === 'percent' ? 2 : 0;
  const scientific = resolved.notation === 'scientific' || resolved.notation === 'engineering';
  const bare = using({ notation: 'scientific' }).formatToParts(-1.5);
  // Money has marks of its own in some locales, and the sign must show while editing.
  const signDisplay = resolved.signDisplay === 'never' ? 'auto' : resolved.signDisplay;
  const styled = using({ ...options, notation: 'standard', signDisplay });
  const { currency, unit } = options;
  const sample = using({ style, currency, unit, useGrouping: true, minimumFractionDigits: 1 }).formatToParts(
    1e7,
  );
  const own = { group: find(sample, 'group') ?? ',', decimal: find(sample, 'decimal') ?? '.' };
  // The table has the marks of Latin digits.
  const isListed = row && numberingSystem === 'latn' && (isLacking || find(bare, 'decimal') !== row[1]);
  const local = isListed ? { group: row[0]!, decimal: row[1]! } : own;
  const marks = extras?.marksFor(local, options, !!locale) ?? local;
  const [positive, negative] = [affixesOf(styled.formatToParts(100)), affixesOf(styled.formatToParts(-100))];
  let rounder: Intl.NumberFormat | undefined;
  let labels: string[] | undefined;
  let currencies: Set<string> | undefined;

  const notation: Notation = {
    digits: [...using({ useGrouping: false }).format(9876543210)].reverse(),
    ...marks,
    exponent: find(bare, 'exponentSeparator') ?? 'E',
    minus: find(bare, 'minusSign')?.replace(/\p{Cf}/gu, '') ?? '-',
    grouping: groupingOf(styled, scale),
    padded: resolved.minimumIntegerDigits > 3,
    positive,
    negative,
    sign: signOf(positive, negative)!,
    scale,
    maxFraction: unlimited || scientific || maximumSignificantDigits ? Infinity : maximumFractionDigits,
    scientific,
    isGuess: isUnknown && !options.decimalSeparator,
    labels: () =>
      style === 'decimal'
        ? undefined
        : (labels ??= toLabels(
            extras!.labelsOf(locale, options).map((label) => label.toLowerCase()),
            notation,
          )),
    currencies: () => (currencies ??= new Set(toLabels(anyCurrency(locale), notation))),

    round(written) {
      const fits = !maximumSignificantDigits && -written.exponent <= maximumFractionDigits;
      if (unlimited || scientific || magnitude(written) > INTL_MAGNITUDE) return written;
      if (fits && (resolved.roundingIncrement ?? 1) === 1) return written;
      rounder ??= new Intl.NumberFormat('en', {
        ...(resolved as Intl.NumberFormatOptions),
        style: 'decimal',
        notation: 'standard',
        numberingSystem: 'latn',
        signDisplay: 'auto',
        useGrouping: false,
      });
      return toDecimal(rounder.format(exactly(written)));
    },

    write(value) {
      const beyond = magnitude(value) > INTL_MAGNITUDE || (unlimited && -value.exponent > INTL_FRACTION);
      const parts = beyond ? [] : withMarks(formatter.formatToParts(exactly(value)), marks);
      // Some languages have a word for "two metres" and write no digit, and 1.2K has too few to edit.
      if (
        !find(parts, 'integer') ||
        find(parts, 'compact') ||
        (value.negative && signDisplay !== resolved.signDisplay)
      ) {
        const [integer, fraction] = splitDigits(shift(value, scale));
        return layOut(notation, value.negative, (integer || '0') + (fraction && markOf(notation) + fraction));
      }
      let sign = value.negative ? notation.sign.character : undefined;
      return joinPieces(
        parts.flatMap(({ type, value: text }): Piece[] => {
          if (type === 'exponentSeparator')
            return [
              [text.slice(0, -1), false],
              [text.slice(-1), true],
            ];
          if (type === 'exponentMinusSign') return around(text, notation.minus);
          if (NUMERAL.test(type)) return [[text, type !== 'group']];
          const pieces = around(text, type === 'minusSign' || type === 'literal' ? sign : undefined);
          if (pieces.length > 1) sign = undefined;
          return pieces;
        }),
      );
    },
  };
  return notation;
}
