import { graphemes } from '../../text/graphemes.js';
import { unreadable, type Problem } from '../format.js';
import { foldCharacters, normalise } from '../../text/normalise.js';
import {
  align,
  BARE,
  EXACT,
  GAPS,
  IGNORE,
  isSeparator,
  SUPPLY,
  SWAP,
  WHOLE,
  type Alignment,
  type Freedom,
} from './align.js';
import { hasRival } from './doubt.js';
import { kindsOf, type Pattern } from './pattern.js';

/** A mask's alternatives, in order. */
export type Patterns = readonly Pattern[];

/** The characters of a text, unless there are so many more than any alternative holds that none can fit. */
function charactersOf(patterns: Patterns, text: string, fold = foldCharacters): string[] | undefined {
  const most = 2 * patterns.reduce((longest, { length }) => Math.max(longest, length), 0) + 64;
  const characters = text.length > most * 16 ? undefined : graphemes(fold(text));
  return characters && characters.length <= most ? characters : undefined;
}

/** Tries each freedom in turn, and gives the first alternative that is complete, or else the first that fits. */
function search(
  patterns: Patterns,
  characters: readonly string[] | undefined,
  freedoms: Freedom[],
  start = 0,
): Alignment | undefined {
  if (!characters) return undefined;
  for (const freedom of freedoms) {
    let first: Alignment | undefined;
    for (const pattern of patterns) {
      const found = align(pattern, characters, freedom, start);
      if (found?.complete) return found;
      first ??= found;
    }
    if (first) return first;
  }
  return undefined;
}

/** Reads a text that the mask wrote, finished or not. */
export const readShown = (patterns: Patterns, text: string) =>
  search(patterns, charactersOf(patterns, text), [WHOLE | EXACT, EXACT]);

/** Reads a text that has all of the mask's literals up to its last character. */
export const readLaidOut = (patterns: Patterns, text: string) =>
  search(patterns, charactersOf(patterns, text), [WHOLE, 0]);

/** Reads such a text, in which slots may be empty. */
export const readWithGaps = (patterns: Patterns, text: string, freedom: Freedom = 0) =>
  search(patterns, charactersOf(patterns, text), [GAPS | freedom]);

/** Reads keys in the order in which they were typed. */
export const readTyped = (patterns: Patterns, text: string) =>
  search(patterns, charactersOf(patterns, text), [SUPPLY]);

/** Reads a value, with all of its literals or none. Where values keep them, a digit that could choose does. */
export function readValue(patterns: Patterns, value: string, keepLiterals?: boolean): Alignment | undefined {
  const chosen = keepLiterals && patterns.flat().some((part) => part.chooses) ? [WHOLE | SUPPLY] : [];
  const freedoms = [WHOLE | EXACT, ...chosen, WHOLE | SUPPLY | BARE, WHOLE];
  return search(patterns, charactersOf(patterns, value), freedoms);
}

/** Reads a text from elsewhere. Its own grouping is believed first, and ignored only if nothing else fits. */
export function readImport(patterns: Patterns, text: string, start = 0): Alignment | undefined {
  const characters = charactersOf(patterns, text.trim(), normalise);
  if (!characters) return undefined;
  const grouped = characters.some((character) => isSeparator(character));
  const loose = SWAP | SUPPLY;
  const freedoms = [WHOLE | EXACT, WHOLE | (grouped ? SWAP : SUPPLY), loose, loose | IGNORE];
  let found = search(patterns, characters, freedoms, start);
  // 192168 can be cut into four numbers in many ways. None of them is believed over the way that it would be typed.
  if (!grouped && found?.complete && hasRival(found)) found = search(patterns, characters, [SUPPLY], start);
  // A text of nothing but stray separators is not the same as no text.
  return start || !characters.length || found?.cells.some((cell) => cell.input >= 0) ? found : undefined;
}

/** What is wrong with a text that is not a complete entry. */
export function problemWith(patterns: Patterns, text: string, found?: Alignment): Problem {
  if (found) return unreadable(found.complete ? 'syntax' : 'incomplete');
  const characters = charactersOf(patterns, text.trim());
  const overflows = (pattern: Pattern) => {
    const slots = pattern.filter((part) => part.accept);
    const counts = (character: string) =>
      !isSeparator(character) || kindsOf(pattern).some((part) => part.accept?.(character));
    return !characters || characters.filter(counts).length > slots.length;
  };
  return unreadable(patterns.every(overflows) ? 'tooLong' : 'syntax');
}
