import type { FieldContext, FieldState } from '../../machines/field-context.js';
import { snapshotOf, type FieldSnapshot } from '../field/snapshot.js';
import { decode, excerpt, sameData, store } from './data.js';
import type { Observation, Step } from './scenario.js';

// What can be seen of a field, what a step expects of that, and how the two are compared.

export function observe(snapshot: FieldSnapshot<unknown>): Required<Observation> {
  const { text, selection, value, liveValue, valid, state, error, adjusted, warning, message } = snapshot;
  const caret = selection.head;
  return {
    text,
    caret,
    value,
    liveValue,
    valid,
    state,
    error: error?.code ?? null,
    adjusted,
    warning,
    message,
  };
}

/**
 * A step with what it should leave. A browser puts the caret where it likes on focus, and hides it on blur.
 * A message's wording depends on the page's language and on whether the input is a password, so that is left open.
 */
export function expecting([action, argument]: Step, state: FieldState, context: FieldContext): Step {
  const { text, caret, value, valid, error, adjusted, warning, message } = observe(
    snapshotOf(state, context),
  );
  const where = context.focused && action !== 'focus' ? { caret } : {};
  const warns = (context.settings.warn ?? context.settings.usual) && { warning: !!warning };
  const expected = {
    text,
    ...where,
    value: store(value),
    valid,
    state,
    error,
    adjusted,
    ...warns,
    message: !!message,
  };
  return [action, argument, expected] as Step;
}

/** As much of what was seen as an expectation asks about. */
function narrowed(key: keyof Observation, wanted: unknown, got: unknown): unknown {
  if ((key === 'message' || key === 'warning') && typeof wanted === 'boolean' && wanted === !!got)
    return wanted;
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
