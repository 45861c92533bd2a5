import { isWord } from './align.js';
import type { Part, Pattern } from './pattern.js';

const holdsCharacter = (part: Part): boolean => !!part.accept || isWord(part.key);

/** Marks the literal letters and digits that tell a list's alternatives apart, as the 4 of `4###` beside `3###`. */
export function tellApart(patterns: readonly Pattern[]): readonly Pattern[] {
  const rows = patterns.map((pattern) => pattern.filter(holdsCharacter));
  return patterns.map((pattern) => {
    let place = -1;
    let inCode = false;
    return pattern.map((part) => {
      inCode = part.key === '+' || (inCode && isWord(part.key));
      if (holdsCharacter(part)) place++;
      if (!isWord(part.key) || rows.every((row) => !row[place] || row[place]!.key === part.key)) return part;
      return { ...part, differs: true, chooses: !inCode && /\d/.test(part.key!) };
    });
  });
}
