import { navigate } from '../src/field/edit.js';
import { refusalOf } from '../src/field/message.js';
import { finishByStep, stepValue } from '../src/field/step.js';
import { judgeValue, strictly } from '../src/field/verdict.js';
import { createChange } from '../src/text/change.js';
import type { Draft } from '../src/text/draft.js';
import { record } from '../src/text/history.js';
import { mapSelection } from '../src/text/selection.js';
import { same } from '../src/values/order.js';
import { editableDraft, historyEntry, redraw, type FieldContext } from './field-context.js';
import { drafted, unchanged } from './field-drafts.js';

// What an arrow key, a wheel or a spinner's button does to the context.

/** A step replaces an unreadable text, unless that is only unfinished or `keepTyped` keeps it to be mended. */
const isUnfinished = <T>({ edited, verdict, settings }: FieldContext<T>): boolean =>
  edited && verdict.parsed === undefined && (!!settings.keepTyped || verdict.error?.code === 'incomplete');

/** The value that a step would reach, or `null` if it has nowhere to go. */
export function stepTarget<T>(context: FieldContext<T>, count: number): T | null {
  const { settings, verdict } = context;
  const from = verdict.parsed === undefined ? context.value : verdict.parsed;
  try {
    if (isUnfinished(context)) return finishByStep(context.draft, count, settings);
    const shown =
      verdict.parsed === undefined ? redraw(context.draft, from, settings, true) : editableDraft(context);
    const target = stepValue(from, count, shown, settings);
    return same(settings.format, target, from) && !context.edited ? null : target;
  } catch (error) {
    settings.onError(error);
    return null;
  }
}

export function takeStep<T>(context: FieldContext<T>, count: number): FieldContext<T> {
  const { settings, verdict } = context;
  const target = stepTarget(context, count);
  const before = editableDraft(context);
  const unfinished = isUnfinished(context);
  if (target === null && unfinished) {
    const { head } = before.selection;
    const change = createChange(before, head, head, '', 'type');
    const refusal = refusalOf(change, { reason: 'invalid', message: verdict.error!.message }, settings);
    return { ...context, lastRefusal: refusal, shownRefusal: refusal, outcome: 'refused' };
  }
  if (target === null) return unchanged(context);
  let draft: Draft = redraw(before, target, settings, true);
  if (!settings.format.carry && context.verdict.parsed != null) {
    // Digits change under a step, so the caret keeps its distance from the end, where the units are.
    const growth = draft.text.length - before.text.length;
    const selection = mapSelection(before.selection, (offset) => offset && offset + growth);
    draft = { ...draft, selection: navigate(draft, selection, settings, selection) };
  }
  // A step from a doubtful paste is as doubtful.
  const adjusted = before.doubt?.reason === 'ambiguous' && context.edited ? before.doubt : null;
  return drafted(context, {
    draft,
    verdict: strictly(judgeValue(target, settings), adjusted, settings),
    adjusted,
    history: record(context.history, historyEntry(context, before)),
    discarded:
      verdict.parsed === undefined && !unfinished
        ? { text: before.text, reason: 'replaced', error: verdict.error }
        : null,
  });
}
