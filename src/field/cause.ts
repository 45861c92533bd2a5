import type { Reading } from '../formats/format.js';
import { FIELD } from '../messages/english/field.js';
import { phrase, type Phrase } from '../messages/phrase.js';
import { unshaped, type Draft } from '../text/draft.js';
import { graphemes } from '../text/graphemes.js';
import { alphanumerics, holdsKeys, isAlphanumeric } from '../text/parts.js';
import { compare } from '../values/order.js';
import { guarded } from './guard.js';
import { blankOf, readImported, shapeAlone } from './import.js';
import { advanced } from './run.js';
import type { Settings } from './settings.js';

// Under `keepTyped` a person has to mend the text, so its error says what is wrong with it.

/** Each character costs a reading, so a longer text is not looked into. */
export const LONGEST_ENTRY = 100;

/** Whether a text can be read, or is only unfinished. */
export const isSound = <T>(reading: Reading<T> | undefined): boolean =>
  !!reading && (reading.ok || reading.code === 'incomplete');

/** Whether more keys could make an entry readable. `12 k` will be once it ends as the example `1,234.5 km` does. */
export function mayBecomeValid<T>(entry: string, settings: Settings<T>): boolean {
  const { example = '' } = settings.format;
  const endings = entry.length > LONGEST_ENTRY ? [] : [...example].map((_, at) => example.slice(at));
  const reading = readImported(entry, settings);
  return (
    isSound(reading) ||
    (!reading?.ok && !!reading?.endsMidWord) ||
    endings.some((ending) => readImported(entry + ending, settings)?.ok)
  );
}

/** Which way a value has to go to meet a rule. A validator does not say, and is not asked about values that nobody entered. */
const WAYS: Readonly<Record<string, number>> = { tooLow: 1, tooHigh: -1, custom: 0 };

/** Whether an entry that breaks a rule may be on its way to one that does not, as 3 is to 30: it takes another digit, and is no worse for it. */
export function mayMeetRule<T>(draft: Draft, value: T, code: string, settings: Settings<T>): boolean {
  const [way, { format }] = [WAYS[code], settings];
  if (way === undefined) return false;
  const { text } =
    (format.shape ? shapeAlone(draft, '1', 'type', settings) : { text: `${draft.text}1` }) ?? draft;
  const next = text === draft.text ? undefined : readImported(text, settings);
  return next?.ok
    ? !way || guarded(settings, () => compare(format, next.value!, value) * way > 0, false)
    : isSound(next);
}

/** Names the first key that the format refuses, from where the entry went wrong. */
export function strayIn<T>(entry: string, settings: Settings<T>): Phrase | undefined {
  if (!settings.format.shape || entry.length > LONGEST_ENTRY) return undefined;
  let [draft, start] = [blankOf(settings), ''];
  let refused: string | undefined;
  /** A key that the format takes somewhere else, as the minus of 100-20. */
  let misplaced: string | undefined;
  for (const key of graphemes(entry)) {
    const next = shapeAlone(draft, key, 'type', settings);
    if (isSound(readImported((start += key), settings))) refused = misplaced = undefined;
    else if (!next || next.text === draft.text) refused ??= key;
    if (next && !isAlphanumeric(key) && !advanced(draft, next)) misplaced ??= key;
    draft = next ?? draft;
  }
  const stray = refused ?? misplaced;
  return stray === undefined ? undefined : phrase(FIELD, 'syntax.stray', { text: stray });
}

/** Gives a spelling of each of a text's two readings, if the format knows them. */
export function spellingsOf<T>(text: string, settings: Settings<T>): Phrase | undefined {
  const { format } = settings;
  if (settings.secret || text.length > LONGEST_ENTRY) return undefined;
  const spell = (reworded: string): string[] => {
    const reading = readImported(reworded, settings);
    if (!reading?.ok || reading.value === null) return [];
    // As a paste it gains no padding: 10,000 is easier to tell from 10.00 than 10,000.00 is.
    const { text = '' } = (!reading.adjusted && shapeAlone(unshaped(''), reworded, 'paste', settings)) || {};
    return [holdsKeys(text, alphanumerics(reworded)) ? text : format.format(reading.value)];
  };
  const [first, second] = new Set(guarded(settings, () => format.disambiguate?.(text).flatMap(spell), []));
  return second ? phrase(FIELD, 'ambiguous.either', { first, second }) : undefined;
}
