import { isImport, type Change } from '../text/change.js';
import type { Draft } from '../text/draft.js';
import { changeFor, type Intent } from '../text/intent.js';
import { endOf, startOf } from '../text/selection.js';
import { applyChange, type Applied, type Refused } from './edit.js';
import { doubtAbout, entryOf } from './import.js';
import { refusalOf } from './message.js';
import type { Adjusted, Refusal } from './notice.js';
import { extendRun, pasteOf, ruleOn, startRun, type Run } from './run.js';
import type { Settings } from './settings.js';
import { judgeDraft, readDraft, strictly, type Verdict } from './verdict.js';

export interface Judged<T> {
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
}

/** What comes of an edit. */
export interface Entered<T> {
  readonly change: Change;
  /** The new draft, or `null` if the text stays as it is. */
  readonly made: Judged<T> | null;
  readonly refusal: Refusal | null;
  readonly run: Run | null;
  /** What has to be said at once of an import. */
  readonly adjusted: Adjusted | null;
}

type Attempt<T> = (Applied & Judged<T>) | Refused;

const mustStayValid = <T>({ source }: Change, { allowInvalid }: Settings<T>): boolean =>
  allowInvalid === false && source !== 'write';

/** Applies a change and judges the result. Even `allowInvalid: false` lets through an entry that is only unfinished. */
function attempt<T>(draft: Draft, change: Change, settings: Settings<T>): Attempt<T> {
  const applied = applyChange(draft, change, settings);
  if ('reason' in applied) return applied;
  const verdict = judgeDraft(applied.draft, settings);
  const { error } = verdict;
  if (error && error.code !== 'incomplete' && mustStayValid(change, settings))
    return { reason: 'invalid', message: error.message, change: applied.change };
  return { ...applied, verdict };
}

function plainly<T>(tried: Attempt<T>, change: Change, settings: Settings<T>): Entered<T> {
  const made = 'reason' in tried ? null : tried;
  const objection: Refused | undefined =
    'reason' in tried ? tried : tried.notice ? { reason: 'filter', message: tried.notice } : undefined;
  return {
    change,
    made,
    refusal: objection ? refusalOf(change, objection, settings) : null,
    run: null,
    adjusted: null,
  };
}

function enterWhole<T>(draft: Draft, change: Change, settings: Settings<T>): Entered<T> {
  const tried = attempt(draft, change, settings);
  const entered = plainly(tried, change, settings);
  if ('reason' in tried || !isImport(change) || tried.verdict.parsed === undefined) return entered;
  const { parsed, doubt } = tried.verdict;
  const reason = doubt ?? (settings.format.shape && doubtAbout(tried.change, draft, parsed, settings));
  if (!reason) return entered;
  const adjusted = { text: entryOf(tried.change, draft), reason };
  const verdict = strictly(tried.verdict, adjusted, settings);
  if (verdict.error && mustStayValid(change, settings))
    return plainly({ reason: 'invalid', message: verdict.error.message }, change, settings);
  return { ...entered, made: { draft: tried.draft, verdict }, adjusted };
}

function valueOf<T>(draft: Draft, settings: Settings<T>): T | null | undefined {
  const reading = readDraft(draft, settings);
  return reading.ok ? reading.value : undefined;
}

function enterKey<T>(shown: Draft, earlier: Run, change: Change, settings: Settings<T>): Entered<T> {
  const before = earlier.keyed ?? shown;
  const tried = attempt(before, change, settings);
  const entered = plainly(tried, change, settings);
  const key = tried.change;
  // What the application's own filters and protection refuse, or turn into another edit, is no key of the entry.
  if (!key) return { ...entered, run: earlier.keys ? earlier : null };
  if (key.from !== change.from || key.to !== change.to || !key.insert) return entered;

  const { made } = entered;
  const run = extendRun(earlier, key.insert, before, made?.draft);
  const draft = made?.draft ?? shown;
  const { paste, doubt } = ruleOn(
    run,
    draft.text,
    made ? made.verdict.parsed : valueOf(shown, settings),
    settings,
  );
  const pasted = paste ? attempt(run.base, pasteOf(run), settings) : undefined;
  if (pasted && !('reason' in pasted) && !pasted.notice) {
    const keyed = run.refused ? null : draft;
    return { change, made: pasted, refusal: null, run: { ...run, keyed, adjusted: null }, adjusted: null };
  }

  const adjusted = doubt ? { text: entryOf(pasteOf(run), run.base), reason: doubt } : null;
  // Under `strict` even a refused key changes the verdict.
  const judged =
    made ??
    (settings.strict && (adjusted ?? earlier.adjusted)
      ? { draft, verdict: judgeDraft(draft, settings) }
      : null);
  return {
    ...entered,
    made: judged && { draft, verdict: strictly(judged.verdict, adjusted, settings) },
    run: { ...run, keyed: null, adjusted },
  };
}

/** Takes what a person asks for through the whole pipeline. `null` if there is nothing for it to change. */
export function enter<T>(
  draft: Draft,
  run: Run | null,
  intent: Intent,
  settings: Settings<T>,
): Entered<T> | null {
  const { selection, standIn } = draft;
  const change = changeFor(draft, intent, settings.overwrite);
  if (!change) return null;
  if (change.insert && standIn?.includes(change.from) && standIn.includes(change.to)) {
    const selected = { ...draft, standIn: undefined, selection: { anchor: 0, head: draft.text.length } };
    return enter(
      selected,
      run,
      { type: 'edit.insert', text: change.insert, source: change.source },
      settings,
    );
  }
  const mayLoseKeys = !!settings.format.shape || settings.allowInvalid === false;
  if (change.source !== 'type' || !change.insert || !mayLoseKeys) return enterWhole(draft, change, settings);

  const { from, to, insert } = change;
  if (intent.type === 'edit.replace' && (from !== startOf(selection) || to !== endOf(selection)))
    return enterKey(draft, startRun({ ...draft, selection: { anchor: from, head: to } }), change, settings);
  const key =
    run?.keyed &&
    changeFor(run.keyed, { type: 'edit.insert', text: insert, source: 'type' }, settings.overwrite);
  return enterKey(draft, run ?? startRun(draft), key ?? change, settings);
}
