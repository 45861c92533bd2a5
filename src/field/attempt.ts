import { isImport, type Change } from '../text/change.js';
import type { Draft } from '../text/draft.js';
import { applyChange, type Applied, type Refused } from './edit.js';
import { doubtAbout, quotedEntry } from './import.js';
import { refusalOf } from './message.js';
import type { Adjusted, Refusal } from './notice.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft, strictly, type Verdict } from './verdict.js';

// One change, made and judged with no thought of the edits before it.

export interface Judged<T> {
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
}

/** What comes of an edit. */
export interface Entered<T> {
  /** The new draft, or `null` if the text stays as it is. */
  readonly made: Judged<T> | null;
  readonly refusal: Refusal | null;
  readonly run: Run | null;
  /** What has to be said at once of an import. */
  readonly adjusted: Adjusted | null;
}

export interface Attempt<T> extends Entered<T> {
  /** The change as the application's filters and protection left it, unless they refused it. */
  readonly passed: Change | undefined;
}

/** Even `allowInvalid: false` lets through an entry that is only unfinished, and a deletion from an invalid text. */
function isForbidden<T>({ error }: Verdict<T>, draft: Draft, change: Change, settings: Settings<T>): boolean {
  if (settings.allowInvalid !== false || change.source === 'write') return false;
  return !!error && error.code !== 'incomplete' && (!!change.insert || !judgeDraft(draft, settings).error);
}

/** Nor may a format keep a person in a text that is wrong: a deletion that it refuses there is made as it stands. */
function apply<T>(draft: Draft, change: Change, settings: Settings<T>): Applied | Refused {
  const applied = applyChange(draft, change, settings);
  if (!('reason' in applied) || applied.reason !== 'format' || change.insert) return applied;
  const { parsed, error } = judgeDraft(draft, settings);
  const isWrong = parsed !== null && error && error.code !== 'incomplete';
  return isWrong ? applyChange(draft, change, { ...settings, format: {} }) : applied;
}

/** The doubt about an import, which has to be told at once. */
function importDoubt<T>(applied: Applied, verdict: Verdict<T>, draft: Draft, settings: Settings<T>) {
  const { parsed, doubt } = verdict;
  if (parsed === undefined) return null;
  const reason = doubt ?? (settings.format.shape && doubtAbout(applied.change, draft, parsed, settings));
  return reason ? { text: quotedEntry(applied.change, draft), reason } : null;
}

/** Takes a change through the filters, the protection, the format and the verdict. */
export function attempt<T>(draft: Draft, change: Change, settings: Settings<T>): Attempt<T> {
  const refuse = (refused: Refused): Attempt<T> => ({
    made: null,
    refusal: refusalOf(change, refused, settings),
    run: null,
    adjusted: null,
    passed: refused.change,
  });
  const applied = apply(draft, change, settings);
  if ('reason' in applied) return refuse(applied);

  const judged = judgeDraft(applied.draft, settings);
  const adjusted = isImport(change) ? importDoubt(applied, judged, draft, settings) : null;
  const verdict = strictly(judged, adjusted, settings);
  if (isForbidden(verdict, draft, change, settings))
    return refuse({ reason: 'invalid', message: verdict.error!.message, change: applied.change });
  const { notice } = applied;
  return {
    made: { draft: applied.draft, verdict },
    refusal: notice ? refusalOf(change, { reason: 'filter', message: notice }, settings) : null,
    run: null,
    adjusted,
    passed: applied.change,
  };
}

/** Whether the filters and the protection let a change through as the edit that it was. */
export const passedAsIs = ({ passed }: Attempt<unknown>, { from, to, insert }: Change): boolean =>
  !!passed && passed.from === from && passed.to === to && !passed.insert === !insert;
