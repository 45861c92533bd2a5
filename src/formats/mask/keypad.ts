import { graphemes } from '../../text/graphemes.js';
import type { Format } from '../format.js';
import { isWord } from './align.js';
import type { MaskOptions } from './options.js';
import type { Part, Pattern } from './pattern.js';
import type { Patterns } from './read.js';

// Which on-screen keyboard has every key that a mask needs.

export const DIGITS = '1234567890';
export const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Whether the slots take digits and nothing else, as far as a sample of other characters shows. */
export function takesDigits(patterns: Patterns, { validCharacters }: MaskOptions): boolean {
  const others = graphemes(validCharacters ?? `${LETTERS} .,:-+*#/_`).filter((key) => !/\d/.test(key));
  return [...new Set(patterns.flat().map((part) => part.accept))].every(
    (accept) => !accept || ([...DIGITS].some(accept) && !others.some(accept)),
  );
}

/** The literals that may have to be typed, since only they end a group whose length varies. */
function endsOfGroups(pattern: Pattern): Part[] {
  const from = Math.min(...pattern.map(({ skip }, at) => (skip ? at + skip + 1 : Infinity)));
  return pattern
    .slice(
      from,
      pattern.findLastIndex((part) => part.accept),
    )
    .filter((part) => part.key);
}

/** Whether two masks of a list differ in their separators alone, as `#.##` and `##.#` do. */
function haveSameLength(patterns: Patterns): boolean {
  const lengths = new Set(patterns.map((pattern) => pattern.filter((part) => part.accept).length));
  return lengths.size < patterns.length && !patterns.flat().some((part) => part.differs);
}

/** The keypad for a mask of digits. An iPhone's `numeric` has no separator, and its `decimal` has one, which serves for any. */
export function keypadFor(patterns: Patterns): Format<string>['inputMode'] {
  const ends = patterns.flatMap(endsOfGroups);
  if (ends.some((part) => isWord(part.key))) return undefined;
  if (ends.length || haveSameLength(patterns)) return 'decimal';
  return patterns[0]![0]!.key === '+' ? 'tel' : 'numeric';
}
