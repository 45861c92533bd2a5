import { readable, unreadable, type Doubt, type Format, type Reading } from '../formats/format.js';
import { FIELD } from '../messages/english/field.js';
import { phrase } from '../messages/phrase.js';
import { createChange, proposedText, type Change, type ChangeSource } from '../text/change.js';
import { enteredAround, unshaped, type Draft } from '../text/draft.js';
import { isBlank } from '../text/normalise.js';
import { hasCells } from '../text/parts.js';
import { endOf, startOf } from '../text/selection.js';
import { isFormula, sameValue } from './guard.js';
import type { Settings } from './settings.js';

/** What a change amounts to in the person's own characters, with none that the format added. */
export function quotedEntry(change: Change, before: Draft): string {
  const [left, right] = enteredAround(change, before.added);
  return left + change.insert + right;
}

/** A format's reading of a text that is not blank. */
export const parseWith = <T>(format: Format<T>, text: string, added?: readonly number[]): Reading<T> =>
  format.singleLine && hasCells(text)
    ? unreadable('syntax', phrase(FIELD, 'syntax.several'))
    : format.parse(text, added);

/** What the format makes of a text that has not been through its shaping, if it can make anything of it. */
export function readImported<T>(text: string, { format }: Settings<T>): Reading<T> | undefined {
  try {
    const reading = isBlank(text) ? undefined : parseWith(format, text);
    // An application's reading may have an `adjusted` of its own, which is no doubt.
    return reading?.ok ? readable(reading.value, reading.adjusted) : reading;
  } catch {
    // A parser may rely on its format's shaping.
    return undefined;
  }
}

export const blankOf = <T>({ format }: Settings<T>): Draft => format.blank ?? unshaped('');

/** What the format alone makes of a text in place of a draft's selection, if it takes it. No filter has a say. */
export function shapeAlone<T>(
  draft: Draft,
  text: string,
  source: ChangeSource,
  { format }: Settings<T>,
): Draft | undefined {
  const change = createChange(draft, startOf(draft.selection), endOf(draft.selection), text, source);
  try {
    const shaped = format.shape?.(change, draft.added);
    return shaped ? { text: shaped.text, added: shaped.added, selection: shaped.selection } : undefined;
  } catch {
    // The person has not made this edit, so it is nothing to report.
    return undefined;
  }
}

/**
 * The reader's doubt about an import that gave `value`. Shaping writes an import out afresh, so that `10.000`
 * is `10.00` by the time that its draft is read: the doubt has to come from the text as it arrived.
 */
export function doubtAbout<T>(
  change: Change,
  before: Draft,
  value: T | null,
  settings: Settings<T>,
): Doubt | undefined {
  const entry = quotedEntry(change, before);
  // Without the characters that the format added, a pasted piece of a label can look like a multiplier.
  const inPlace = () => (isFormula(entry, settings) ? [proposedText(change)] : [proposedText(change), entry]);
  for (const text of entry === change.insert ? [entry] : inPlace()) {
    const reading = readImported(text, settings);
    if (reading?.ok && sameValue(settings, reading.value, value)) return reading.adjusted;
  }
  return undefined;
}
