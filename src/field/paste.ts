import { createChange, proposedText, type Change } from '../text/change.js';
import { enteredText, unshaped, type Draft } from '../text/draft.js';
import { alphanumerics, coreOf, holdsKeys, isAlphanumeric } from '../text/parts.js';
import type { Attempt, Entered } from './attempt.js';
import { readImported, shapeAlone } from './import.js';
import { startRun } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft, readDraft, strictly } from './verdict.js';

// How much of a text a paste replaces, and what it leaves to be said.

const isPasted = ({ source }: Change): boolean => source === 'paste' || source === 'drop';

/** A whole entry that is pasted over a part, and makes no sense there, replaces all. A number's other parts may still count. */
export function overAll<T>(draft: Draft, change: Change, settings: Settings<T>): Change {
  const { singleLine, decimalMark } = settings.format;
  const { from, to, insert, source } = change;
  if (!singleLine || decimalMark || draft.locked || from === to || !isPasted(change)) return change;
  if (!readImported(insert, settings)?.ok) return change;
  const inPlace = shapeAlone({ ...draft, selection: { anchor: from, head: to } }, insert, source, settings);
  return readDraft(inPlace ?? unshaped(proposedText(change)), settings).ok
    ? change
    : createChange(draft, 0, draft.text.length, insert, source);
}

/** A paste that is rejected is as easily missed as a key, and is told of in the same way. */
export function withLostPaste<T>(
  draft: Draft,
  change: Change,
  tried: Attempt<T>,
  settings: Settings<T>,
): Entered<T> {
  if (tried.made || !tried.passed || !isPasted(change)) return tried;
  const adjusted = { text: change.insert, reason: 'dropped' } as const;
  const made = settings.strict
    ? { draft, verdict: strictly(judgeDraft(draft, settings), adjusted, settings) }
    : null;
  return { ...tried, made, run: startRun(draft, adjusted) };
}

// Shaping writes a pasted `12.500` as `$12.5`, which no reader doubts. So the draft keeps the doubt, through a change of
// sign and any other edit that leaves what was pasted in place.

/** A draft's doubt, unless the edit has replaced some of its text or has written the paste's digits out in full. */
function doubtAfter(before: Draft, change: Change, after: Draft): Draft['doubt'] {
  const { doubt } = before;
  if (!doubt || isAlphanumeric(enteredText(before, change.from, change.to))) return undefined;
  const [was, is] = [enteredText(before), enteredText(after)];
  const isWrittenOut =
    alphanumerics(is) !== alphanumerics(was) && alphanumerics(is) === alphanumerics(doubt.text);
  return holdsKeys(is, coreOf(was)) && !isWrittenOut ? doubt : undefined;
}

/** Has the new draft keep the doubt about a paste, this edit's or an earlier one's. */
export function withPasteDoubt<T>(
  entered: Entered<T>,
  before: Draft,
  change: Change | null,
  settings: Settings<T>,
): Entered<T> {
  const { made, run } = entered;
  if (!made) return entered;
  const lasting =
    run?.takenBack === undefined ? change && doubtAfter(before, change, made.draft) : made.draft.doubt;
  // A doubt that the text itself gives is found again at each reading.
  const doubt = (made.verdict.doubt ? undefined : entered.adjusted) ?? lasting ?? undefined;
  if (!doubt && !made.draft.doubt) return entered;
  const draft = doubt === made.draft.doubt ? made.draft : { ...made.draft, doubt };
  const adjusted = entered.adjusted ?? doubt ?? null;
  return { ...entered, adjusted, made: { draft, verdict: strictly(made.verdict, adjusted, settings) } };
}
