import { guarded, sameValue } from '../src/field/guard.js';
import type { Adjusted, Adjustment } from '../src/field/notice.js';
import { doubtAboutUnfinished, isRescaled, respell } from '../src/field/respell.js';
import { startRun } from '../src/field/run.js';
import type { Settings } from '../src/field/settings.js';
import { errorFor, judgeDraft, judgeValue, strictly, unread } from '../src/field/verdict.js';
import { FIELD } from '../src/messages/english/field.js';
import { phrase } from '../src/messages/phrase.js';
import { enteredText, hasTurnedMark, unshaped } from '../src/text/draft.js';
import { NO_HISTORY } from '../src/text/history.js';
import {
  hasDraft,
  hidesDigits,
  shownValue,
  redraw,
  shownDraft,
  showValue,
  withProtection,
  type FieldContext,
} from './field-context.js';
import { swapTemplate } from './field-template.js';
import { adjust, saveFailed } from './field-updates.js';

/** What was put into words earlier cannot be quoted in a sentence of another language, or once the text is a secret. */
function withoutOldWords<T>(context: FieldContext<T>): FieldContext<T> {
  const discardNotice = context.discardNotice && { ...context.discardNotice, error: null };
  return { ...context, shownRefusal: null, beforeKeys: null, discardNotice };
}

/** Ends the run, whose keys were read in the old spelling. What it had to say is said now, and holds if keys follow. */
function restart<T>(context: FieldContext<T>, adjusted = context.run?.adjusted ?? null): FieldContext<T> {
  const run = adjusted && context.focused ? startRun(context.draft, adjusted) : null;
  return { ...context, run, beforeKeys: null, adjusted: adjusted ?? context.adjusted };
}

/** What has to be said if a new format hides digits of the value, as yen do of 19.99. */
function doubtAboutValue<T>(
  { value, settings: old }: FieldContext<T>,
  settings: Settings<T>,
): Adjustment | null {
  const isHidden = hidesDigits(value, settings) && sameValue(old, shownValue(value!, old), value);
  return isHidden ? { text: shownDraft(value, old, true).text, reason: 'dropped', byFormat: true } : null;
}

/** Shows the value in the new settings. */
function carryValue<T>(context: FieldContext<T>, settings: Settings<T>, respelled: boolean): FieldContext<T> {
  const shown = showValue({ ...context, settings });
  const next = respelled || shown.draft.text !== context.draft.text ? restart(shown) : shown;
  if (settings.format === context.settings.format) return next;
  const adjusted = doubtAboutValue(context, settings);
  if (adjusted) return { ...next, adjusted, wasShownWhole: true };
  // What was hidden may be on show again.
  const isOver = next.adjusted?.byFormat && next.value !== null && !hidesDigits(next.value, settings);
  return isOver ? { ...next, adjusted: null } : next;
}

