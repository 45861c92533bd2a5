import { filter, mergeMap, scan, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import type { Binding } from '../page/binding.js';
import { isActive, isLocked } from '../page/tree.js';
import { isSelectedToDelete } from './backspace.js';
import { catchUp, missedEdit, REDRAW, selectedAgain } from './catch-up.js';
import type { Account } from './edits.js';
import { isMidEdit } from './edit-phases.js';
import type { On } from './events-by-type.js';
import { merge } from '../page/sources.js';

// `beforeinput` is a hint. The truth is the element's text after `input`: it is compared with what was there
// before, the field decides, and the result is written back before any other listener runs.

/** A phone's double-space shortcut sends its delete and its insert closer together than any two key presses. */
const SAME_EDIT = 80;

const dataOf = (event: InputEvent) => event.data ?? event.dataTransfer?.getData('text/plain');

/** The events of one stroke so far, `keydown`, `beforeinput` and `input`, and the `input` of the stroke before. */
interface Stroke {
  readonly key?: KeyboardEvent | undefined;
  readonly hint?: Account | undefined;
  readonly input?: InputEvent | undefined;
  readonly previous?: InputEvent | undefined;
}

function follow(stroke: Stroke, event: Event): Stroke {
  const earlier = stroke.input ? { previous: stroke.input } : stroke;
  const { inputType } = event as InputEvent;
  if (event.type === 'keydown') return { previous: earlier.previous, key: event as KeyboardEvent };
  if (event.type === 'input') return { ...earlier, input: event as InputEvent };
  return { ...earlier, hint: { inputType, data: dataOf(event as InputEvent) } };
}

function* beforeEdit(binding: Binding, event: InputEvent): Iterable<FieldEvent> {
  const { element, runner } = binding;
  if (isMidEdit(event, binding)) return;
  yield* isSelectedToDelete(binding, event) ? missedEdit(binding) : catchUp(binding);
  if (!event.cancelable) return;
  const data = dataOf(event);
  if (event.inputType?.startsWith('history')) {
    event.preventDefault();
    // Chromium keeps one history for the page, so this can reach a field that has lost focus.
    if (isActive(element) && !isLocked(element))
      yield { type: event.inputType === 'historyUndo' ? 'edit.undo' : 'edit.redo' };
  } else if (data && data.length > runner.view.settings.textLimit) {
    // Laying out megabytes that are about to be refused would hang the page.
    event.preventDefault();
    yield { type: 'edit.insert', text: data, source: 'paste' };
  }
}

const isDoubleSpace = ({ data, timeStamp }: InputEvent, previous: InputEvent | undefined): boolean =>
  data === '. ' &&
  previous?.inputType === 'deleteContentBackward' &&
  timeStamp - previous.timeStamp < SAME_EDIT;

/** Two spaces became a full stop. Both halves are judged as one edit, so that a refusal loses nothing. */
function* doubleSpace({ box, runner }: Binding, input: InputEvent): Iterable<FieldEvent> {
  box.take(input);
  // Where the first space was refused, the delete has only taken it back.
  if (runner.view.outcome === 'nothing') return yield REDRAW;
  yield { type: 'edit.undo' };
  const { text, selection } = runner.view.draft;
  const to = selection.head;
  const from = Math.min(selection.anchor, to - 1);
  if (text.slice(from, to) === ' ') yield { type: 'edit.replace', from, to, text: '. ', source: 'paste' };
}

/** Firefox calls a pick from a datalist a replacement, and Chromium and WebKit give it no type. */
const isPick = ({ element }: Binding, { isTrusted, inputType }: InputEvent): boolean =>
  isTrusted &&
  (!inputType || inputType === 'insertReplacementText') &&
  [...((element as HTMLInputElement).list?.options ?? [])].some(({ value }) => value === element.value);

/** An option is a whole text, however much of it was there already. */
function* pick(binding: Binding, input: InputEvent): Iterable<FieldEvent> {
  if (binding.editPhase !== 'still') binding.signal('end');
  const text = binding.box.take(input).after;
  const value = binding.suggested?.get(text);
  yield value === undefined ? { type: 'edit.setText', text } : { type: 'edit.pick', value };
}

function* afterEdit(
  binding: Binding,
  { key, hint, previous }: Stroke,
  input: InputEvent,
): Iterable<FieldEvent> {
  if (isMidEdit(input, binding)) return;
  if (isDoubleSpace(input, previous)) return yield* doubleSpace(binding, input);
  if (isPick(binding, input)) return yield* pick(binding, input);
  const { inputType } = input;
  // Firefox sends a composition's last `input` after its end, when the field has had that edit already.
  const announced = !!inputType && hint?.inputType === inputType && !inputType.includes('Composition');
  // Only `beforeinput` has a paste as it was, before the element cut or cleaned it.
  const data = announced && inputType.startsWith('insertFrom') ? hint!.data : input.data;
  yield* missedEdit(
    binding,
    { inputType, data, announced, decimalKey: key?.code === 'NumpadDecimal' },
    input,
  );
  // Nobody counts the repeats of a held key, so Backspace does not take them back one by one.
  if (key?.repeat && data && binding.runner.view.outcome === 'refused') yield* selectedAgain(binding);
}

/** The browser's idea of a change is not a commit, and each commit sends its own. */
function* afterChange(binding: Binding, event: Event): Iterable<FieldEvent> {
  event.stopImmediatePropagation();
  yield* missedEdit(binding);
}

/** Typing, deleting, pasting and dropping, and what scripts and autofill write. */
export function input(binding: Binding, on: On): Observable<FieldEvent> {
  return merge(
    on<InputEvent>('beforeinput').pipe(mergeMap((event) => beforeEdit(binding, event))),
    on('keydown', 'beforeinput', 'input').pipe(
      scan(follow, {}),
      filter((stroke) => !!stroke.input),
      mergeMap((stroke) => afterEdit(binding, stroke, stroke.input!)),
    ),
    on('change').pipe(mergeMap((event) => afterChange(binding, event))),
  );
}
