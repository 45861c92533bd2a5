import type { Change } from '../text/change.js';
import { enteredText, type Draft } from '../text/draft.js';
import { alphanumerics, coreOf, holdsKeys, isAlphanumeric } from '../text/parts.js';
import type { Entered } from './attempt.js';
import type { Settings } from './settings.js';
import { strictly } from './verdict.js';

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
