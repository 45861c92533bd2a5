import { navigate } from '../src/field/edit.js';
import { enter } from '../src/field/enter.js';
import { stepValue } from '../src/field/step.js';
import { judgeDraft, judgeValue } from '../src/field/verdict.js';
import type { Draft } from '../src/text/draft.js';
import { endStreak, NO_HISTORY, record, travel } from '../src/text/history.js';
import type { Intent } from '../src/text/intent.js';
import { clampSelection, mapSelection, sameSelection, type Selection } from '../src/text/selection.js';
import { same } from '../src/values/order.js';
import {
  draftOf,
  editableDraft,
  entryOf,
  NOTHING_TO_SAY,
  redraw,
  showValue,
  type EditEvent,
  type FieldContext,
  type FieldEvent,
} from './field-context.js';

// What each kind of edit does to the context. The chart then finds the state that suits the draft.

export const isEdit = (event: FieldEvent): event is EditEvent => event.type.startsWith('edit.');

/** A step or a pick commits, and so does text that arrives from outside while nobody is in the field. */
export function asksToCommit<T>({ focused, settings }: FieldContext<T>, event: EditEvent): boolean {
  if (event.type === 'edit.step') return !event.held;
  if ('source' in event && event.source === 'write') return !focused || !!settings.protect?.commitsWrites;
  return event.type === 'edit.pick' || (!focused && event.type === 'edit.setText');
}

const unchanged = <T>(context: FieldContext<T>): FieldContext<T> => ({ ...context, outcome: 'nothing' });

/** A new draft leaves behind all that there was to say of the one before. */
function drafted<T>(
  context: FieldContext<T>,
  parts: Partial<FieldContext<T>> & { readonly draft: Draft },
): FieldContext<T> {
  const insisted = context.insisted && parts.draft.text === context.draft.text;
  return {
    ...context,
    ...NOTHING_TO_SAY,
    outcome: 'drafted',
    edited: true,
    discarded: null,
    insisted,
    ...parts,
  };
}

function takeIntent<T>(context: FieldContext<T>, intent: Intent): FieldContext<T> {
  const before = editableDraft(context);
  const entered = enter(before, context.run, intent, context.settings);
  if (!entered) return unchanged(context);
  const { change, made, run, adjusted } = entered;
  const refused = { refusal: entered.refusal ?? context.refusal, refusing: !!entered.refusal };
  if (!made) return { ...context, ...refused, outcome: 'refused', run: run ?? context.run };
  // What the application wrote is not the person's to undo.
  const history =
    change.source === 'write' ? NO_HISTORY : record(context.history, entryOf(context, before), change.source);
  return drafted(context, { draft: made.draft, verdict: made.verdict, history, run, adjusted, ...refused });
}

function takeHistory<T>(context: FieldContext<T>, back: boolean): FieldContext<T> {
  const { settings } = context;
  const found = travel(context.history, entryOf(context), back);
  if (!found) return unchanged(context);
  const [{ draft, shown }, history] = found;
  if (shown && !context.saving && same(settings.format, shown.value, context.value))
    return showValue(drafted(context, { draft, history, outcome: 'restored' }));
  const verdict = shown ? judgeValue(shown.value, settings) : judgeDraft(draft, settings);
  return drafted(context, { draft, history, verdict });
}

/** The value that a step would reach, or `null` if it has nowhere to go. */
export function stepTarget<T>(context: FieldContext<T>, count: number): T | null {
  const { settings, verdict } = context;
  const from = verdict.parsed === undefined ? context.value : verdict.parsed;
  try {
    const shown =
      verdict.parsed === undefined ? redraw(context.draft, from, settings, true) : editableDraft(context);
    const target = stepValue(from, count, shown, settings);
    return same(settings.format, target, from) && !context.edited ? null : target;
  } catch (error) {
    settings.onError(error);
    return null;
  }
}

function takeStep<T>(context: FieldContext<T>, count: number): FieldContext<T> {
  const { settings, verdict } = context;
  const target = stepTarget(context, count);
  if (target === null) return unchanged(context);
  const before = editableDraft(context);
  let draft: Draft = redraw(before, target, settings, true);
  if (!settings.format.carry && context.verdict.parsed != null) {
    // Digits change under a step, so the caret keeps its distance from the end, where the units are.
    const growth = draft.text.length - before.text.length;
    const selection = mapSelection(before.selection, (offset) => offset && offset + growth);
    draft = { ...draft, selection: navigate(draft, selection, settings, selection) };
  }
  return drafted(context, {
    draft,
    verdict: judgeValue(target, settings),
    history: record(context.history, entryOf(context, before)),
    discarded:
      verdict.parsed === undefined ? { text: before.text, reason: 'replaced', error: verdict.error } : null,
  });
}

function takePick<T>(context: FieldContext<T>, value: T): FieldContext<T> {
  const { settings } = context;
  return drafted(context, {
    draft: draftOf(value, settings, true),
    verdict: judgeValue(value, settings),
    history: record(context.history, entryOf(context)),
  });
}

export function takeEdit<T>(context: FieldContext<T>, event: EditEvent): FieldContext<T> {
  if (event.type === 'edit.pick') return takePick(context, event.value as T);
  if (event.type === 'edit.undo' || event.type === 'edit.redo')
    return takeHistory(context, event.type === 'edit.undo');
  return event.type === 'edit.step' ? takeStep(context, event.count) : takeIntent(context, event);
}

/** Moving the caret ends a run with nothing said, since the person has looked. Under `strict` its error stands. */
export function select<T>(context: FieldContext<T>, proposed: Selection): FieldContext<T> {
  const { draft, settings } = context;
  const selection =
    context.focused || draft.locked
      ? navigate(draft, proposed, settings)
      : clampSelection(proposed, draft.text.length);
  if (sameSelection(selection, draft.selection)) return context;
  const adjusted = (settings.strict && context.run?.adjusted) || context.adjusted;
  return {
    ...context,
    draft: { ...draft, selection },
    history: endStreak(context.history),
    run: null,
    adjusted,
  };
}
