import { cachedFromIntl } from '../cache.js';
import type { Format } from '../format.js';
import { localeData } from '../locale/data.js';
import { warnOfUnknown } from '../unknown-options.js';
import { isoDigits, minorDigits } from './currency.js';
import {
  numberFormat,
  type NumberEntryOptions,
  type NumberKind,
  type NumberKinds,
  type Numeric,
} from './engine.js';
import { INTL_FRACTION, learnNotation, textOf } from './intl.js';
import { labelsOf } from './labels.js';
import { REGISTER } from './register.js';
import { marksFor, withMarks, type SeparatorOptions } from './separators.js';

/** The options of `Intl.NumberFormat`, such as `style`, `currency` and `maximumFractionDigits`, and these. */
export interface NumberOptions<Kind extends NumberKind = NumberKind>
  extends NumberEntryOptions<Kind>, SeparatorOptions, Intl.NumberFormatOptions {
  /**
   * The value, the bounds, the step and the plain text count the currency's smallest unit, so that $19.99 is 1999. `true`
   * takes the number of its decimal places from ISO 4217, and a number gives it.
   */
  readonly minorUnits?: boolean | number | undefined;
}

export const OPTIONS = `locale as entry groupSeparator decimalSeparator minorUnits style currency currencyDisplay currencySign unit
  unitDisplay notation compactDisplay signDisplay useGrouping numberingSystem localeMatcher minimumIntegerDigits
  minimumFractionDigits maximumFractionDigits minimumSignificantDigits maximumSignificantDigits roundingMode
  roundingIncrement roundingPriority trailingZeroDisplay`;

/** The code for money, units, separators and register entry. The default format has none of those options, nor has its bundle this code. */
const EXTRAS = { till: REGISTER, minorDigits, isoDigits, labelsOf, marksFor };

function makeNumber(options: NumberOptions, extras: typeof EXTRAS | undefined): Format<Numeric> {
  warnOfUnknown('number', options, OPTIONS);
  const { style = 'decimal', notation = 'standard', minimumFractionDigits } = options;
  const limited =
    options.maximumFractionDigits ??
    options.maximumSignificantDigits ??
    options.minimumSignificantDigits ??
    options.roundingIncrement ??
    options.roundingPriority;
  const open = style === 'decimal' && notation === 'standard' && limited === undefined;
  const register = options.entry === 'register';
  const places = minimumFractionDigits ?? (options.as === 'bigint' ? 0 : 2);
  const digits = register
    ? { minimumFractionDigits: places, maximumFractionDigits: places }
    : { maximumFractionDigits: INTL_FRACTION };
  const minor = extras?.minorDigits(options);
  const ownPlaces =
    typeof options.minorUnits === 'number' && (limited ?? minimumFractionDigits) === undefined;
  const intl = {
    ...options,
    ...(open && digits),
    ...(ownPlaces
      ? { minimumFractionDigits: minor, maximumFractionDigits: minor }
      : extras?.isoDigits(options)),
    ...(options.groupSeparator === '' && { useGrouping: false }),
  };

  const locale = localeData(options.locale);
  const formatter = new Intl.NumberFormat(locale.intl, intl);
  const learned = learnNotation(formatter, locale, intl, open && !register, extras);
  const hasOwnMarks = !!(options.groupSeparator || options.decimalSeparator || locale.row);
  const print = (value: Numeric) => {
    // Seventeen digits that start within three places of the mark still fit Intl's limit.
    const fits = typeof value === 'number' && (!open || value === 0 || Math.abs(value) >= 1e-3);
    if (!fits && notation !== 'compact') return undefined;
    return hasOwnMarks
      ? textOf(withMarks(formatter.formatToParts(value as number), learned))
      : formatter.format(value as number);
  };
  const localize = (other: string) => cachedNumber({ ...options, locale: other }, extras);
  return numberFormat(
    learned,
    { ...options, minor, till: extras?.till },
    { localize, recipe: ['number', options] },
    print,
  );
}

/** `number`, which needs the `extras` for any option but `locale` and `as`. */
export const cachedNumber = (options: NumberOptions, extras?: typeof EXTRAS): Format<Numeric> =>
  cachedFromIntl(['number', options], () => makeNumber({ ...options }, extras));

/** Numbers as `Intl.NumberFormat` writes them, with exact arithmetic, live grouping and a careful reader. */
export function number<Kind extends NumberKind = 'number'>(
  options: NumberOptions<Kind> = {},
): Format<NumberKinds[Kind]> {
  return cachedNumber(options, EXTRAS) as Format<NumberKinds[Kind]>;
}
