import { READY_MADE } from '../../messages/english/ready-made.js';
import { phrase } from '../../messages/phrase.js';
import { NOTHING_ADDED, type Shaped } from '../../text/draft.js';
import { graphemes } from '../../text/graphemes.js';
import { wrongOption } from '../../messages/mistakes.js';
import {
  checkFormat,
  unreadable,
  usableFormat,
  withLive,
  type AnyFormat,
  type Format,
  type FormatOptions,
} from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { checkFlags } from './arguments.js';

/** The options of `showLast`. */
export interface ShowLastOptions extends FormatOptions {
  /** How many characters stay visible. A value that is no longer is hidden entirely. The default is 4. */
  readonly count?: number | undefined;
  /** What stands for each of the others. The default is `'•'`. */
  readonly filler?: string | undefined;
}

/** A longer text is hidden whole, and is not split into characters. */
const MOST_SHOWN = 10_000;

/** Shows only the end of a value while the field is unfocused. It serves as `displayFormat` or as `format`. */
export function showLast<T>(given: AnyFormat<T>, options: ShowLastOptions = {}): Format<T> {
  warnOfUnknown('showLast', options, 'count filler');
  const { count = 4, filler = '•', live } = options;
  const inner = usableFormat(given);
  checkFormat(inner);
  checkFlags({ live });
  if (!Number.isInteger(count) || count < 0) wrongOption('count', 'a whole number from 0 up', count);
  if (typeof filler !== 'string' || graphemes(filler).length !== 1)
    wrongOption('filler', 'one character', filler);
  const draft = (value: T): Shaped =>
    inner.draft?.(value) ?? { text: inner.format(value), added: NOTHING_ADDED };

  function format(value: T): string {
    const { text, added } = draft(value);
    if (text.length > MOST_SHOWN) return filler.repeat(MOST_SHOWN);
    const separators = new Set(added);
    let end = 0;
    const characters = graphemes(text).map((character) => {
      const entered = !separators.has(end);
      end += character.length;
      return { character, entered };
    });
    const total = characters.filter(({ entered }) => entered).length;
    // The end of a value that short would be all of it.
    let hidden = total > count ? total - count : total;
    return characters
      .map(({ character, entered }) => (entered && hidden-- > 0 ? filler : character))
      .join('');
  }

  const hiding: Format<T> = {
    ...inner,
    sensitive: true,
    recipe: inner.recipe && ['showLast', inner.recipe, options],
    format,
    parse: (text, added) =>
      // The hidden form, copied and pasted back, must not be stored in place of what it hides.
      text.includes(filler) && !/[\p{L}\p{N}]/u.test(filler)
        ? unreadable('syntax', phrase(READY_MADE, 'showLast.hidden', { filler }))
        : inner.parse(text, live === false ? undefined : added),
    localize: inner.localize && ((locale) => showLast(inner.localize!(locale), options)),
  };
  // Editing starts from the whole text, whether or not typing is shaped.
  const plain = (value: T) => ({ text: draft(value).text, added: NOTHING_ADDED });
  return Object.freeze({ ...withLive(hiding, live), draft: live === false ? plain : draft });
}
