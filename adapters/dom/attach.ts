import { hasDraft, type FieldEvent } from '../../machines/field-context.js';
import { readPlain } from '../../src/field/verdict.js';
import type { Field } from '../field/field.js';
import { announce, tieMessage } from './announce.js';
import { Binding, bindings, type AttachOptions, type TextElement } from './binding.js';
import { draw } from './draw.js';
import { dispatch, listen, stopListening } from './events.js';
import { focusedBinding, onFocus } from './focus.js';
import { onWheel } from './keys.js';

/** The input types that have a selection. */
const TYPES = ['text', 'search', 'url', 'tel', 'password', 'textarea'];

/** The text that an earlier field left in each element, which is not something that a person typed. */
const leftBehind = new WeakMap<TextElement, string>();

function checkElement(element: TextElement): void {
  if (element?.localName !== 'input' && element?.localName !== 'textarea')
    throw new TypeError(`attach() needs an <input> or a <textarea>, got ${String(element)}.`);
  if (!TYPES.includes(element.type))
    throw new TypeError(
      `<input type="${element.type}"> hides its text and caret. Use type="text"; inputmode is set for you.`,
    );
  if (bindings.has(element))
    throw new Error('This element already has a field attached. Detach that one first.');
}

/** Listens in the tree that the element is in now: a shadow root, another window's document, or none yet. */
function followElement(binding: Binding): void {
  const node = binding.element.getRootNode();
  const root = (node as Document).defaultView ?? node;
  if (root === binding.root || binding.subscription.closed) return;
  listen(root);
  if (binding.root) stopListening(binding.root);
  binding.root = root;
}

/** Reaches an element that has moved out of reach of the shared listeners. */
function onOwnFocus(event: Event): void {
  const binding = bindings.get(event.currentTarget!);
  if (binding) followElement(binding);
  dispatch(event);
}

/** Takes over what the server rendered, and what was typed before any script ran. */
function takeFirstText(binding: Binding): void {
  const { element, field, runner, written: text } = binding;
  const { defaultValue } = element;
  const { settings, value, draft } = runner.context;
  const known = leftBehind.get(element) === text || hasDraft(runner.context);
  let typed = !known && text !== defaultValue && text !== draft.text;
  if (defaultValue && value === null && !known && defaultValue !== draft.text) {
    const first = readPlain(defaultValue, settings);
    if (first === undefined) typed = true;
    else field.setValue(first);
  }
  binding.firstValue = runner.context.value;
  if (binding.active) {
    const { anchor, head } = binding.readSelection();
    onFocus(binding);
    if (typed) field.setText(text);
    if (runner.context.draft.text === text) field.select(anchor, head);
  } else if (typed) field.setText(text);
}

/** Connects an `<input>` or a `<textarea>` to a field, and gives back the function that disconnects it. */
export function attach<T>(element: TextElement, field: Field<T>, options: AttachOptions = {}): () => void {
  checkElement(element);
  const binding = new Binding(element, field as Field<unknown>, options);
  const { runner, subscription } = binding;
  if (runner.disposed) throw new Error('This field has been disposed. Create a new one.');
  const view = element.ownerDocument.defaultView ?? element.ownerDocument;
  const detach = () => subscription.unsubscribe();
  const watcher = (event: FieldEvent | undefined) => (event ? draw(binding, event) : detach());

  bindings.set(element, binding);
  // Presses and selection changes are heard on the window, wherever the element is.
  listen(view);
  if (element.isConnected) followElement(binding);
  else queueMicrotask(() => followElement(binding));
  element.addEventListener('focus', onOwnFocus);

  subscription.add(() => {
    runner.unwatch(watcher);
    bindings.delete(element);
    leftBehind.set(element, binding.written);
    stopListening(view);
    if (binding.root) stopListening(binding.root);
    element.removeEventListener('focus', onOwnFocus);
    if (binding.drawn?.verdict.error) element.setCustomValidity('');
    binding.restoreAttributes();
    announce(binding, '');
    if (focusedBinding() === binding && !binding.active) field.blur();
  });
  if (options.message) subscription.add(tieMessage(binding, options.message));
  if (options.wheel) {
    const listener = (event: Event) => onWheel(binding, event as WheelEvent);
    element.addEventListener('wheel', listener, { passive: false });
    subscription.add(() => element.removeEventListener('wheel', listener));
  }

  takeFirstText(binding);
  runner.watch(watcher, true);
  draw(binding);
  return detach;
}
