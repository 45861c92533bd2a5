import { navigate } from '../src/field/edit.js';
import { judgeValue } from '../src/field/verdict.js';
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

// What each kind of edit does to the context. The chart then finds the state that suits the draft.

export const isEdit = (event: FieldEvent): event is EditEvent => event.type.startsWith('edit.');

/** A step or a pick commits, and so does text that arrives from outside while nobody is in the field. */
export function asksToCommit<T>({ focused, settings }: FieldContext<T>, event: EditEvent): boolean {
  if (event.type === 'edit.step') return !event.held;
  if ('source' in event && event.source === 'write') return !focused || !!settings.protect?.commitsWrites;
  return event.type === 'edit.pick' || (!focused && event.type === 'edit.setText');
}

function takeHistory<T>(context: FieldContext<T>, back: boolean): FieldContext<T> {
  const found = travel(context.history, historyEntry(context), back);
  return found ? restore(context, found[0], { history: found[1] }) : unchanged(context);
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
  return event.type === 'edit.step' ? takeStep(context, event.count) : takeIntent(context, event);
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
