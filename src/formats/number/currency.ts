import { advice, inDevelopment, warnOnce, wrongOption } from '../../messages/mistakes.js';
import { DISPUTED, PLACES } from './currency-table.js';
import { INTL_FRACTION } from './intl.js';

// Engines give HUF, IDR and others different numbers of decimal places. Here each has that of ISO 4217.

interface MoneyOptions extends Intl.NumberFormatOptions {
  readonly minorUnits?: boolean | number | undefined;
  readonly entry?: string | undefined;
}

const placesOf = (currency: string): number =>
  Number(Object.keys(PLACES).find((places) => PLACES[places]!.includes(currency.toUpperCase())) ?? 2);

/** The power of ten between an amount and the value, which is 2 for cents. `undefined` if the value is the amount. */
export function minorDigits({ minorUnits, style, currency = '' }: MoneyOptions): number | undefined {
  if (minorUnits === undefined || minorUnits === false) return undefined;
  if (style !== 'currency') wrongOption('minorUnits', advice(`given with style: 'currency'`), minorUnits);
  if (minorUnits === true) return placesOf(currency);
  const isCount = Number.isInteger(minorUnits) && minorUnits >= 0 && minorUnits <= INTL_FRACTION;
  return isCount
    ? minorUnits
    : wrongOption('minorUnits', advice('true, or a number of decimal places'), minorUnits);
}

/** The options that give a currency its decimal places, where this engine's `Intl` would give it others. */
export function isoDigits(options: MoneyOptions): Intl.NumberFormatOptions | undefined {
  const { style, currency, notation = 'standard', minimumFractionDigits: least } = options;
  if (style !== 'currency') return undefined;
  const own = new Intl.NumberFormat('en', { style, currency }).resolvedOptions().maximumFractionDigits;
  const [code, places] = [currency!.toUpperCase(), placesOf(currency!)];
  const isOpen = options.maximumFractionDigits === undefined && notation === 'standard';
  inDevelopment(() => {
    const isCounted = isOpen && (options.entry === 'register' || options.roundingIncrement);
    if ((own !== places || DISPUTED.includes(code)) && (options.minorUnits === true || isCounted))
      warnOnce(
        `${code} has ${places} decimal places in ISO 4217, and engines differ. Check stored values, and give ` +
          `${options.minorUnits === true ? 'minorUnits' : 'maximumFractionDigits'} a number.`,
      );
  });
  if (own === places || !isOpen) return undefined;
  return {
    minimumFractionDigits: least ?? places,
    maximumFractionDigits: Math.max(least ?? 0, places),
    // Forints are written whole, in an engine that knows it.
    trailingZeroDisplay: options.trailingZeroDisplay ?? (own || least ? 'auto' : 'stripIfInteger'),
  };
}
