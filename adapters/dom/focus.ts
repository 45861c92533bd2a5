import type { Binding } from './binding.js';
import { takeText } from './input.js';

/** Controls that work even while a field is keeping focus. */
const EXEMPT = '[data-fieldwright-exempt],[formnovalidate],[type=reset]';

// All three are weak, so that a field removed while it had focus can be collected.
let current: WeakRef<Binding> | undefined;
let pressed: WeakRef<Element> | undefined;
/** The field whose draft was discarded by the click that is still going on. */
let revertedByClick: WeakRef<Binding> | undefined;
let tabbing = false;
let returning = false;

export const focusedBinding = (): Binding | undefined => current?.deref();

export function onPress(event: Event): void {
  pressed = new WeakRef(event.composedPath()[0] as Element);
  tabbing = false;
}

/** The click, and any submit that it causes, come in the same task as the release. */
export function onRelease(): void {
  const ended = pressed;
  pressed = undefined;
  if (ended && revertedByClick) setTimeout(() => (revertedByClick = undefined));
}

export function onAnyKey(event: KeyboardEvent): void {
  tabbing = event.key === 'Tab';
  pressed = revertedByClick = undefined;
}

/** Whether the click now going on discarded this field's draft. It says so once. */
export function takeRevertedByClick(binding: Binding): boolean {
  if (revertedByClick?.deref() !== binding) return false;
  revertedByClick = undefined;
  return true;
}

/** Tells the field that it has focus, if it does and has not heard yet. */
export function enter(binding: Binding): void {
  if (binding.runner.context.focused || !binding.active) return;
  current = new WeakRef(binding);
  takeText(binding);
  binding.syncSelection();
  binding.field.focus();
}

export function onFocus(binding: Binding): void {
  // Chromium's autofill sends focus and blur to fields that never have focus.
  if (!binding.active) return;
  current = new WeakRef(binding);
  const { displayFormat, emptyText } = binding.runner.context.settings;
  if (pressed?.deref() !== binding.element || !(displayFormat ?? emptyText)) return enter(binding);
  // A click places the caret after this event, and has to place it in the text that was clicked.
  setTimeout(() => binding.subscription.closed || enter(binding));
}

function leave(binding: Binding, next?: Element | null): void {
  if (focusedBinding() === binding) current = undefined;
  const { discarded } = binding.runner.context;
  binding.insisted = true;
  binding.field.blur();
  const clicked = pressed ?? (!tabbing && (next as HTMLButtonElement | null)?.type === 'submit');
  if (clicked && binding.runner.context.discarded !== discarded) revertedByClick = new WeakRef(binding);
}

/** Switching window or tab blurs an element that remains its document's active one. */
function leftForAnotherWindow(binding: Binding): boolean {
  const frame = binding.element.ownerDocument.defaultView?.frameElement;
  return binding.active && (!frame || (frame.getRootNode() as Document).activeElement === frame);
}

export function onBlur(binding: Binding, event: FocusEvent): void {
  takeText(binding);
  if (!binding.runner.context.focused || leftForAnotherWindow(binding)) return;
  // Safari does not focus a button when it is clicked.
  const next = pressed?.deref() ?? (event.relatedTarget as Element | null);
  const keeps = binding.options.keepFocus && binding.runner.state === 'invalid' && !returning;
  if (!keeps || binding.locked || next?.closest?.(EXEMPT)) return leave(binding, next);
  binding.insisted = true;
  setTimeout(() => {
    if (binding.subscription.closed) return;
    // The field that gives focus back must not hold on to it in turn.
    returning = true;
    if (binding.runner.state === 'invalid') binding.element.focus();
    returning = false;
    if (!binding.active) leave(binding);
  });
}

/** Removing or disabling an element can take its focus with no `blur`. */
export function noticeLostFocus(binding = focusedBinding()): void {
  if (!binding || binding.subscription.closed || !binding.runner.context.focused) return;
  if (!binding.element.isConnected || binding.element.matches(':disabled')) leave(binding);
}
