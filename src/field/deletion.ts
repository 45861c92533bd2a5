import type { Change } from '../text/change.js';
import { enteredText, type Draft } from '../text/draft.js';
import { graphemeBefore } from '../text/graphemes.js';
import { changeFor, nearestEntered } from '../text/intent.js';
import { alphanumerics, isAlphanumeric } from '../text/parts.js';
import { endOf, looksAlike, startOf } from '../text/selection.js';
import { attempt, passedAsIs, type Entered } from './attempt.js';
import { quotedEntry } from './import.js';
import { keepEdit } from './keep-edit.js';
import { enterKey, replay, settle } from './keys.js';
import { pasteOf, startRun, withoutKeys, type Run } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft, strictly } from './verdict.js';

// In a run, Backspace and Delete do what they would in a plain input that had taken every key.

export type Direction = 'backward' | 'forward';

const BACKSPACE = { type: 'edit.deleteBackward' } as const;

const selecting = (draft: Draft, anchor: number, head: number): Draft => ({
  ...draft,
  selection: { anchor, head },
});

/** A run's base, with one more entered character gone on one side. `undefined` if there is none. */
function widen({ base }: Run, direction: Direction): Draft | undefined {
  const [from, to] = [startOf(base.selection), endOf(base.selection)];
  const [start, end] = nearestEntered(base, direction === 'forward' ? to : from, direction === 'forward');
  return start < end ? selecting(base, Math.min(from, start), Math.max(to, end)) : undefined;
}

/** Whether a draft holds what its run says, or the format has deleted something else. */
const isInStep = (run: Run, draft: Draft): boolean =>
  alphanumerics(enteredText(draft)) === alphanumerics(quotedEntry(pasteOf(run), run.base));

/** Deletes a range. One press of Backspace or Delete has a `direction`, and carries on a run of such presses. */
export function enterDeletion<T>(
  shown: Draft,
  run: Run | null,
  change: Change,
  direction: Direction | undefined,
  settings: Settings<T>,
): Entered<T> {
  const tried = attempt(shown, change, settings);
  const kept = keepEdit(shown, tried, settings, run?.inherited);
  if (kept || !passedAsIs(tried, change)) return kept ?? tried;

  const start = tried.made?.draft ?? shown;
  const carriesOn = run && !run.keys.length && shown.selection.anchor === shown.selection.head;
  const base = (carriesOn && direction && widen(run, direction)) || undefined;
  const deletionRefused = !tried.made || (!!base && run!.deletionRefused);
  // Delete takes back none of a run's keys, so what they had to say still holds.
  const inherited = (direction === 'forward' && run?.keys.length ? run.adjusted : run?.inherited) ?? null;
  const next = withoutKeys({
    base: base ?? selecting(shown, change.from, change.to),
    start,
    deletionRefused,
    inherited,
  });
  return settle(
    shown,
    deletionRefused || isInStep(next, start) ? next : startRun(start, inherited),
    tried,
    settings,
  );
}

/** Whether the application's filters or protection would stop a deletion, or make another edit of it. */
function isGuarded<T>(draft: Draft, change: Change | null, settings: Settings<T>): boolean {
  if (!change || !(settings.filters ?? settings.protect)) return false;
  return !passedAsIs(attempt(draft, change, settings), change);
}

const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u;

/**
 * The end of the run's keys that one Backspace takes at least. An emoji or a surrogate pair may have come as several
 * keys, and goes whole. An accent or a vowel sign that was struck by itself goes by itself, as in a plain input.
 */
function lastCharacter({ keys }: Run): string {
  const struck = keys.map(({ text }) => text).join('');
  const grapheme = struck.slice(graphemeBefore(struck, struck.length));
  return EMOJI.test(grapheme) ? grapheme : ([...grapheme].at(-1) ?? '');
}

/** The run as it stood before its last key, or before the last character of a composition. */
function withoutLastKey<T>(
  run: Run,
  settings: Settings<T>,
  length = lastCharacter(run).length,
): [Entered<T>, takenBack: string] {
  const { run: earlier, draft } = run.previous!;
  const { text, source } = run.keys.at(-1)!;
  if (length > text.length) {
    const [entered, takenBack] = withoutLastKey(earlier, settings, length - text.length);
    return [entered, takenBack + text];
  }
  const cut = graphemeBefore(text, text.length);
  const made = { draft, verdict: strictly(judgeDraft(draft, settings), earlier.adjusted, settings) };
  if (!cut) return [{ made, run: earlier, refusal: earlier.refusal, adjusted: null }, text];
  const shorter = enterKey(draft, earlier, { text: text.slice(0, cut), source }, settings);
  return [{ ...shorter, made: shorter.made ?? made }, text.slice(cut)];
}

/** Backspace takes back the run's last key. `undefined` if the application's own rules would not let it. */
export function takeBack<T>(shown: Draft, run: Run, settings: Settings<T>): Entered<T> | undefined {
  const [earlier, takenBack] = withoutLastKey(run, settings);
  const { draft } = earlier.made!;
  if (draft.text !== shown.text && isGuarded(shown, changeFor(shown, BACKSPACE), settings)) return undefined;

  // A selection that the first key replaced stays deleted, as it does in a plain input.
  const selected = enteredText(draft, startOf(draft.selection), endOf(draft.selection));
  const staysDeleted = !earlier.run?.keys.length && selected && !looksAlike(draft, shown);
  const entered = staysDeleted
    ? enterDeletion(draft, earlier.run, changeFor(draft, BACKSPACE)!, undefined, settings)
    : earlier;
  // Under `keepTyped` Backspace changes the text, even after a 0 that was typed over a zero.
  if (settings.keepTyped && entered.made?.draft.text === shown.text) return undefined;
  return {
    ...entered,
    made: entered.made ?? earlier.made,
    run: entered.run && { ...entered.run, takenBack },
  };
}

/**
 * Delete after some keys takes the old character that follows them in a plain input, even if they have overwritten it
 * or were refused for want of room. `undefined` where that does not apply, as in overwrite mode.
 */
export function deleteAhead<T>(shown: Draft, run: Run, settings: Settings<T>): Entered<T> | undefined {
  const { anchor, head } = shown.selection;
  const { blank } = settings.format;
  // A blank with room after its caret is a row of fixed slots.
  const hasSlots = !!blank && blank.selection.head < blank.text.length;
  if (settings.overwrite || hasSlots || anchor !== head) return undefined;
  const base = run.keys.every(({ text }) => isAlphanumeric(text)) && widen(run, 'forward');
  if (!base || isGuarded(base, changeFor(base, { type: 'edit.deleteForward' }), settings)) return undefined;
  return replay(startRun(base, run.inherited), run.keys, settings);
}
