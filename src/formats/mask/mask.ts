import type { Change } from '../../text/change.js';
import { unshaped, type Draft } from '../../text/draft.js';
import { graphemes } from '../../text/graphemes.js';
import { cached } from '../cache.js';
import {
  adoptString,
  readable,
  unreadable,
  withLive,
  type Doubt,
  type Format,
  type Reading,
} from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { bareText, fullText, textOf, type Alignment } from './align.js';
import { tellApart } from './alternatives.js';
import { doubtAbout } from './doubt.js';
import { dynamicMask, masksOf, type MaskChooser } from './dynamic.js';
import { withLiterals, withoutLiterals } from './eager.js';
import { closesGaps, hasGap, shapeInPlace } from './in-place.js';
import { insertDraft, shapeInsert } from './insert.js';
import { DIGITS, keypadFor, LETTERS, takesDigits } from './keypad.js';
import type { MaskOptions } from './options.js';
import { alignEntries, entriesOf, overwriteDraft, place, shapeOverwrite, skipLiterals } from './overwrite.js';
import { parsePattern, requiredParts, type Accept, type Part, type Pattern } from './pattern.js';
import { problemWith, readImport, readShown, readValue, type Patterns } from './read.js';

type Source = ReturnType<MaskChooser>;

/** The shortest form of a pattern that has a slot in it. */
function outlineOf(pattern: Pattern): readonly Part[] {
  const required = requiredParts(pattern, 0);
  return required.some((part) => part.accept) ? required : pattern;
}

/** A text that fits a pattern, if its slots take any character that is known here. */
function exampleFor(pattern: Pattern, { validCharacters }: MaskOptions): string | undefined {
  const keys = graphemes(validCharacters ?? DIGITS + LETTERS);
  const choices = new Map<Accept, string[]>();
  let count = 0;
  const characters = outlineOf(pattern).map(({ text, accept }) => {
    if (!accept) return text;
    if (!choices.has(accept))
      choices.set(
        accept,
        keys.flatMap((key) => accept(key) ?? []),
      );
    const taken = choices.get(accept)!;
    return taken[count++ % taken.length];
  });
  return characters.includes(undefined) ? undefined : characters.join('');
}

/** Reads a mask and checks its options. */
export function parseMask(source: string | readonly string[], options: MaskOptions): Patterns {
  const { mode = 'insert', filler = '_' } = options;
  const sources = [source].flat();
  if (!sources.length || sources.some((one) => typeof one !== 'string'))
    throw new TypeError(`A mask must be a string or a list of strings, got ${JSON.stringify(source)}.`);
  if (mode !== 'insert' && (mode !== 'overwrite' || sources.length > 1))
    throw new RangeError(`Option "mode" must be "insert" or, for a single mask, "overwrite", got "${mode}".`);
  for (const character of [filler, ...Object.keys(options.symbols ?? {})])
    if (graphemes(character).length !== 1)
      throw new RangeError(`A "filler" or a key of "symbols" must be one character, got "${character}".`);
  return tellApart(sources.map((one) => parsePattern(one, options)));
}

