import { isImport } from '../../text/change.js';
import { caretAfter, enteredAround, joinPieces, unshaped, type Shaped } from '../../text/draft.js';
import { adoptString, readable, unreadable, type Format, type Problem } from '../format.js';
import { normalise } from '../../text/normalise.js';

/** An identifier whose separators say nothing: the person enters its characters, and the format groups them. */
export interface Code {
  /** Takes a normalised text to the characters that count. Anything that is no separator stays. */
  strip(text: string): string;
  /** Matches a stripped text that is made of the right characters. */
  readonly alphabet: RegExp;
  /** Whether a stripped text is longer than any code that starts as it does. */
  overflows(characters: string): boolean;
  /** Whether a start has yet to say how long its code is, so that a key for it may be on the way to another length. */
  isOpen?(start: string): boolean;
  group(characters: string): Shaped;
  /** Finds fault with characters that are of the alphabet and not too many. */
  check(characters: string): Problem | null;
}

/** No code comes near this length however it is spaced, so a longer text is not looked into. */
export const MAX_TEXT = 200;

/** Puts spaces between groups of the given sizes, and of four after those. */
export function inGroups(characters: string, sizes: readonly number[] = []): Shaped {
  const pieces: [string, boolean][] = [];
  for (let at = 0, index = 0; at < characters.length; index++)
    pieces.push([at ? ' ' : '', false], [characters.slice(at, (at += sizes[index] ?? 4)), true]);
  return joinPieces(pieces);
}

/** The reading, shaping and checking that all codes share. */
export function codeFormat(code: Code): Format<string> {
  const strip = (text: string) => (text.trim().length > MAX_TEXT ? text : code.strip(normalise(text)));
  const misfit = (characters: string): Problem | null => {
    if (characters.length > MAX_TEXT) return unreadable('tooLong');
    if (!code.alphabet.test(characters)) return unreadable('syntax');
    return code.overflows(characters) ? unreadable('tooLong') : null;
  };
  const check = (value: string) => misfit(value) ?? code.check(value);
  const draft = (value: string) => (misfit(value) ? unshaped(value) : code.group(value));

  return {
    direction: 'ltr',
    singleLine: true,
    adopt: adoptString,
    check: (value) => (value ? check(value) : null),
    draft,
    format: (value) => draft(value).text,
    parse(text) {
      const characters = strip(text);
      return check(characters) ?? readable(characters);
    },
    shape(change, added) {
      const [start, right] = enteredAround(change, added);
      const left = start + change.insert;
      const characters = strip(left + right);
      // An import of nothing but separators is not the same as no text.
      if (!characters && isImport(change)) return unshaped(left, right);
      if (!misfit(characters)) return caretAfter(code.group(characters), strip(left).length);
      // A key that spoils a sound draft is refused. Any other text stays as it is, to be mended.
      const spoils = change.insert && !isImport(change) && !misfit(strip(start + right));
      const mayYetFit = right && code.alphabet.test(characters) && code.isOpen?.(strip(left));
      return spoils && !mayYetFit ? null : unshaped(left, right);
    },
  };
}
