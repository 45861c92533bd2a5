import type { Doubt, Reading } from '../formats/format.js';
import { createChange, type Change } from '../text/change.js';
import { enteredText, isLockedAt, type Draft } from '../text/draft.js';
import { foldCharacters, isBlank } from '../text/normalise.js';
import { endOf, startOf } from '../text/selection.js';
import { same } from '../values/order.js';
import { applyChange } from './edit.js';
import { doubtAbout } from './import.js';
import type { Adjusted } from './notice.js';
import type { Settings } from './settings.js';
import { readDraft } from './verdict.js';

// Shaping takes keys one at a time, and cannot know what they will add up to. So a draft remembers its run, and after
// each key the run is read as a paste would be. That reading says what the keys mean; shaping says how they look.

/** Keys struck one after another, with no sign that the person has looked at the field in between. */
export interface Run {
  /** The draft and the selection that the first key met. */
  readonly base: Draft;
  /** The keys as they were struck, refused ones included. */
  readonly keys: string;
  /** The format, or `allowInvalid: false`, refused one of them. */
  readonly refused: boolean;
  /** A sign or a mark did something other than take its place at the caret. */
  readonly strayed: boolean;
  /** A key was refused, or the entry went on after one had strayed. */
  readonly broken: boolean;
  /** What shaping alone has made of the keys, while another reading is on show. The next key goes on from it. */
  readonly keyed: Draft | null;
  /** What has to be said if the run ends here. */
  readonly adjusted: Adjusted | null;
}

/** A longer run is no longer read again at each key, which keeps a key's cost apart from the text's length. */
const MAX_KEYS = 256;

const isWordy = (key: string): boolean => /[\p{L}\p{N}]/u.test(key);
/** Completion may give a key another case, or an accent. */
const fold = (text: string): string => foldCharacters(text).toUpperCase().normalize('NFD');

export function startRun(base: Draft): Run {
  return { base, keys: '', refused: false, strayed: false, broken: false, keyed: null, adjusted: null };
}

/** Whether the caret went on past a key, or past what the format wrote for it. */
function advanced(before: Draft, after: Draft): boolean {
  const [from, to] = [startOf(before.selection), endOf(after.selection)];
  const grew = (was: string, is: string) => is.length > was.length && is.startsWith(was);
  return (
    grew(before.text.slice(0, from), after.text.slice(0, to)) ||
    grew(enteredText(before, 0, from), enteredText(after, 0, to))
  );
}

/** Adds a key that took the draft from `before` to `after`, or that was refused. */
export function extendRun(run: Run, key: string, before: Draft, after: Draft | undefined): Run {
  return {
    ...run,
    keys: run.keys.length < MAX_KEYS ? run.keys + key : run.keys,
    refused: run.refused || !after,
    strayed: run.strayed || (!!after && !isWordy(key) && !advanced(before, after)),
    broken: run.broken || !after || (run.strayed && isWordy(key)),
  };
}

/** The run as one paste. */
export const pasteOf = ({ base, keys }: Run): Change =>
  createChange(base, startOf(base.selection), endOf(base.selection), keys, 'paste');

// In a protected text, the blank that the run is in stands for the whole.
const endsText = ({ base }: Run): boolean =>
  isLockedAt(base, endOf(base.selection), 'start') || !enteredText(base, endOf(base.selection));
const startsText = ({ base }: Run): boolean =>
  isLockedAt(base, startOf(base.selection), 'end') || !enteredText(base, 0, startOf(base.selection));
const isWholeText = (run: Run): boolean => endsText(run) && startsText(run);

/** Whether a text has every key in its order, whatever has arrived between them. */
function holdsKeys(text: string, keys: string): boolean {
  const shown = fold(text);
  let at = 0;
  for (const key of fold(keys)) if (!(at = shown.indexOf(key, at) + 1)) return false;
  return true;
}

function readAsPasted<T>(run: Run, settings: Settings<T>): Reading<T> | undefined {
  if (run.keys.length >= MAX_KEYS) return undefined;
  // The filters have passed these keys already.
  const { format, protect, textLimit, onError } = settings;
  const applied = applyChange(run.base, pasteOf(run), { format, protect, textLimit, onError });
  if ('reason' in applied) return undefined;
  const reading = readDraft(applied.draft, settings);
  if (!reading.ok || reading.adjusted) return reading;
  return { ...reading, adjusted: doubtAbout(applied.change, run.base, reading.value, settings) };
}

/** What the reader makes of a run. */
export interface Ruling {
  /** The field should show the run as it would be pasted. */
  readonly paste: boolean;
  /** What has to be said if it keeps the shaped text. */
  readonly doubt: Doubt | undefined;
}

const AGREED: Ruling = { paste: false, doubt: undefined };
const DROPPED: Ruling = { paste: false, doubt: 'dropped' };

/** Holds a run against the text that shaping made of it, and the value that this text says, if any. */
export function ruleOn<T>(
  run: Run,
  text: string,
  value: T | null | undefined,
  settings: Settings<T>,
): Ruling {
  const { format, overwrite } = settings;
  const whole = isWholeText(run);
  // With no shaping, a key is what it would be pasted. Among other text a key may overwrite or move on, as no paste does.
  if (isBlank(run.keys) || (!run.broken && !(whole && format.shape))) return AGREED;

  const pasted = readAsPasted(run, settings);
  if (pasted?.ok && pasted.value !== null) {
    if (format.shorthand && !run.refused) return AGREED;
    // A sum keeps every key, even one that its first number could not take alone. Its own draft has any doubt.
    if (run.refused && whole && !format.shorthand && format.isFormula?.(run.keys))
      return { paste: true, doubt: pasted.adjusted };
    const agrees = same(format, pasted.value, value);
    if (!pasted.adjusted)
      return agrees ? AGREED : { ...DROPPED, paste: whole || (endsText(run) && !overwrite) };
    const doubt = pasted.adjusted === 'ambiguous' && (agrees || !run.refused) ? 'ambiguous' : 'dropped';
    return { paste: false, doubt: agrees && !run.refused ? pasted.adjusted : doubt };
  }
  if (pasted?.ok === false && pasted.code === 'ambiguous' && whole && !run.refused)
    return { paste: true, doubt: 'ambiguous' };
  // Shorthand that no paste could use is fine, so long as it loses no key.
  return !run.refused && whole && holdsKeys(text, run.keys) ? AGREED : DROPPED;
}
