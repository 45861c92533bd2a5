import { FIELD } from '../messages/english/field.js';
import { phrase } from '../messages/phrase.js';
import { say, word, type FieldError } from '../messages/say.js';
import type { Change } from '../text/change.js';
import type { Draft } from '../text/draft.js';
import { boundPassed } from '../values/order.js';
import { mayMeetRule } from './cause.js';
import type { Refused } from './edit.js';
import { guarded, isFormula } from './guard.js';
import { excerpt, type Adjustment, type Discarded, type Refusal } from './notice.js';
import type { Run } from './run.js';
import type { Settings } from './settings.js';
import type { Verdict } from './verdict.js';

/** All that decides what a field has to say. */
export interface Standing<T> {
  readonly settings: Settings<T>;
  /** The text on show, whether it is a person's draft or the value's. */
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
  readonly focused: boolean;
  readonly run: Run | null;
  /** There is a draft that has not been handed over. */
  readonly edited: boolean;
  /** The text was committed as typed, and stays so until Enter or blur. */
  readonly asTyped: boolean;
  /** The person has had their say, by Enter, by leaving or by submitting, so an unfinished entry is an error now. */
  readonly errorsShown: boolean;
  /** The latest refusal. A new object means a new refusal. */
  readonly lastRefusal: Refusal | null;
  /** The refusal to tell of, while its key is the last thing that has happened. */
  readonly shownRefusal: Refusal | null;
  /** A discard that the person did not ask for, with the entry as they made it. Focus does not clear it. */
  readonly discardNotice: Discarded | null;
  readonly adjusted: Adjustment | null;
}

export function refusalOf<T>(change: Change, { reason, message }: Refused, settings: Settings<T>): Refusal {
  const particular =
    reason === 'tooLong' ? phrase(FIELD, 'refused.tooLong', { count: settings.textLimit }) : message;
  return {
    reason,
    change,
    message: say('refused', { text: excerpt(change.insert, 20) }, settings, particular),
  };
}

/** The error to show. An entry that is merely unfinished is not one until the person has had their say. */
export function dueError<T>({
  draft,
  verdict: { error, value },
  focused,
  edited,
  errorsShown,
  run,
  settings,
}: Standing<T>): FieldError | null {
  if (!error || errorsShown || (edited && !focused)) return error;
  const { code } = error;
  // While keys are coming, 1.000 may be on its way to 1.000.000. A format that shapes nothing has no run to say so.
  const isTyping = settings.keepTyped && (run ?? !settings.format.shape);
  const isOpen =
    isTyping &&
    (run?.mayBecomeValid ||
      code === 'ambiguous' ||
      (edited && value !== null && mayMeetRule(draft, value, code, settings)));
  return isOpen || code === 'incomplete' || code === 'required' ? null : error;
}

/** The adjustment to tell of. A draft that is invalid is not being taken at all. */
export const dueAdjustment = <T>({ adjusted, verdict, edited }: Standing<T>): Adjustment | null =>
  (edited && verdict.error) || adjusted?.isExact ? null : adjusted;

const show = <T>(value: T | null, settings: Settings<T>): string =>
  value === null ? '' : guarded(settings, () => excerpt(settings.format.format(value)), '');

/** What the application has against a value that it allows. Its options may have a `warn` that is no function. */
export function warningAbout<T>(value: T | null, settings: Settings<T>): string | null {
  const { warn, usual, format } = settings;
  if (value === null || !(warn ?? usual)) return null;
  const own = typeof warn === 'function' && guarded(settings, () => warn(value), '');
  if (own) return own;
  if (!usual || !boundPassed(format, value, usual)) return null;
  return word(phrase(FIELD, 'unusual', { value: show(value, settings) }), settings);
}

/** The warning about a user's entry. A commit in passing has none yet, since 5 may be on its way to 500. */
export function dueWarning<T>({
  adjusted,
  verdict,
  asTyped,
  edited,
  errorsShown,
  settings,
}: Standing<T>): string | null {
  const isDue = adjusted && !adjusted.byFormat && !verdict.error && (!asTyped || edited || errorsShown);
  return isDue ? warningAbout(verdict.value, settings) : null;
}

/** What there is to say of a discard, an adjustment or an unlikely value, or `''`. */
export function noticeOf<T>(standing: Standing<T>): string {
  const { discardNotice, settings, verdict } = standing;
  if (discardNotice?.reason === 'escape')
    return word(phrase(FIELD, 'reverted.kept', { value: show(verdict.value, settings) }), settings);
  if (discardNotice)
    return say(
      'reverted',
      { text: excerpt(discardNotice.text), message: discardNotice.error?.message },
      settings,
    );
  const [adjusted, warning] = [dueAdjustment(standing), dueWarning(standing)];
  if (!adjusted) return warning ?? '';
  const value = show(verdict.value, settings);
  const reason = adjusted.byFormat ? 'hidden' : adjusted.reason;
  const particular = phrase(FIELD, `adjusted.${reason}`, { text: excerpt(adjusted.text) });
  // In a replacement for the general key, `{text}` is the new value.
  return say('adjusted', { text: value, value }, settings, particular) + (warning ? ` ${warning}` : '');
}

/** Whether the person's text is one such as a sum, which gives way to its result on commit. */
export const showsFormula = <T>({ settings, draft, edited, asTyped }: Standing<T>): boolean =>
  (edited || asTyped) && isFormula(draft.text, settings);

function resultOf<T>(standing: Standing<T>): string {
  const { settings, verdict } = standing;
  const result =
    !verdict.error && !settings.secret && showsFormula(standing) && show(verdict.value, settings);
  return result ? word(phrase(FIELD, 'result', { result }), settings) : '';
}

/** The one sentence to show now, or `''`. */
export function messageOf<T>(standing: Standing<T>): string {
  if (standing.shownRefusal) return standing.shownRefusal.message;
  const error = standing.discardNotice ? null : dueError(standing);
  return error?.message ?? (noticeOf(standing) || resultOf(standing));
}
