import { navigate } from '../src/field/edit.js';
import { sameValue } from '../src/field/guard.js';
import { showsFormula, warningAbout } from '../src/field/message.js';
import { isSerious, type Adjusted, type Adjustment, type Discarded } from '../src/field/notice.js';
import { errorFor } from '../src/field/verdict.js';
import { commitsWhenValid } from '../src/formats/format.js';
import { unshaped } from '../src/text/draft.js';
import { endStreak, NO_HISTORY, record, type History } from '../src/text/history.js';
import {
  conflictOf,
  hasDraft,
  NOTHING_TO_SAY,
  showValue,
  type FieldContext,
  type FieldView,
  type Given,
} from './field-context.js';

// What each of the chart's actions does to the context. None of them decides when it happens.

/** What a run has to say is held back while keys still come, since the next may make sense of it. */
function tellRun<T>(context: FieldContext<T>): FieldContext<T> {
  const adjusted = context.run?.adjusted;
  return adjusted ? { ...context, adjusted, discardNotice: null } : context;
}

/** A formula is about to give way to its result, and undo should bring it back. */
const keepingFormula = <T>(context: FieldContext<T>): History<T> =>
  showsFormula(context) ? record(context.history, { draft: context.draft }) : endStreak(context.history);

/** The person has had their say, by Enter or by leaving. */
export function finishEntry<T>(context: FieldContext<T>): FieldContext<T> {
  const history = context.asTyped && !context.edited ? keepingFormula(context) : context.history;
  return { ...tellRun(context), history, run: null, earlier: null, errorsShown: true, shownRefusal: null };
}

function showFocus<T>(context: FieldContext<T>): FieldContext<T> {
  const { focused, settings } = context;
  const history = endStreak(context.history);
  if (!hasDraft(context) && !context.asTyped) return showValue({ ...context, history });
  let { draft } = context;
  // Filler is there to be typed over, so an emptied draft shows it only with focus.
  const { blank } = settings.format;
  if (blank && draft.text === (focused ? '' : blank.text)) draft = focused ? blank : unshaped('');
  if (focused) draft = { ...draft, selection: navigate(draft, draft.selection, settings) };
  return { ...context, draft, history };
}

export const focus = <T>(context: FieldContext<T>): FieldContext<T> =>
  showFocus({ ...context, focused: true, discarded: null, shownRefusal: null });

export const blur = <T>(context: FieldContext<T>): FieldContext<T> =>
  showFocus({ ...finishEntry(context), focused: false, asTyped: false });

/** Escape cannot take back what was committed in passing, and whoever pressed it has to be told. */
export function tellKept<T>(context: FieldContext<T>): FieldContext<T> {
  const { earlier, verdict, settings, discarded, draft } = context;
  const isKept = earlier && !sameValue(settings, earlier.value, verdict.value);
  const discardNotice = isKept
    ? (discarded ?? { text: draft.text, reason: 'escape' as const, error: null })
    : null;
  return { ...context, discardNotice, earlier: null };
}

/** Escape with no draft to discard. It ends any message, and takes the value of a source that is in conflict. */
export function dismiss<T>(context: FieldContext<T>): FieldContext<T> {
  const conflict = context.saving ? null : conflictOf(context);
  const next = { ...context, ...NOTHING_TO_SAY };
  return conflict ? showValue(withValue(next, conflict)) : next;
}

/**
 * Throws the draft away, where undo can find it. The text goes back to what is being saved, or else to the value.
 * With no `cause` it is the policy's doing.
 */
export function discard<T>(context: FieldContext<T>, cause?: 'escape' | 'replaced'): FieldContext<T> {
  const { draft, verdict, handed } = context;
  const code = verdict.error?.code;
  const reason = cause ?? (code === 'rejected' || code === 'timeout' ? code : code ? 'invalid' : 'policy');
  const discarded: Discarded = { text: draft.text, reason, error: verdict.error };
  const { adjusted } = tellRun(context);
  const next = {
    ...context,
    ...NOTHING_TO_SAY,
    discarded,
    // Escape is the person's own doing, and needs no comment.
    discardNotice: reason === 'escape' ? null : { ...discarded, text: adjusted?.text ?? draft.text },
    history: record(context.history, { draft, adjusted }),
  };
  return handed ? { ...next, ...handed, edited: false } : showValue(next);
}

const withValue = <T>(context: FieldContext<T>, { value, fault }: Given<T>): FieldContext<T> => ({
  ...context,
  value,
  fault: fault ?? null,
  history: NO_HISTORY,
  kept: null,
  earlier: null,
  wasShownWhole: context.wasShownWhole && value === context.value,
  handed: null,
  overtaken: context.saving !== null,
});

