import {
  initialContext,
  shownDraft,
  showValue,
  type FieldContext,
  type FieldState,
} from '../../machines/field-context.js';
import { saveFailed } from '../../machines/field-updates.js';
import { sameValue } from '../../src/field/guard.js';
import type { Notice } from '../../src/field/notice.js';
import type { Accepted, TypedByFormat } from '../../src/field/settings.js';
import { judgeDraft, judgeValue, strictly, unread } from '../../src/field/verdict.js';
import { withDefaultFormat } from '../../src/formats/default.js';
import { firstContext, LiveField, type Field, type FieldOptions } from '../field/field.js';
import { FieldRunner } from '../field/runner.js';
import { formatIdOf } from './checksum.js';
import { cannotRestore, unseal, type NoticePhase, type SavedField } from './saved-field.js';
import { readValue } from './stored-value.js';

/** Where a field starts. */
export interface Start<T> {
  readonly state: FieldState;
  readonly context: FieldContext<T>;
  readonly phase?: NoticePhase | undefined;
}

export const emptied = <T>({ settings }: FieldContext<T>): Start<T> => ({
  state: 'idle',
  context: initialContext(settings, null),
});

/** A draft keeps the meaning that it had, or the lack of one: yesterday's "tomorrow" is today. */
function withDraft<T>(context: FieldContext<T>, saved: NonNullable<SavedField['draft']>): FieldContext<T> {
  const { settings, adjusted } = context;
  const meant = saved.value === undefined ? undefined : readValue(saved.value, settings);
  let { draft } = context;
  let verdict = judgeDraft(draft, settings);
  if (meant === undefined) verdict = verdict.parsed === undefined ? verdict : unread(saved.error!);
  else if (!sameValue(settings, meant, verdict.parsed))
    [draft, verdict] = [shownDraft(meant, settings, true), judgeValue(meant, settings)];
  verdict = strictly(verdict, adjusted, settings);
  const failed = { ...context, verdict: { ...verdict, error: saved.error } };
  return {
    ...context,
    draft,
    verdict: !verdict.error && saveFailed(failed) ? failed.verdict : verdict,
    edited: true,
  };
}

/** Puts saved data into a new field's context. Throws unless it is whole, and was saved under the same format. */
export function restore<T>(first: FieldContext<T>, given: unknown): Start<T> {
  const saved = unseal(given);
  // The first value is not what the user has entered since.
  if ('secret' in saved)
    return saved.secret === 'entered' ? emptied(first) : { state: 'idle', context: first };
  const { settings } = first;
  const { shown, draft, committed, reverted, notice } = saved;
  const value = readValue(saved.value, settings);
  if (value === undefined || saved.format !== formatIdOf(settings, value))
    throw cannotRestore('it was saved under another format or locale.');

  const resting: FieldContext<T> = {
    ...first,
    value,
    draft: shown,
    kept: committed,
    committed: committed && { draft: committed, verdict: judgeValue(value, settings) },
    errorsShown: !!committed,
    wasShownWhole: !!notice?.adjusted?.byFormat,
    discarded: reverted,
    discardNotice: notice?.discarded ?? null,
    adjusted: notice?.adjusted ?? null,
  };
  const context = draft ? withDraft(resting, draft) : showValue(resting);
  const state = draft ? (context.verdict.error ? 'invalid' : 'editing') : reverted ? 'reverted' : 'idle';
  return { state, context, phase: notice?.phase };
}

/** Brings a restored notice's chart to its phase. Gives the notice if `onNotice` has yet to hear of it. */
export function resumeNotice<T>(
  { notices, context }: FieldRunner<T>,
  phase: NoticePhase | undefined,
): Notice | undefined {
  const notice = notices.follow(context);
  if (phase === 'stopped') notices.send({ type: 'stop', trigger: { by: 'user' } });
  return phase === 'pending' ? notice : undefined;
}

/**
 * Creates a field as `createField` does, in the state that `persistField` saved. `saved` may be that data, its JSON
 * text, or `null` for none. It throws if the data is damaged, newer, or of another format or locale.
 */
export function restoreField<T>(
  options: TypedByFormat<FieldOptions<NoInfer<T>>, T>,
  saved: unknown,
): Field<T>;
export function restoreField(
  options: FieldOptions<number> & { readonly value: number },
  saved: unknown,
): Field<number>;
export function restoreField(options: Accepted<FieldOptions<string>, string>, saved: unknown): Field<string>;
export function restoreField<T>(options: FieldOptions<T>, saved: unknown): Field<T>;
export function restoreField<T>(options: object, saved: unknown): Field<T> {
  const { id, inspect } = options as FieldOptions<T>;
  const first = firstContext(withDefaultFormat(options as FieldOptions<T>));
  const { state, context, phase }: Start<T> =
    saved == null ? { state: 'idle', context: first } : restore(first, saved);
  const runner = new FieldRunner(context, id, state);
  runner.reportNotice(resumeNotice(runner, phase));
  const field = new LiveField(runner, first.value, inspect);
  // Only an idle field may go without an actor, since new options can change any other state.
  if (state !== 'idle') runner.send({ type: 'redraw' });
  return field;
}