/** A draft keeps its meaning, not its spelling: 1,234 must not turn into 1.234 with the locale. */
function carryDraft<T>(context: FieldContext<T>, settings: Settings<T>, respelled: boolean): FieldContext<T> {
  const { settings: old, focused, run } = context;
  const { error } = context.verdict;
  const parsed = context.draft.wasUnfinished ? undefined : context.verdict.parsed;
  const draft =
    settings.protect && !context.draft.locked ? withProtection(context.draft, settings) : context.draft;
  function showing(shown = draft) {
    const verdict = judgeDraft(shown, settings);
    // Half a British number may be a whole German one, and is still half a British one when the country is changed back.
    const wasUnfinished = parsed === undefined && verdict.parsed !== undefined;
    return { ...context, settings, draft: wasUnfinished ? { ...shown, wasUnfinished } : shown, verdict };
  }
  const asItIs = showing();
  // A text that was wrong as typed stays so until it is edited, even if the new options could read it.
  const staysWrong =
    parsed === undefined && (draft.verbatim || (old.keepTyped && error && error.code !== 'incomplete'));
  if (staysWrong && asItIs.verdict.parsed !== undefined)
    asItIs.verdict = unread(errorFor('syntax', settings, draft.text, phrase(FIELD, 'strict.dropped')));
  if (!respelled && (parsed === undefined || sameValue(settings, parsed, asItIs.verdict.parsed)))
    return asItIs;

  const turned: Adjusted | null = hasTurnedMark(draft) ? { text: draft.text, reason: 'ambiguous' } : null;
  const doubt = parsed === undefined ? doubtAboutUnfinished(draft, old, settings) : turned;
  if (staysWrong) return restart(asItIs, doubt);
  // A person's number stays as they wrote it, whatever it is now worth. That is no longer the value, if it was.
  const rescaled = parsed != null && isRescaled(old, settings);
  const retyped = focused || rescaled ? respell(draft, run, old, settings) : undefined;
  if (retyped && !doubt)
    return {
      ...showing(retyped.draft),
      run: focused ? retyped.run : null,
      beforeKeys: null,
      edited: context.edited || (rescaled && context.asTyped),
    };
  if (parsed === undefined)
    return restart(showing(retyped?.draft ?? unshaped(enteredText(draft) && draft.text)), doubt ?? undefined);

  const next = showing(redraw(draft, parsed, settings, true));
  if (settings.format === old.format) next.verdict = judgeValue(parsed, settings);
  const rounds = next.verdict.parsed !== undefined && !sameValue(settings, parsed, next.verdict.parsed);
  const earlier =
    (rescaled ? { text: draft.text, reason: 'ambiguous' as const } : doubt) ?? run?.adjusted ?? null;
  return restart(next, rounds ? adjust(earlier ?? context.adjusted, draft.text, 'rounded') : earlier);
}

/** A component makes an equal protection at each render, and that must not move the ranges. */
function isReprotected<T>({ protect: was }: Settings<T>, settings: Settings<T>): boolean {
  const { protect } = settings;
  const outline = (of: typeof protect) => JSON.stringify([of?.open(''), of?.commitsWrites]);
  return protect !== was && guarded(settings, () => outline(protect) !== outline(was), true);
}

/** Puts the text under new protection. Its meaning is whatever it then says. */
function reprotect<T>(context: FieldContext<T>, settings: Settings<T>): FieldContext<T> {
  const next = guarded(settings, () => swapTemplate(context, settings), undefined) ?? {
    ...context,
    draft: { ...context.draft, locked: undefined },
    kept: null,
  };
  const draft = settings.protect && !next.draft.locked ? withProtection(next.draft, settings) : next.draft;
  const adjusted = next.run?.adjusted ?? next.adjusted;
  const drafted = hasDraft(next) || next.asTyped ? { draft } : {};
  return { ...next, ...drafted, history: NO_HISTORY, run: null, beforeKeys: null, adjusted };
}

/** Takes new settings, and carries any draft over to them. */
export function configure<T>(context: FieldContext<T>, settings: Settings<T>): FieldContext<T> {
  const { format, language, secret } = context.settings;
  if (settings.language !== language || settings.secret !== secret) context = withoutOldWords(context);
  const reprotected = isReprotected(context.settings, settings);
  if (reprotected) context = reprotect(context, settings);
  // Texts written for another spelling would be misread if undo brought them back.
  const respelled = settings.format !== format && settings.format.example !== format.example;
  if (respelled) context = { ...context, history: NO_HISTORY };
  if (!hasDraft(context) && !context.asTyped) return carryValue(context, settings, respelled);

  const next = reprotected
    ? { ...context, settings, verdict: judgeDraft(context.draft, settings) }
    : carryDraft(context, settings, respelled);
  const verdict = context.edited
    ? strictly(next.verdict, next.run?.adjusted ?? next.adjusted, settings)
    : next.verdict;
  return { ...next, verdict: saveFailed(context) && !verdict.error ? context.verdict : verdict };
}
