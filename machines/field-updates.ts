import { enteredText, unshaped } from '../src/edit/draft.js';
import { navigate } from '../src/edit/edit.js';
import { endRun, NO_HISTORY, record } from '../src/edit/history.js';
import type { Settings } from '../src/settings.js';
import { same } from '../src/values/order.js';
import { errorFor, judgeDraft, judgeValue } from '../src/verdict.js';
import {
  hasDraft,
  redraw,
  showValue,
  withProtection,
  type Discarded,
  type FieldContext,
} from './field-context.js';

// What each of the chart's actions does to the context. None of them decides when it happens.

export function setFocus<T>(context: FieldContext<T>, focused: boolean): FieldContext<T> {
  const next = { ...context, focused, history: endRun(context.history) };
  if (focused) next.discarded = null;
  else next.asTyped = false;
  if (!hasDraft(next) && !next.asTyped) return showValue(next);
  // Filler is there to be typed over, so an emptied draft shows it only with focus.
  const { blank } = next.settings.format;
  if (blank && next.draft.text === (focused ? '' : blank.text)) next.draft = focused ? blank : unshaped('');
  if (focused)
    next.draft = { ...next.draft, selection: navigate(next.draft, next.draft.selection, next.settings) };
  return next;
}

/** Throws the draft away, where undo can find it. The text goes back to what is being saved, or else to the value. */
export function discard<T>(context: FieldContext<T>, reason: Discarded['reason']): FieldContext<T> {
  const { draft, verdict, handed } = context;
  const next = {
    ...context,
    discarded: { text: draft.text, reason, error: verdict.error },
    history: record(context.history, { draft }),
  };
  return handed ? { ...next, ...handed, edited: false } : showValue(next);
}

export function setValue<T>(context: FieldContext<T>, value: T | null, received: boolean): FieldContext<T> {
  const next = {
    ...context,
    value,
    history: NO_HISTORY,
    kept: null,
    handed: null,
    overtaken: context.saving !== null,
  };
  if (hasDraft(context)) {
    const replaced = discard(next, 'replaced');
    // Undo would bring back a console's old transcript with the draft.
    return context.settings.protect?.commitsWrites ? { ...replaced, history: NO_HISTORY } : replaced;
  }
  // A bound property may correct the value that has just replaced a draft, and must not erase the record of that.
  const stands = received && context.discarded?.reason === 'replaced';
  return showValue(stands ? { ...next, history: context.history } : { ...next, discarded: null });
}

export function noteConflict<T>(context: FieldContext<T>, value: T | null): FieldContext<T> {
  const agreed = same(context.settings.format, value, context.verdict.parsed);
  return { ...context, value, conflict: agreed ? null : { value } };
}

export function handOver<T>(context: FieldContext<T>, asTyped: boolean): FieldContext<T> {
  const verdict = { ...context.verdict, error: null };
  const handed = { draft: context.draft, verdict };
  const history = asTyped ? context.history : endRun(context.history);
  return { ...context, verdict, handed, saving: context.saving ?? handed, edited: false, asTyped, history };
}

/** Ends the call in flight, and lines up the newest draft that was handed over since. */
export function endCall<T>(context: FieldContext<T>): FieldContext<T> {
  const handed = context.handed === context.saving ? null : context.handed;
  return { ...context, saving: handed, handed, overtaken: false };
}

export function accept<T>(context: FieldContext<T>, corrected?: T | null): FieldContext<T> {
  if (context.overtaken) return endCall(context);
  const committed = context.saving!;
  const value = corrected === undefined ? committed.verdict.value : corrected;
  const { format } = context.settings;
  const next = {
    ...endCall(context),
    // An equal value keeps its identity, so that it is not emitted again.
    value: same(format, value, context.value) ? context.value : value,
    committed,
    kept: committed.draft,
    conflict: null,
  };
  const keepsText = context.asTyped && same(format, value, committed.verdict.value);
  return hasDraft(next) || keepsText ? next : showValue(next);
}

/** Turns the draft that was not saved back into an uncommitted one, with the reason as its error. */
export function fail<T>(
  context: FieldContext<T>,
  code: 'rejected' | 'timeout',
  message?: string,
): FieldContext<T> {
  const error = errorFor(code, context.settings, context.draft.text, message);
  return { ...endCall(context), verdict: { ...context.verdict, error }, edited: true, asTyped: false };
}

export function saveFailed<T>({ verdict }: FieldContext<T>): boolean {
  return verdict.error?.code === 'rejected' || verdict.error?.code === 'timeout';
}

export function configure<T>(context: FieldContext<T>, settings: Settings<T>): FieldContext<T> {
  const { format, protect } = context.settings;
  let { draft, history, kept } = context;
  // Texts written for another spelling would be misread if undo brought them back.
  const respelled = settings.format !== format && settings.format.example !== format.example;
  // A component makes an equal protection at each render, and that must not move the ranges.
  const outline = (of: typeof protect) => JSON.stringify([of?.open(''), of?.commitsWrites]);
  const reprotected = settings.protect !== protect && outline(settings.protect) !== outline(protect);
  if (respelled || reprotected) history = NO_HISTORY;
  if (reprotected) [draft, kept] = [{ ...draft, locked: undefined }, null];
  if (!hasDraft(context) && !context.asTyped)
    return showValue({ ...context, settings, history, draft, kept });
  if (settings.protect && !draft.locked) draft = withProtection(draft, settings);

  const { parsed } = context.verdict;
  let verdict = judgeDraft(draft, settings);
  if (parsed !== undefined && !reprotected && (respelled || !same(settings.format, parsed, verdict.parsed))) {
    // The draft keeps its meaning, not its spelling: 1,234 must not turn into 1.234 with the locale.
    draft = redraw(draft, parsed, settings, true);
    verdict = settings.format === format ? judgeValue(parsed, settings) : judgeDraft(draft, settings);
  } else if (respelled) {
    draft = unshaped(enteredText(draft) && draft.text);
    verdict = judgeDraft(draft, settings);
  }
  if (saveFailed(context) && !verdict.error) verdict = context.verdict;
  return { ...context, settings, history, draft, kept, verdict };
}
