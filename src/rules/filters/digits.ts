import { foldCharacters } from '../../text/normalise.js';
import { wrongOption } from '../../messages/mistakes.js';
import { proposedText, type EditFilter } from '../../text/change.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

export interface DigitLimitOptions extends FilterOptions {
  /** The most digits before the decimal mark. */
  readonly integer?: number | undefined;
  /** The most digits after it. */
  readonly fraction?: number | undefined;
  /** The default is `'.'`. */
  readonly decimalMark?: string | undefined;
}

const digitsIn = (text: string): number => text.replace(/\D/g, '').length;

/**
 * Limits the digits either side of the decimal mark, and allows one mark. The mark passes even where no digit may
 * follow it, because refusing it would turn a typed 1.5 into 15.
 */
export function digitLimits(options: DigitLimitOptions): EditFilter {
  const { integer = Infinity, fraction = Infinity, decimalMark = '.' } = options ?? {};
  for (const [name, limit] of Object.entries({ integer, fraction }))
    if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0))
      wrongOption(name, 'a whole number from 0 up', limit);
  if (integer === Infinity && fraction === Infinity)
    wrongOption('integer', 'given, or else "fraction"', undefined);
  if (typeof decimalMark !== 'string' || !/^\P{Nd}$/u.test(decimalMark))
    wrongOption('decimalMark', 'one character that is not a digit', decimalMark);

  /** How far a text is over each limit. */
  function excess(text: string): number[] {
    const [whole = '', ...rest] = foldCharacters(text).split(foldCharacters(decimalMark));
    return [digitsIn(whole) - integer, digitsIn(rest.join('')) - fraction, rest.length - 1];
  }
  const limits = [
    integer < Infinity && `${integer} digit${integer === 1 ? '' : 's'} before`,
    fraction < Infinity && `${fraction} digit${fraction === 1 ? '' : 's'} after`,
  ];
  return defineFilter(
    (change) => {
      const before = excess(change.before.text);
      const over = (by: number, index: number) => by > 0 && (!!change.insert || by > before[index]!);
      return excess(proposedText(change)).some(over) ? null : change;
    },
    options,
    `Use at most ${limits.filter(Boolean).join(' and ')} the decimal mark.`,
  );
}