/** `rivals` gives the masks that a function chooses for other entries. A literal digit in which they differ is the person's. */
function makeMask(source: Source, options: MaskOptions, rivals?: () => string[]): Format<string> {
  const { keepLiterals, live } = options;
  const own = parseMask(source, options);
  const hasRivals = rivals && own.flat().some(({ key = '' }) => /\d/.test(key));
  const patterns = hasRivals ? parseMask([source, rivals()].flat(), options).slice(0, own.length) : own;
  const isChosen = !!hasRivals && own.length === 1 && patterns[0]!.some((part) => part.chooses);
  const first = patterns[0]!;
  const fixed = options.mode === 'overwrite';
  const inPlace = !fixed && live !== false && !closesGaps(patterns);
  const eager = !!options.eager && !fixed;
  const leading = eager ? withLiterals(patterns) : undefined;
  const digits = takesDigits(patterns, options);
  let latest: readonly [value: string, found: Alignment | undefined] | undefined;
  /** A value is written, checked and drafted in turn, so the latest one's alignment is kept. */
  const fit = (value: string) =>
    (latest?.[0] === value
      ? latest
      : (latest = [value, readValue(patterns, value, keepLiterals || isChosen)]))[1];

  function valueOf(found: Alignment, doubt?: Doubt): Reading<string> {
    if (!bareText(found)) return readable<string>(null);
    // The function needs the digit that chose this mask, to choose it for the value too.
    const kept = found.cells.filter(({ slot, part }) => slot || (isChosen && found.pattern[part]!.chooses));
    const [bare, full] = [textOf(kept), fullText(found)];
    // Without its literals, 1.23 in #{1,2}.#{1,2} would come back as 12.3.
    const again = keepLiterals ? undefined : fit(bare);
    return readable(again && fullText(again) === full ? bare : full, doubt);
  }

  function parse(text: string, added?: readonly number[]): Reading<string> {
    if (text && text === leading?.text) return readable<string>(null);
    const entries = fixed && entriesOf(first, text, added);
    if (entries) {
      const found = alignEntries(first, entries);
      return found.complete || !bareText(found) ? valueOf(found) : unreadable('incomplete');
    }
    const shown = live === false ? undefined : readShown(patterns, text);
    if (shown?.complete) return valueOf(shown);
    if (!shown && added && inPlace && hasGap(patterns, { text, added })) return unreadable('incomplete');
    const found = (added && shown) ?? readImport(patterns, text) ?? shown;
    return found?.complete ? valueOf(found, doubtAbout(found, patterns)) : problemWith(patterns, text, found);
  }

  function shapeKeys(change: Change, added: readonly number[]): Draft | null {
    const placed = inPlace ? shapeInPlace(patterns, change, added) : undefined;
    return placed === undefined ? shapeInsert(patterns, change, added) : placed;
  }

  const format: Format<string> = {
    example: options.example ?? exampleFor(first, options),
    recipe: ['mask', source, options],
    inputMode: digits ? keypadFor(patterns) : undefined,
    direction: digits ? 'ltr' : undefined,
    singleLine: true,
    hint: () => textOf(outlineOf(first)),
    format(value) {
      const found = fit(value);
      return found && value ? fullText(found) : value;
    },
    parse,
    fromPlain(text) {
      const found = fit(text);
      return found ? valueOf(found) : parse(text);
    },
    shape(change, added) {
      if (fixed) return shapeOverwrite(first, change, added);
      if (!eager) return shapeKeys(change, added);
      const shaped = shapeKeys(...withoutLiterals(change, added));
      return shaped && withLiterals(patterns, shaped);
    },
    draft(value) {
      const found = fit(value);
      if (!value) return format.blank ?? unshaped('');
      if (!found) return unshaped(value);
      if (!fixed) return insertDraft(patterns, found);
      return overwriteDraft(first, place(found), 0);
    },
    blank: fixed ? overwriteDraft(first, [], 0) : leading?.text ? leading : undefined,
    navigation: fixed ? skipLiterals(first) : undefined,
    check: (value) =>
      !value || fit(value) ? null : problemWith(patterns, value, readImport(patterns, value)),
    adopt: adoptString,
  };
  return withLive(format, live);
}

export const OPTIONS =
  'mode eager filler placeholder keepLiterals validCharacters invalidCharacters symbols example';

function fixedMask(pattern: string | readonly string[], options: MaskOptions): Format<string> {
  const make = () => makeMask(pattern, { ...options });
  // JSON cannot tell one RegExp or function from another.
  return options.symbols ? make() : cached(['mask', pattern, options], make);
}

/** How many of a function's masks are kept ready. */
const MOST_KEPT = 50;

/**
 * Text in a fixed shape, from a pattern, a list of alternatives, or a function that chooses by what has been
 * entered.
 */
export function mask(
  pattern: MaskChooser | string | readonly string[],
  options?: MaskOptions,
): Format<string>;
/** Text in a fixed shape, from a Swing `MaskFormatter` mask or a list of alternatives. */
export function mask(pattern: string | readonly string[], options?: MaskOptions): Format<string>;
export function mask(
  pattern: string | readonly string[] | MaskChooser,
  options: MaskOptions = {},
): Format<string> {
  warnOfUnknown('mask', options, OPTIONS);
  if (typeof pattern !== 'function') return fixedMask(pattern, options);
  const made = new Map<string, Format<string>>();
  return dynamicMask(pattern, { ...options }, (source) => {
    const key = JSON.stringify(source);
    if (made.size >= MOST_KEPT) made.clear();
    if (!made.has(key))
      made.set(
        key,
        makeMask(source, { ...options, live: undefined }, () =>
          masksOf(pattern, (other) => parseMask(other, options)),
        ),
      );
    return made.get(key)!;
  });
}
