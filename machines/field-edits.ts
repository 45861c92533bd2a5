import { navigate } from '../src/field/edit.js';
import { judgeDraft, judgeValue } from '../src/field/verdict.js';
import { commitsWhenValid } from '../src/formats/format.js';
import { enteredText } from '../src/text/draft.js';
import { endStreak, record, travel } from '../src/text/history.js';
import { clampSelection, sameSelection, type Selection } from '../src/text/selection.js';
import {
  historyEntry,
  shownDraft,
  type EditEvent,
  type FieldContext,
  type FieldEvent,
} from './field-context.js';
import { drafted, restore, unchanged } from './field-drafts.js';
import { takeEarlyText } from './field-early-text.js';
import { takeStep } from './field-steps.js';
import { takeIntent } from './field-typing.js';
import { isInDoubt } from './field-updates.js';

// What each kind of edit does to the context. The chart then finds the state that suits the draft.

export const isEdit = (event: FieldEvent): event is EditEvent => event.type.startsWith('edit.');

/** A step or a pick commits, and so does text that arrives from outside while nobody is in the field. */
export function asksToCommit<T>({ focused, settings }: FieldContext<T>, event: EditEvent): boolean {
  if ('commits' in event) return true;
  if (event.type === 'edit.step') return !event.held;
  if ('source' in event && event.source === 'write') return !focused || !!settings.protect?.commitsWrites;
  return event.type === 'edit.pick' || (!focused && event.type === 'edit.setText');
}

/** Whether an edit has finished a code. After a key that is not in its last place more may follow, and undo is no attempt. */
export function finishesCode<T>(context: FieldContext<T>, { type }: EditEvent): boolean {
  const { settings, verdict, draft, run } = context;
  if (!commitsWhenValid(settings.format) || verdict.value === null || /(un|re)do$/.test(type)) return false;
  const isMidway = run?.keys.length && enteredText(draft, draft.selection.head);
  return !isMidway && !isInDoubt(context);
}

function takeHistory<T>(context: FieldContext<T>, back: boolean): FieldContext<T> {
  const found = travel(context.history, historyEntry(context), back);
  if (!found) return unchanged(context);
  const [entry, history] = found;
  return restore(context, entry, { history, adjusted: entry.adjusted ?? null });
}

function takePick<T>(context: FieldContext<T>, value: T): FieldContext<T> {
  const { settings } = context;
  return drafted(context, {
    draft: shownDraft(value, settings, true),
    verdict: judgeValue(value, settings),
    history: record(context.history, historyEntry(context)),
  });
}

export function takeEdit<T>(context: FieldContext<T>, event: EditEvent): FieldContext<T> {
  if (event.type === 'edit.pick') return takePick(context, event.value as T);
  if (event.type === 'edit.undo' || event.type === 'edit.redo')
    return takeHistory(context, event.type === 'edit.undo');
  if ('rendered' in event) return takeEarlyText(context, event);
  if (event.type === 'edit.step') return takeStep(context, event.count);
  const next = takeIntent(context, event);
  if (!('commits' in event && event.misfit && next.outcome === 'drafted')) return next;
  const draft = { ...next.draft, misfit: event.misfit };
  return { ...next, draft, verdict: judgeDraft(draft, next.settings) };
}

/**
 * Moving the caret ends a run with nothing said, since the person has looked. Under `strict` its error stands.
 * Selecting the same again ends it too, but is no sign of that, so what the run has to say stays.
 */
export function select<T>(context: FieldContext<T>, proposed: Selection): FieldContext<T> {
  const { draft, settings } = context;
  const selection =
    context.focused || draft.locked
      ? navigate(draft, proposed, settings)
      : clampSelection(proposed, draft.text.length);
  if (sameSelection(selection, draft.selection))
    return context.run ? { ...context, run: { ...context.run, closed: true } } : context;
  const adjusted = (settings.strict && context.run?.adjusted) || context.adjusted;
  return {
    ...context,
    draft: { ...draft, selection },
    history: endStreak(context.history),
    run: null,
    adjusted,
  };
}