export function setValue<T>(context: FieldContext<T>, given: Given<T>, received: boolean): FieldContext<T> {
  const { settings } = context;
  const isNew = !sameValue(settings, given.value, context.value);
  const next = {
    ...withValue(context, given),
    errorsShown: context.errorsShown && !isNew && !hasDraft(context),
  };
  if (hasDraft(context)) {
    const replaced = discard(next, 'replaced');
    return {
      ...replaced,
      // The application knows what it is replacing. A value that changed elsewhere does not.
      discardNotice: received ? replaced.discardNotice : null,
      // Undo would bring back a console's old transcript with the draft.
      history: settings.protect?.commitsWrites ? NO_HISTORY : replaced.history,
    };
  }
  if (given.adjusts && context.committed) {
    const adjusted = adjust(tellRun(context).adjusted, context.committed.draft.text, given.adjusts);
    return showValue({ ...next, ...NOTHING_TO_SAY, adjusted });
  }
  // A bound property may correct the value that has just replaced a draft, and must not erase the record of that.
  if (received && context.discarded?.reason === 'replaced')
    return showValue({ ...next, history: context.history, run: null });
  // An application that hands the field's own value back has not answered what the field said of it.
  const standing = isNew
    ? {}
    : {
        earlier: context.earlier,
        adjusted: tellRun(context).adjusted,
        discardNotice: received ? context.discardNotice : null,
      };
  return showValue({ ...next, ...NOTHING_TO_SAY, ...standing, ...given.inherits, discarded: null });
}

export function reset<T>(context: FieldContext<T>, given: Given<T>): FieldContext<T> {
  return showValue({ ...withValue(context, given), ...NOTHING_TO_SAY, discarded: null, errorsShown: false });
}

export function noteConflict<T>(context: FieldContext<T>, { value, fault }: Given<T>): FieldContext<T> {
  const agreed = sameValue(context.settings, value, context.verdict.parsed);
  return { ...context, value, fault: fault ?? null, conflict: agreed ? null : { value } };
}

/** Adds a reason to what is said of an entry. One that stops a submit is not displaced. */
export function adjust(earlier: Adjustment | null, text: string, reason: Adjusted['reason']): Adjusted {
  return earlier && isSerious(earlier) ? earlier : { text: earlier?.text ?? text, reason };
}

/** What would have to be said of the draft if it were committed now. */
function adjustmentOf<T>(context: FieldContext<T>): Adjustment | null {
  const { draft, verdict, settings } = context;
  let { adjusted } = tellRun(context);
  if (verdict.doubt) adjusted = adjust(adjusted, draft.text, verdict.doubt);
  if (!sameValue(settings, verdict.value, verdict.parsed)) return adjust(adjusted, draft.text, 'clamped');
  // With a harmless reason, it gives way to any other.
  const isUnlikely = !adjusted && warningAbout(verdict.value, settings);
  return isUnlikely ? { text: draft.text, reason: 'corrected', isExact: true } : adjusted;
}

/** Whether the entry so far may be far from what is meant. */
export const isInDoubt = <T>(context: FieldContext<T>): boolean => isSerious(adjustmentOf(context));

/** An autosave takes neither a doubtful entry nor an unlikely one. */
export const isSound = <T>(context: FieldContext<T>): boolean =>
  !isInDoubt(context) && !warningAbout(context.verdict.value, context.settings);

/** Says why an autosave has been stopped. The run goes on, and its next key may make sense of it. */
export const tellDoubt = <T>(context: FieldContext<T>): FieldContext<T> =>
  context.edited && !context.verdict.error
    ? { ...context, adjusted: adjustmentOf(context) }
    : tellRun(context);

/** `asTyped` is a commit in passing, under `commitOnValidEdit` or by an autosave, which the person's typing carries on through. */
export function handOver<T>(context: FieldContext<T>, asTyped: boolean): FieldContext<T> {
  const { draft } = context;
  const verdict = { ...context.verdict, error: null };
  const adjusted = adjustmentOf(context);
  const handed = { draft, verdict };
  // A finished code is meant to be committed.
  const earlier = commitsWhenValid(context.settings.format)
    ? null
    : (context.earlier ?? { value: context.value });
  const typing = asTyped ? { earlier } : { history: keepingFormula(context), run: null, earlier: null };
  return {
    ...context,
    ...typing,
    verdict,
    adjusted,
    handed,
    saving: context.saving ?? handed,
    edited: false,
    asTyped,
  };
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
  const next = {
    ...endCall(context),
    // An equal value keeps its identity, so that it is not emitted again.
    value: sameValue(context.settings, value, context.value) ? context.value : value,
    committed,
    fault: null,
    kept: committed.draft,
    conflict: null,
  };
  if (hasDraft(next)) return next;
  if (sameValue(context.settings, value, committed.verdict.value))
    return context.asTyped ? next : showValue(next);
  const adjusted = context.discardNotice ? null : adjust(context.adjusted, committed.draft.text, 'corrected');
  return showValue({ ...next, adjusted, run: null });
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

export function saveFailed<T>({ verdict }: FieldView<T>): boolean {
  return verdict.error?.code === 'rejected' || verdict.error?.code === 'timeout';
}
