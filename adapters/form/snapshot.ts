import type { FormContext, FormState } from '../../machines/form.js';
import { isDirty, sameValues, valuesOf, type Member } from './members.js';
import type { Fields, FormSnapshot } from './types.js';

type Snapshot = FormSnapshot<Fields>;

const summary = ({ state, dirty, errors, error }: Snapshot): string =>
  JSON.stringify([state, dirty, errors, error]);

/** A form's snapshot. It is the one `before`, or has its `values`, as far as nothing has changed. */
export function snapshotOf(
  members: readonly Member[],
  state: FormState,
  context: FormContext,
  before?: Snapshot,
): Snapshot {
  const errors = Object.fromEntries(
    context.members.flatMap(({ name, error }) => (error ? [[name, error]] : [])),
  );
  const values = valuesOf(members, (runner) => runner.context.value);
  const next = {
    state,
    values: before && sameValues(members, before.values, values) ? before.values : values,
    valid: !context.error && Object.keys(errors).length === 0,
    dirty: members.some(isDirty),
    errors,
    error: context.error,
  };
  return before?.values === next.values && summary(before) === summary(next) ? before : next;
}
