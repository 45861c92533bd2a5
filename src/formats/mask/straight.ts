import type { Shaped } from '../../text/draft.js';
import { isWord } from './align.js';
import type { Patterns } from './read.js';

export interface Filled extends Shaped {
  /** The characters in the slots. */
  readonly bare: string;
  readonly complete: boolean;
}

/**
 * Most masks have no choice to make, and most input is letters and digits. This lays such input along such a mask
 * with no search, or gives `undefined` for the search to decide. It is `undefined` itself for any other mask.
 */
export function straightFiller(patterns: Patterns): ((entered: string) => Filled | undefined) | undefined {
  const pattern = patterns[0]!;
  const straight = pattern.every((part) => part.accept ?? (part.key && !isWord(part.key)));
  if (patterns.length > 1 || !straight || !pattern.at(-1)?.accept) return undefined;
  return (entered) => {
    if (!/^[a-z\d]+$/i.test(entered)) return undefined;
    let [text, bare, index] = ['', '', 0];
    const added: number[] = [];
    for (; bare.length < entered.length; index++) {
      const part = pattern[index];
      const character = part?.accept ? part.accept(entered[bare.length]!) : part?.text;
      if (character?.length !== 1) return undefined;
      if (part!.accept) bare += character;
      else added.push(text.length);
      text += character;
    }
    return { text, added, bare, complete: index === pattern.length };
  };
}
