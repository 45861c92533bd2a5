import type { Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import { causeFor } from '../../field/gate.js';
import type { Cause } from '../../field/stops.js';
import type { Binding } from '../binding.js';
import { isActive } from '../tree.js';
import { backspaceAtStart } from './backspace.js';
import { missedEdit } from './catch-up.js';
import { focus } from './focus.js';
import { composition, dragging } from './gestures.js';
import { input } from './input.js';
import { keys, wheel } from './keys.js';
import { selectingMore } from './parts.js';
import type { On } from './sorted-events.js';
import { giving, merged, nextTask, type Given } from './operators.js';

/** The events of an element that its streams are made from. */
export const ELEMENT_EVENTS = [
  ...['focus', 'blur', 'mousedown', 'mouseup', 'select', 'keydown', 'beforeinput', 'input', 'change'],
  ...['compositionstart', 'compositionend', 'invalid'],
];

/** A browser that stops a submit moves focus to the first invalid control. A script's `checkValidity` moves nothing. */
function stopped({ element, runner }: Binding, cause: Cause): Given<FieldEvent> {
  if (isActive(element)) runner.page?.sayStopped(cause);
  return [];
}

/** Constraint validation has found fault with the element, so an unfinished entry is an error now. */
function validation(binding: Binding, on: On): Observable<FieldEvent> {
  return on('invalid').pipe(
    giving(function* (): Given<FieldEvent> {
      if (binding.gesture === 'still') yield* missedEdit(binding);
      yield { type: 'insist' };
      const cause = causeFor(binding.runner);
      if (cause?.isUnderWay) yield nextTask().pipe(giving(() => stopped(binding, cause)));
    }),
  );
}

/** All that an element's events ask of its field. Where streams share an event, they hear it in this order. */
export const fieldEvents = (binding: Binding, on: On): Observable<FieldEvent> =>
  merged(
    ...[focus, composition, dragging, backspaceAtStart, input, keys, selectingMore, wheel, validation].map(
      (stream) => stream(binding, on),
    ),
  );
