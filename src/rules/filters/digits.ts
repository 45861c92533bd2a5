import { foldCharacters } from '../../text/normalise.js';
import { wrongOption } from '../../messages/mistakes.js';
import { RULES } from '../../messages/english/rules.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import type { EditFilter } from '../../text/change.js';
import { contextOf } from '../context.js';
import { piecesBefore, proposalOf, type Pieces } from '../entry.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

/** The options of `digitLimits`. */
export interface DigitLimitOptions extends FilterOptions {
  /** The most digits before the decimal separator. */
  readonly integer?: number | undefined;
  /** The most digits after it. */
  readonly fraction?: number | undefined;
  /** The default is the format's own, or else `'.'`. */
  readonly decimalMark?: string | undefined;
}

const digitsIn = (text: string): number => text.replace(/\D/g, '').length;

/** The entry, with a mark that the person did not enter if it stands between digits, as a till's or a mask's does. */
function numberIn(pieces: Pieces, mark: string): string {
  const last = pieces.findLastIndex(([text, entered]) => entered && /\p{Nd}/u.test(text));
  let begun = false;
  const kept = pieces.map(([text, entered], index) => {
    begun ||= /\p{Nd}/u.test(text);
    return entered || (text === mark && begun && index < last) ? text : '';
  });
  return foldCharacters(kept.join(''));
}

function reasonFor(integer: number, fraction: number): Phrase {
  if (fraction === Infinity) return phrase(RULES, 'filter.integerDigits', { count: integer });
  if (integer === Infinity) return phrase(RULES, 'filter.fractionDigits', { count: fraction });
  return phrase(RULES, fraction === 1 ? 'filter.digitsAndOneDecimal' : 'filter.digits', {
    count: integer,
    fraction,
  });
}

/**
 * Limits the digits either side of one decimal separator, and lets other characters pass. The separator passes even where
 * no digit may follow it, because refusing it would turn a typed 1.5 into 15.
 */
export function digitLimits(options: DigitLimitOptions): EditFilter {
  const { integer = Infinity, fraction = Infinity, decimalMark } = options ?? {};
  for (const [name, limit] of Object.entries({ integer, fraction }))
    if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0))
      wrongOption(name, 'a whole number from 0 up', limit);
  if (integer === Infinity && fraction === Infinity)
    wrongOption('integer', 'given, or else "fraction"', undefined);
  if (decimalMark !== undefined && (typeof decimalMark !== 'string' || !/^\P{Nd}$/u.test(decimalMark)))
    wrongOption('decimalMark', 'one character that is not a digit', decimalMark);

  /** How far a text is over each limit. */
  function excess(pieces: Pieces, mark: string): number[] {
    const [whole = '', ...rest] = numberIn(pieces, mark).split(foldCharacters(mark));
    return [digitsIn(whole) - integer, digitsIn(rest.join('')) - fraction, rest.length - 1];
  }
  return defineFilter(
    (change) => {
      const mark = decimalMark ?? contextOf(change).format?.decimalMark ?? '.';
      const before = excess(piecesBefore(change), mark);
      const over = (by: number, index: number) => by > 0 && (!!change.insert || by > before[index]!);
      return proposalOf(change).judged.some((pieces) => excess(pieces, mark).some(over)) ? null : change;
    },
    options,
    reasonFor(integer, fraction),
  );
}
