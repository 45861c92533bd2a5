import { hasDraft, type FieldContext, type FieldState } from '../../machines/field-context.js';
import { sameValue } from '../../src/field/guard.js';
import { errorFor } from '../../src/field/verdict.js';
import { firstContext, runnerOf, type Field } from '../field/field.js';
import type { FieldRunner } from '../field/runner.js';
import { formatIdOf } from './checksum.js';
import { seal, type NoticePhase, type PersistedField, type SavedField } from './saved-field.js';
import { storeValue } from './stored-value.js';

function draftIn<T>(context: FieldContext<T>): SavedField['draft'] {
  const { verdict, settings, edited, draft } = context;
  if (!hasDraft(context)) return null;
  // Nobody will hear how the save in flight has ended.
  const error = edited ? verdict.error : errorFor('timeout', settings, draft.text);
  return verdict.parsed === undefined ? { error } : { value: storeValue(verdict.parsed, settings), error };
}

function phaseOf<T>({ run }: FieldContext<T>, runner: FieldRunner<T> | undefined): NoticePhase {
  if (run?.adjusted) return 'pending';
  return !runner || runner.disposed || runner.notices.stops({ by: 'script' }) ? 'raised' : 'stopped';
}

/** Without its runner, nothing is known of the submits that a field has stopped. */
export function persist<T>(
  state: FieldState,
  context: FieldContext<T>,
  runner?: FieldRunner<T>,
): PersistedField {
  const { settings, value, discardNotice, discarded } = context;
  if (settings.secret || settings.environment?.confidential) {
    const isFirst = sameValue(settings, value, firstContext(settings.options).value);
    return seal({ secret: isFirst && !discardNotice && !hasDraft(context) ? 'untouched' : 'entered' });
  }
  const adjusted = context.run?.adjusted ?? context.adjusted;
  return seal({
    format: formatIdOf(settings, value),
    value: storeValue(value, settings),
    shown: context.draft,
    draft: draftIn(context),
    committed: context.kept,
    reverted: state === 'reverted' ? discarded : null,
    notice: (discardNotice ?? adjusted) && {
      discarded: discardNotice,
      adjusted,
      phase: phaseOf(context, runner),
    },
  });
}

/**
 * A field's value, draft, caret and notice as JSON data, for `restoreField`. The text and the value of a password, a
 * card or a one-time code are left out.
 */
export function persistField<T>(field: Field<T>): PersistedField {
  const runner = runnerOf(field);
  return persist(runner.state, runner.context, runner);
}
