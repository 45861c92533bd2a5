import { enteredAround, enteredText, unshaped, verbatimAfter, type Draft } from '../text/draft.js';
import { alphanumerics, foldCase, holdsKeys, showsKeys } from '../text/parts.js';
import { carrySelection } from '../text/selection.js';
import type { Attempt, Entered, Judged } from './attempt.js';
import { isSound } from './cause.js';
import { sameValue } from './guard.js';
import { readImported, shapeImported } from './import.js';
import type { Adjusted } from './notice.js';
import { startRun } from './run.js';
import type { Settings } from './settings.js';
import { certainValue, judgeDraft, readDraft, strictly } from './verdict.js';

// What `keepTyped` makes of an edit that is no key of a run: a paste, a deletion, or the mending of a verbatim text.

/** Whether the format's shaping of a verbatim text is fit to show: it is sound, and says the same. */
function saysTheSame<T>(shaped: Draft, typed: Draft, settings: Settings<T>): boolean {
  const reading = readDraft(shaped, settings);
  if (!isSound(reading) || (reading.ok && reading.adjusted)) return false;
  const entry = enteredText(typed);
  if (shaped.text === typed.text || foldCase(enteredText(shaped)) === foldCase(entry)) return true;
  return (
    reading.ok &&
    holdsKeys(shaped.text, alphanumerics(entry)) &&
    sameValue(settings, reading.value, certainValue(typed, settings))
  );
}

/** A mended text in its shape again, if it has one. The format may have made that of the edit, or make it of a paste. */
function reshape<T>(shown: Draft, typed: Draft, edited: Draft | undefined, settings: Settings<T>): Draft {
  const pasted = shapeImported(typed.text, settings);
  const shapes = [edited, pasted && { ...pasted, selection: carrySelection(typed, pasted.text) }];
  return (
    shapes
      // A format that edits foreign text as it stands forgets which characters were its own.
      .map((draft) =>
        draft?.text === typed.text && !draft.added.length ? { ...typed, verbatim: false } : draft,
      )
      .find((draft) => draft && draft.text !== shown.text && saysTheSame(draft, typed, settings)) ?? typed
  );
}

/** Whether a format has made a value of a text that it cannot read by leaving some of it out, as of `3r` or `12.5`. */
function isStripped<T>(text: string, { draft, verdict }: Judged<T>, settings: Settings<T>): boolean {
  return (
    verdict.parsed !== undefined &&
    !isSound(readImported(text, settings)) &&
    !showsKeys(draft.text, text.trim())
  );
}

/**
 * Shows an edit as it was made, where the format has refused it, left the text as it was, or written a doubt out of it.
 * `undefined` if the format's own result stands. `inherited` is what still has to be said of the text.
 */
export function keepEdit<T>(
  shown: Draft,
  tried: Attempt<T>,
  settings: Settings<T>,
  inherited: Adjusted | null = null,
): Entered<T> | undefined {
  const { passed, made } = tried;
  if (!passed || !(shown.verbatim || (settings.keepTyped && passed.source !== 'write'))) return undefined;
  const isWhole = !enteredAround(passed, shown.added).some(Boolean);
  const isMending = shown.verbatim && !isWhole;
  const isShown =
    made &&
    !tried.adjusted &&
    (passed.insert
      ? !(isWhole && isStripped(passed.insert, made, settings))
      : made.draft.text !== shown.text);
  if (isShown && !isMending) return undefined;

  let draft = verbatimAfter(passed, shown.added);
  if (!enteredText(draft)) draft = settings.format.blank ?? unshaped('');
  else if (isMending) draft = reshape(shown, draft, made?.draft, settings);
  const verdict = judgeDraft(draft, settings);
  // Among the format's own characters, a doubtful paste may pass for a clear one.
  if (tried.adjusted && !verdict.error && !verdict.doubt && !isMending) return undefined;
  return {
    made: { draft, verdict: strictly(verdict, inherited, settings) },
    refusal: made && tried.refusal,
    run: inherited && startRun(draft, inherited),
    adjusted: verdict.doubt ? tried.adjusted : null,
  };
}
