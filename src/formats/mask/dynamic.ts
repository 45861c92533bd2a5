import { createChange, isImport, type Change } from '../../text/change.js';
import { enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { foldCharacters } from '../../text/normalise.js';
import { adoptString, unreadable, withLive, type Format } from '../format.js';
import type { MaskOptions } from './options.js';

/** Gives the mask, or the list of masks, for the letters and digits that have been entered so far. */
export type MaskChooser = (entered: string) => string | readonly string[];

interface Dynamic {
  /** The mask that a draft is in. `undefined` if the function fails, which the field reports when it meets that. */
  maskOn(draft: { readonly text: string; readonly added?: readonly number[] }): Format<string> | undefined;
}

export const isDynamic = (format: object): format is Dynamic => 'maskOn' in format;

/** No mask holds a longer text, however it is spaced. */
const LONGEST = 10_000;

const lettersAndDigits = (text: string): string =>
  foldCharacters(text.slice(0, LONGEST)).replace(/[^\p{L}\p{M}\p{N}]/gu, '');

/** The masks that a function gives as an entry starts. */
export const masksOf = (choose: MaskChooser, check: (source: ReturnType<MaskChooser>) => unknown): string[] =>
  ['', '0', '9'].flatMap((entered) => {
    try {
      const source = choose(entered);
      check(source);
      return source;
    } catch {
      // Nobody has entered this.
      return [];
    }
  });

/** A format that hands each text to the mask that `choose` gives for it. `make` makes that mask. */
export function dynamicMask(
  choose: MaskChooser,
  options: MaskOptions,
  make: (source: ReturnType<MaskChooser>) => Format<string>,
): Format<string> {
  if (options.mode !== undefined && options.mode !== 'insert')
    throw new RangeError(`Option "mode" must be "insert" for a mask function, got "${options.mode}".`);

  function chosenBy(entered: string): Format<string> {
    try {
      return make(choose(entered));
    } catch (cause) {
      // The entry may be a secret, so it is left out.
      throw new Error(`The mask function failed. ${cause instanceof Error ? cause.message : String(cause)}`, {
        cause,
      });
    }
  }

  /**
   * A mask may change a letter's case, and may have a country code that an imported text repeats. So the function is
   * asked again with what its first mask has made of the text, which is what the next key will find.
   */
  function maskFor(text: string): Format<string> {
    const entered = lettersAndDigits(text);
    const first = chosenBy(entered);
    const paste = createChange(unshaped(''), 0, 0, text, 'paste');
    const taken = entered && text.length <= LONGEST && first.shape!(paste, []);
    const held = taken ? lettersAndDigits(enteredText(taken)) : entered;
    return held && held !== entered ? chosenBy(held) : first;
  }

  /** Whether a mask has taken a text as its own, finished or not. */
  function fits(mask: Format<string>, draft: Draft | null): draft is Draft {
    const reading = draft && mask.parse(draft.text, draft.added);
    return !!reading && (reading.ok || reading.code === 'incomplete');
  }

  function shape(change: Change, added: readonly number[]): Draft | null {
    const [left, right] = enteredAround(change, added);
    const [was, is] = [enteredText({ text: change.before.text, added }), left + change.insert + right];
    if (!lettersAndDigits(is) && !isImport(change)) return (initial ?? maskFor(was)).shape!(change, added);
    const mask = maskFor(is);
    const shaped = mask.shape!(change, added);
    if (isImport(change) || !lettersAndDigits(was) || fits(mask, shaped)) return shaped;
    // A key that suits no mask is for the present one to refuse.
    return maskFor(was).shape!(change, added);
  }

  const maskOn: Dynamic['maskOn'] = ({ text, added = [] }) => {
    try {
      return maskFor(enteredText({ text, added }));
    } catch {
      return undefined;
    }
  };
  /** A function need not have a mask for an empty field. */
  const initial = maskOn({ text: '' });

  return withLive<string>(
    {
      example: options.example ?? initial?.example,
      recipe: ['mask', choose, options],
      inputMode: initial?.inputMode,
      direction: initial?.direction,
      singleLine: true,
      hint: initial?.hint,
      blank: initial?.blank,
      format: (value) => value && maskFor(value).format(value),
      parse(text, added) {
        if (text.length > LONGEST) return unreadable('tooLong');
        const isShaped = !!added?.length && options.live !== false;
        return maskFor(isShaped ? enteredText({ text, added }) : text).parse(text, added);
      },
      fromPlain: (text) => maskFor(text).fromPlain!(text),
      shape,
      ...{ maskOn },
      draft: (value) => (value || !initial ? maskFor(value) : initial).draft!(value),
      check: (value) => (value ? maskFor(value).check!(value) : null),
      adopt: adoptString,
    },
    options.live,
  );
}
