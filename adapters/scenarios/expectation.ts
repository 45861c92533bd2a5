import type { FieldContext, FieldState } from '../../machines/field-context.js';
import { snapshotOf, type FieldSnapshot } from '../field/snapshot.js';
import { decode, excerpt, sameData, store } from './data.js';
import type { Observation, Step } from './scenario.js';

// What can be seen of a field, what a step expects of that, and how the two are compared.

export function observe(snapshot: FieldSnapshot<unknown>): Required<Observation> {
  const { text, selection, value, valid, state, error, adjusted, message } = snapshot;
  return { text, caret: selection.head, value, valid, state, error: error?.code ?? null, adjusted, message };
}

/**
 * A step with what it should leave. A browser puts the caret where it likes on focus, and hides it on blur.
 * A message's wording depends on the page's language and on whether the input is a password, so that is left open.
 */
export function expecting([action, argument]: Step, state: FieldState, context: FieldContext): Step {
  const { text, caret, value, ...rest } = observe(snapshotOf(state, context));
  const where = context.focused && action !== 'focus' ? { caret } : {};
  return [
    action,
    argument,
    { text, ...where, value: store(value), ...rest, message: !!rest.message },
  ] as Step;
}

/** As much of what was seen as an expectation asks about. */
function narrowed(key: keyof Observation, wanted: unknown, got: unknown): unknown {
  if (key === 'message' && typeof wanted === 'boolean' && wanted === !!got) return wanted;
  if (key === 'adjusted' && typeof wanted === 'string')
    return (got as { reason?: string } | null)?.reason ?? got;
  return got;
}

/** How what was seen differs from what was expected, a line for each key. */
export function differences(expected: Observation, seen: Observation): string[] {
  const keys = Object.keys(expected) as (keyof Observation)[];
  const visible = keys.filter((key) => key in seen);
  if (keys.length && !visible.length) return [`This driver cannot see ${keys.join(' or ')}.`];
  return visible.flatMap((key) => {
    const wanted = decode(expected[key]);
    const got = narrowed(key, wanted, seen[key]);
    return sameData(wanted, got) ? [] : `${key}: expected ${excerpt(wanted)}, got ${excerpt(got)}`;
  });
}
