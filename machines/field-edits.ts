import type { Change } from '../src/edit/change.js';
import type { Draft } from '../src/edit/draft.js';
import { applyChange, navigate, type Refused } from '../src/edit/edit.js';
import { endRun, NO_HISTORY, record, travel } from '../src/edit/history.js';
import { changeFor, type Intent } from '../src/edit/intent.js';
import { clampSelection, mapSelection, sameSelection, type Selection } from '../src/edit/selection.js';
import { say } from '../src/messages.js';
import type { Settings } from '../src/settings.js';
import { same } from '../src/values/order.js';
import { stepValue } from '../src/values/step.js';
import { judgeDraft, judgeValue } from '../src/verdict.js';
import {
  editableDraft,
  entryOf,
  redraw,
  showValue,
  type FieldContext,
  type FieldEvent,
  type Refusal,
} from './field-context.js';

/**
 * What an edit would do, worked out without deciding anything. The chart asks about it and then takes `next`.
 * `restored` is an undo back to the value's own text, and `nothing` a key with nothing to act on.
 */
export interface Outcome<T = unknown> {
  readonly kind: 'drafted' | 'restored' | 'refused' | 'nothing';
  readonly next: FieldContext<T>;
}

const EXCERPT = 20;

function refusalOf<T>(change: Change, { reason, message }: Refused, settings: Settings<T>): Refusal {
  const text = change.insert.length > EXCERPT ? `${change.insert.slice(0, EXCERPT)}…` : change.insert;
  if (reason === 'tooLong')
    message = `The text would be over ${settings.textLimit} characters. Nothing was changed.`;
  return {
    reason,
    change,
    message: say('refused', { text: settings.format.sensitive ? '' : text, message }, settings),
  };
}

function refuse<T>(context: FieldContext<T>, change: Change, refused: Refused): Outcome<T> {
  return { kind: 'refused', next: { ...context, refusal: refusalOf(change, refused, context.settings) } };
}

function tryIntent<T>(context: FieldContext<T>, intent: Intent): Outcome<T> {
  const { settings } = context;
  const before = editableDraft(context);
  const change = changeFor(before, intent, settings.overwrite);
  if (!change) return { kind: 'nothing', next: context };
  const applied = applyChange(before, change, settings);
  if ('reason' in applied) return refuse(context, change, applied);
  const { draft, notice } = applied;
  const verdict = judgeDraft(draft, settings);
  const written = change.source === 'write';
  if (verdict.error && settings.allowInvalid === false && !written)
    return refuse(context, change, { reason: 'invalid', message: verdict.error.message });
  // What the application wrote is not the person's to undo.
  const history = written ? NO_HISTORY : record(context.history, entryOf(context, before), change.source);
  const refusal = notice
    ? refusalOf(change, { reason: 'filter', message: notice }, settings)
    : context.refusal;
  return {
    kind: 'drafted',
    next: { ...context, draft, verdict, history, refusal, edited: true, discarded: null },
  };
}

function tryHistory<T>(context: FieldContext<T>, back: boolean): Outcome<T> {
  const { settings } = context;
  const found = travel(context.history, entryOf(context), back);
  if (!found) return { kind: 'nothing', next: context };
  const [{ draft, shown }, history] = found;
  const next = { ...context, draft, history, discarded: null };
  if (shown && !context.saving && same(settings.format, shown.value, context.value))
    return { kind: 'restored', next: showValue(next) };
  const verdict = shown ? judgeValue(shown.value, settings) : judgeDraft(draft, settings);
  return { kind: 'drafted', next: { ...next, verdict, edited: true } };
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

function tryStep<T>(context: FieldContext<T>, count: number): Outcome<T> {
  const { settings, verdict } = context;
  const target = stepTarget(context, count);
  if (target === null) return { kind: 'nothing', next: context };
  const before = editableDraft(context);
  let draft: Draft = redraw(before, target, settings, true);
  if (!settings.format.carry && context.verdict.parsed != null) {
    // Digits change under a step, so the caret keeps its distance from the end, where the units are.
    const growth = draft.text.length - before.text.length;
    const selection = mapSelection(before.selection, (offset) => offset && offset + growth);
    draft = { ...draft, selection: navigate(draft, selection, settings, selection) };
  }
  const next: FieldContext<T> = {
    ...context,
    draft,
    verdict: judgeValue(target, settings),
    history: record(context.history, entryOf(context, before)),
    edited: true,
    discarded:
      verdict.parsed === undefined ? { text: before.text, reason: 'replaced', error: verdict.error } : null,
  };
  return { kind: 'drafted', next };
}

export function tryEdit<T>(context: FieldContext<T>, event: FieldEvent<T>): Outcome<T> {
  if (event.type === 'edit.undo' || event.type === 'edit.redo')
    return tryHistory(context, event.type === 'edit.undo');
  return event.type === 'edit.step' ? tryStep(context, event.count) : tryIntent(context, event as Intent);
}

export function select<T>(context: FieldContext<T>, proposed: Selection): FieldContext<T> {
  const { draft, settings } = context;
  const selection =
    context.focused || draft.locked
      ? navigate(draft, proposed, settings)
      : clampSelection(proposed, draft.text.length);
  if (sameSelection(selection, draft.selection)) return context;
  return { ...context, draft: { ...draft, selection }, history: endRun(context.history) };
}
