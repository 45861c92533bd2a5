import type { Entered } from '../src/field/attempt.js';
import { enter } from '../src/field/enter.js';
import type { Run } from '../src/field/run.js';
import type { Draft } from '../src/text/draft.js';
import { NO_HISTORY, record } from '../src/text/history.js';
import { sourceOf, type Intent } from '../src/text/intent.js';
import { editableDraft, historyEntry, type BeforeKeys, type FieldContext } from './field-context.js';
import { drafted, restore, unchanged } from './field-drafts.js';
import { saveFailed } from './field-updates.js';

// What typing, deleting and pasting do to the context.

function standingOf<T>(context: FieldContext<T>, draft: Draft): BeforeKeys<T> {
  const { discardNotice, adjusted, entryNumber, discarded, errorsShown, verdict } = context;
  const failed = saveFailed(context) ? verdict : null;
  // Going back to a value pads its text, which could look as if Backspace had done nothing.
  const entry = context.asTyped && context.settings.keepTyped ? { draft } : historyEntry(context, draft);
  return { entry, failed, discardNotice, adjusted, entryNumber, discarded, errorsShown };
}

/** A refused key has been taken back, which leaves the draft as it is. Under `strict` it had changed the verdict. */
const tookNothing = <T>({ run, made }: Entered<T>, before: Draft, { verdict }: FieldContext<T>): boolean =>
  run?.takenBack !== undefined &&
  made!.draft === before &&
  made!.verdict.error?.message === verdict.error?.message;

/** What a commit in passing or an autosave has said of a run holds only as long as the run says it. */
function withRun<T>(context: FieldContext<T>, run: Run | null): FieldContext<T> {
  const isRuns = context.adjusted === context.run?.adjusted;
  return {
    ...context,
    run,
    adjusted: isRuns ? context.adjusted && (run?.adjusted ?? null) : context.adjusted,
  };
}

export function takeIntent<T>(context: FieldContext<T>, intent: Intent): FieldContext<T> {
  const before = editableDraft(context);
  const entered = enter(before, context.run, intent, context.settings);
  if (!entered) return unchanged(context);
  const { made, run, adjusted, refusal } = entered;
  const isFirstKey = run?.start === before && run.keys.length === 1 && run.takenBack === undefined;
  const beforeKeys = isFirstKey ? standingOf(context, before) : context.beforeKeys;
  // The refusal of an earlier key, which shows again as a later one is taken back, is no new one.
  const isNew = refusal && refusal !== context.run?.previous?.run.refusal;
  const told = { lastRefusal: isNew ? refusal : context.lastRefusal, shownRefusal: refusal, beforeKeys };
  if (!made) return { ...withRun(context, run ?? context.run), ...told, outcome: 'refused' };
  if (tookNothing(entered, before, context)) return { ...withRun(context, run), ...told, outcome: 'nothing' };

  // What the application wrote is not the person's to undo.
  const source = sourceOf(intent);
  const history =
    source === 'write' ? NO_HISTORY : record(context.history, historyEntry(context, before), source);
  // Mending a seventh digit leaves the code that has been committed, which is no second attempt at it.
  const committed = context.asTyped && !context.conflict ? (context.handed?.draft ?? context.kept) : null;
  if (before.verbatim && made.draft.text === committed?.text)
    return drafted(context, { ...made, ...told, history, run, edited: false, outcome: 'restored' });
  // A value of the wrong kind shows as empty text, and typing and deleting is the person's only way to replace it by none.
  if (run?.takenBack !== undefined && made.draft === beforeKeys?.entry.draft && !context.fault) {
    const { entry, failed, ...said } = beforeKeys;
    return {
      ...restore(context, entry, { ...said, ...told, history, run }),
      ...(failed && { verdict: failed }),
    };
  }
  return drafted(context, { ...made, ...told, history, run, adjusted });
}
