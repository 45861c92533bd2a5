import { enteredAround, enteredText, unshaped, verbatimAfter, type Draft } from '../text/draft.js';
import { alphanumerics, foldCase, holdsKeys, showsKeys } from '../text/parts.js';
import { carrySelection } from '../text/selection.js';
import type { Attempt, Entered, Judged } from './attempt.js';
import { isSound, LONGEST_ENTRY } from './cause.js';
import { sameValue } from './guard.js';
import { blankOf, readImported, shapeAlone } from './import.js';
import { replay } from './keys.js';
import type { Adjusted } from './notice.js';
import { keysOf, startRun } from './run.js';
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

/** A text as its keys would have been shaped had they come with no slip, if that only adds to it: `03/04/2027` for `03/042027`. */
function retype<T>(typed: Draft, settings: Settings<T>): Draft | undefined {
  const entry = enteredText(typed);
  if (entry.length > LONGEST_ENTRY) return undefined;
  // The application's rules have had their say.
  const rules = { ...settings, keepTyped: false, filters: undefined, validate: undefined };
  const { made, run } = replay(startRun(blankOf(settings)), keysOf(entry), rules);
  const { draft } = made;
  const onlyAdds = !run?.adjusted && holdsKeys(draft.text, typed.text);
  return onlyAdds ? { ...draft, selection: carrySelection(typed, draft.text) } : undefined;
}

/** A mended text in its shape again, if it has one. The format may make that of its keys, of the edit or of a paste. */
function reshape<T>(shown: Draft, typed: Draft, edited: Draft | undefined, settings: Settings<T>): Draft {
  const pasted = shapeAlone(unshaped(''), typed.text, 'paste', settings);
  const shapes = [
    retype(typed, settings),
    edited,
    pasted && { ...pasted, selection: carrySelection(typed, pasted.text) },
  ];
  const shaped = shapes.find((draft) => draft && saysTheSame(draft, typed, settings));
  // An edit has to be seen, though the format would write back what it has deleted.
  return shaped && shaped.text !== shown.text ? shaped : typed;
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
  if (!enteredText(draft)) draft = blankOf(settings);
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
