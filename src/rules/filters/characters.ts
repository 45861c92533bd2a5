import { foldCharacters } from '../../text/normalise.js';
import { wholeMatch } from '../../formats/text.js';
import { checkChoice, wrongOption } from '../../messages/mistakes.js';
import { RULES } from '../../messages/english/rules.js';
import { phrase } from '../../messages/phrase.js';
import { rewrite, type Change, type EditFilter } from '../../text/change.js';
import { graphemes } from '../../text/graphemes.js';
import { piecesInserted } from '../entry.js';
import { withNotice } from '../wording.js';
import { defineFilter, type FilterOptions } from './define-filter.js';

/** The options of `allowCharacters`. */
export interface AllowCharactersOptions extends FilterOptions {
  /** `'strip'` takes the other characters out of an insertion. The default is `'refuse'`. */
  readonly others?: 'refuse' | 'strip' | undefined;
}

type Allowed = string | RegExp | ((character: string) => boolean);

function testFor(allowed: Allowed): (character: string) => boolean {
  if (typeof allowed === 'function') return allowed;
  if (allowed instanceof RegExp) {
    const whole = wholeMatch(allowed);
    return (character) => whole.test(character);
  }
  if (typeof allowed !== 'string' || !allowed)
    wrongOption('allowed', 'a string of characters, a RegExp or a function', allowed);
  const listed = new Set(graphemes(allowed));
  return (character) => listed.has(character);
}

/** Another insertion in place of a change's. A key that comes to nothing must not delete the selection. */
function withInsert(change: Change, insert: string): Change | null {
  return insert === change.insert ? change : insert ? rewrite(change, { insert }) : null;
}

/**
 * Allows only the graphemes that are in a string, or that pass a RegExp or a function. One whose plain form is
 * allowed, such as ５, arrives as that.
 */
export function allowCharacters(allowed: Allowed, options: AllowCharactersOptions = {}): EditFilter {
  const isAllowed = testFor(allowed);
  checkChoice('others', options.others, ['refuse', 'strip']);
  const listed =
    typeof allowed === 'string' ? phrase(RULES, 'filter.characters', { characters: allowed }) : undefined;
  const { reason = listed } = options;
  const notice = phrase(RULES, 'filter.stripped', { message: reason });
  return defineFilter(
    (change) => {
      let insert = '';
      let stripped = false;
      for (const [piece, entered] of piecesInserted(change))
        for (const character of graphemes(piece)) {
          const plain = !entered || isAllowed(character) ? character : foldCharacters(character).normalize();
          if (!entered || !plain || isAllowed(plain)) insert += plain;
          else if (options.others === 'strip') stripped = true;
          else return null;
        }
      return withInsert(stripped ? withNotice(change, notice) : change, insert);
    },
    options,
    reason,
  );
}

/** Swaps characters as they arrive, as in `{ ',': '.' }`. A replacement is not replaced again. */
export function replaceCharacters(
  replacements: Readonly<Record<string, string>>,
  options: FilterOptions = {},
): EditFilter {
  const table = new Map(typeof replacements === 'object' && replacements ? Object.entries(replacements) : []);
  if (
    !table.size ||
    [...table].some(([key, text]) => graphemes(key).length !== 1 || typeof text !== 'string')
  )
    wrongOption('replacements', 'an object from single characters to strings', JSON.stringify(replacements));
  const swap = (character: string) =>
    table.get(character) ?? table.get(foldCharacters(character)) ?? character;
  return defineFilter((change) => withInsert(change, graphemes(change.insert).map(swap).join('')), options);
}

/** The options of `upperCase` and `lowerCase`. */
export interface CaseOptions extends FilterOptions {
  /** For languages with rules of their own, such as Turkish. By default the result is the same everywhere. */
  readonly locale?: string | undefined;
}

function checkLocale(locale: string | undefined): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    wrongOption('locale', 'a language tag such as "tr"', locale);
  }
}

/** Makes what arrives upper case. */
export function upperCase(options: CaseOptions = {}): EditFilter {
  const { locale } = options;
  checkLocale(locale);
  const convert = (text: string) => (locale ? text.toLocaleUpperCase(locale) : text.toUpperCase());
  return defineFilter((change) => withInsert(change, convert(change.insert)), options);
}

/** Makes what arrives lower case. */
export function lowerCase(options: CaseOptions = {}): EditFilter {
  const { locale } = options;
  checkLocale(locale);
  const convert = (text: string) => (locale ? text.toLocaleLowerCase(locale) : text.toLowerCase());
  return defineFilter((change) => withInsert(change, convert(change.insert)), options);
}
