import { cachedFromIntl } from '../cache.js';
import type { Format } from '../format.js';
import {
  numberFormat,
  type NumberEntryOptions,
  type NumberKind,
  type NumberKinds,
  type Numeric,
} from './engine.js';
import { INTL_FRACTION, learnNotation } from './intl.js';

export interface NumberOptions<Kind extends NumberKind = NumberKind>
  extends NumberEntryOptions<Kind>, Intl.NumberFormatOptions {}

function makeNumber(options: NumberOptions): Format<Numeric> {
  const { locale, style = 'decimal', notation = 'standard', minimumFractionDigits } = options;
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
  const intl = open ? { ...options, ...digits } : options;

  const formatter = new Intl.NumberFormat(locale, intl);
  const print = (value: Numeric) => {
    // Seventeen digits that start within three places of the mark still fit Intl's limit.
    const fits = typeof value === 'number' && (!open || value === 0 || Math.abs(value) >= 1e-3);
    return fits || notation === 'compact' ? formatter.format(value as number) : undefined;
  };
  const learned = learnNotation(formatter, locale, intl, open && !register);
  const localize = (other: string) => number({ ...options, locale: other });
  return numberFormat(learned, options, { localize, recipe: ['number', options] }, print);
}

/** Numbers as `Intl.NumberFormat` writes them, with exact arithmetic, live grouping and a careful reader. */
export function number<Kind extends NumberKind = 'number'>(
  options: NumberOptions<Kind> = {},
): Format<NumberKinds[Kind]> {
  return cachedFromIntl(['number', options], () => makeNumber({ ...options })) as Format<NumberKinds[Kind]>;
}
