import { mergeMap, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { backspaceAtStart } from './backspace.js';
import { missedEdit } from './catch-up.js';
import { copying } from './copy.js';
import { focus } from './focus.js';
import { composition, dragging } from './edit-phases.js';
import { input } from './input.js';
import { keys, wheel } from './keys.js';
import { selectingMore } from './parts.js';
import type { On } from './events-by-type.js';
import { merge, retryAfterLogging } from '../page/sources.js';

/** The events of an element that its streams are made from. */
export const ELEMENT_EVENTS = [
  ...['focus', 'blur', 'mousedown', 'mouseup', 'select', 'keydown', 'beforeinput', 'input', 'change'],
  ...['compositionstart', 'compositionend', 'invalid', 'copy', 'cut'],
];

/** Constraint validation has found fault with the element, so an unfinished entry is an error now. */
function validation(binding: Binding, on: On): Observable<FieldEvent> {
  return on('invalid').pipe(
    mergeMap(function* (): Generator<FieldEvent> {
      if (binding.editPhase === 'still') yield* missedEdit(binding);
      yield { type: 'showErrors' };
    }),
  );
}

/** Where streams share an event, they hear it in this order. */
const STREAMS = [
  focus,
  composition,
  dragging,
  backspaceAtStart,
  input,
  keys,
  selectingMore,
  wheel,
  copying,
  validation,
];

/** All that an element's events ask of its field. */
export const fieldEvents = (binding: Binding, on: On): Observable<FieldEvent> =>
  merge(...STREAMS.map((stream) => stream(binding, on))).pipe(retryAfterLogging());
