import { noticeOf } from '../../src/field/message.js';
import { isSerious } from '../../src/field/notice.js';
import type { FieldError } from '../../src/messages/say.js';
import type { FieldRunner } from './runner.js';
import { isPersons, isUsedUp, recordStop, stoppedThisPress, type Cause } from './stops.js';

// The one question that native forms, `checkFields`, `createForm` and the framework adapters ask of a field before a
// submit. `cause` is what led to that submit.

/** What keeps a field's value from being submitted. */
export type Obstacle =
  /** A save is in flight. Ask again when it has ended. */
  | { readonly kind: 'saving' }
  /** A discard or an adjustment. It stops one submit of the person's: see `acknowledge`. */
  | { readonly kind: 'notice'; readonly error: FieldError }
  /** The text on show is an invalid `draft`, or the `value` itself is not acceptable. */
  | { readonly kind: 'draft' | 'value'; readonly error: FieldError };

export const causeFor = <T>({ page }: FieldRunner<T>): Cause => page?.gesture();

/**
 * Does what Enter would: commits a valid draft, ends a run of keys and makes an error due. An autosave must not end
 * an entry that is being typed, so it commits that as it stands.
 */
export function prepare<T>(runner: FieldRunner<T>, cause = causeFor(runner)): void {
  const { edited, run, verdict, shownRefusal, focused } = runner.context;
  if (!(edited || run || shownRefusal || verdict.error)) return;
  runner.send({ type: focused && !isPersons(cause) ? 'autosave' : 'commit' });
}

/** The discard or the adjustment that has to stop a submit, if it has not yet. */
export const seriousNoticeOf = <T>({ discardNotice, adjusted }: FieldRunner<T>['context']) =>
  discardNotice ?? (isSerious(adjusted) ? adjusted : null);

export function obstacleOf<T>(runner: FieldRunner<T>, cause = causeFor(runner)): Obstacle | null {
  const { state, disposed, context } = runner;
  const { verdict, edited, discardNotice, adjusted, acknowledged } = context;
  if (state === 'committing' && !disposed) return { kind: 'saving' };
  if (verdict.error && edited) return { kind: 'draft', error: verdict.error };
  const notice = disposed ? null : seriousNoticeOf(context);
  const isDue = (of: object) => (of === acknowledged ? stoppedThisPress(of, cause) : !isUsedUp(of, cause));
  // A doubtful draft that an autosave has left uncommitted is not the value, whatever the person has been told.
  if (notice && (edited || isDue(notice))) {
    const code = discardNotice?.error?.code ?? (adjusted?.reason === 'ambiguous' ? 'ambiguous' : 'custom');
    return { kind: 'notice', error: { code, message: noticeOf(context) } };
  }
  return verdict.error && { kind: 'value', error: verdict.error };
}

/** Records that a submit has been stopped for the field's notice. If it was the person's, their next goes through. */
export function acknowledge<T>(runner: FieldRunner<T>, cause = causeFor(runner)): void {
  if (obstacleOf(runner, cause)?.kind !== 'notice') return;
  recordStop(seriousNoticeOf(runner.context)!, cause);
  if (isPersons(cause)) runner.send({ type: 'acknowledge' });
}

/** Resolves when a field's save has ended, one way or the other. */
export const saveEnded = <T>(runner: FieldRunner<T>): Promise<true> =>
  new Promise((resolve) => {
    runner.watch(function check() {
      if (obstacleOf(runner)?.kind === 'saving') return;
      runner.unwatch(check);
      resolve(true);
    });
  });
