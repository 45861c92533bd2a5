import { isDirty, sameValues, valuesOf, type Member } from './members.js';
import type { Errors } from './rules.js';
import type { Fields, FormSnapshot, FormState } from './types.js';

type Snapshot = FormSnapshot<Fields>;

const summary = ({ state, dirty, errors, error }: Snapshot): string =>
  JSON.stringify([state, dirty, errors, error]);

/** A form's snapshot. It is the one `before`, or has its `values`, as far as nothing has changed. */
export function snapshotOf(
  members: readonly Member[],
  state: FormState,
  { errors, error }: Errors,
  before?: Snapshot,
): Snapshot {
  const values = valuesOf(members, (runner) => runner.view.value);
  const next = {
    state,
    values: before && sameValues(members, before.values, values) ? before.values : values,
    valid: !error && Object.keys(errors).length === 0,
    dirty: members.some(isDirty),
    errors,
    error,
  };
  return before?.values === next.values && summary(before) === summary(next) ? before : next;
}
