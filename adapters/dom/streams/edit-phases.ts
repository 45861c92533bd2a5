import { filter, mergeMap, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { catchUp, missedEdit } from './catch-up.js';
import type { On } from './events-by-type.js';
import { nextTask } from '../page/sources.js';

/** Safari's last steps of a composition do not say that they are composing. */
const isComposed = ({ isComposing, inputType }: InputEvent, { editPhase }: Binding): boolean =>
  isComposing || (editPhase === 'composing' && !!inputType?.includes('Composition'));

/** Whether a `beforeinput` or an `input` is one step of a composition or a drag, whose edit the field hears of at its end. */
export function isMidEdit(event: InputEvent, binding: Binding): boolean {
  if (isComposed(event, binding)) return true;
  return event.type === 'input'
    ? event.inputType === 'deleteByDrag'
    : binding.editPhase === 'dragging' && event.inputType === 'insertFromDrop';
}

/** A composition is one edit. Chromium ends it, with no `compositionend`, if the element is written to meanwhile. */
export function composition(binding: Binding, on: On): Observable<FieldEvent> {
  return on<InputEvent>('compositionstart', 'compositionend', 'input').pipe(
    filter(({ type, isComposing }) => type !== 'input' || isComposing),
    mergeMap(function* ({ type }) {
      if (type === 'compositionend') return yield* missedEdit(binding);
      if (type === 'compositionstart') yield* catchUp(binding);
      binding.signal('compose');
    }),
  );
}

/** A drag within the field is a delete and then a drop, at an offset that reshaping would shift. A drag out has no drop. */
export function dragging(binding: Binding, on: On): Observable<FieldEvent> {
  return on<InputEvent>('input').pipe(
    filter(({ inputType }) => inputType === 'deleteByDrag'),
    mergeMap(() => (binding.signal('drag'), nextTask())),
    filter(() => binding.editPhase === 'dragging'),
    mergeMap(() => missedEdit(binding)),
  );
}
