import { noticeOf } from '../../src/field/message.js';
import { isSerious } from '../../src/field/notice.js';
import type { FieldError } from '../../src/messages/say.js';
import type { FieldRunner } from './runner.js';

// The one question that native forms, `createForm` and the framework adapters ask of a field before a submit.

/** What keeps a field's value from being submitted. */
export type Obstacle =
  /** A save is in flight. Ask again when it has ended. */
  | { readonly kind: 'saving' }
  /** A discard or an adjustment. It stops one submit: see `heed`. */
  | { readonly kind: 'notice'; readonly error: FieldError }
  /** The text on show is an invalid `draft`, or the `value` itself is not acceptable. */
  | { readonly kind: 'draft' | 'value'; readonly error: FieldError };

/** Does what Enter would: commits a valid draft, ends a run of keys and makes an error due. */
export function prepare<T>(runner: FieldRunner<T>): void {
  const { edited, run, verdict, refusing } = runner.context;
  if (edited || run || refusing || verdict.error) runner.send({ type: 'commit' });
}

export function obstacleOf<T>({ state, disposed, context }: FieldRunner<T>): Obstacle | null {
  const { verdict, edited, lost, adjusted, heeded } = context;
  if (state === 'committing' && !disposed) return { kind: 'saving' };
  if (verdict.error && edited) return { kind: 'draft', error: verdict.error };
  const notice = lost ?? (isSerious(adjusted) ? adjusted : null);
  if (notice && notice !== heeded && !disposed) {
    const code = lost?.error?.code ?? (adjusted?.reason === 'ambiguous' ? 'ambiguous' : 'custom');
    return { kind: 'notice', error: { code, message: noticeOf(context) } };
  }
  return verdict.error && { kind: 'value', error: verdict.error };
}

/** Records that a submit has been stopped for the field's notice, so that the next one goes through. */
export function heed<T>(runner: FieldRunner<T>): void {
  if (obstacleOf(runner)?.kind === 'notice') runner.send({ type: 'heed' });
}
