import type { Binding } from './binding.js';
import { drawError, currentMessage } from './draw.js';
import { announce } from './announce.js';
import { noteKey, takeText } from './input.js';

/** An input method reports 229 for each key that it handles. In Safari the confirming Enter has only that. */
export const isImeKey = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

/** Windows reports AltGr as Ctrl with Alt. */
const isShortcut = (event: KeyboardEvent): boolean => (event.ctrlKey || event.metaKey) && !event.altKey;

/** The letter of a shortcut. A layout with no Latin letters falls back on the key's place. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  /^[ -~]$/.test(key) ? key.toLowerCase() : (/^Key(.)/.exec(code)?.[1]?.toLowerCase() ?? '');

/** Shows an error that was being held back because the entry was merely unfinished. */
export function insist(binding: Binding): void {
  binding.insisted = true;
  if (!binding.runner.context.verdict.error) return;
  drawError(binding);
  announce(binding, currentMessage(binding));
}

function steps(binding: Binding, key: string): number {
  const { format, stepper, pageSteps = 10 } = binding.runner.context.settings;
  if (binding.multiline || !(stepper ?? format.step)) return 0;
  return { ArrowUp: 1, ArrowDown: -1, PageUp: pageSteps, PageDown: -pageSteps }[key] ?? 0;
}

/** Whether a key types or deletes a character, which `input` deals with. */
export function isTyping(event: KeyboardEvent): boolean {
  noteKey(event);
  const { key = '' } = event;
  return key === 'Backspace' || (key.length === 1 && !isShortcut(event));
}

export function onKeyDown(binding: Binding, event: KeyboardEvent): void {
  const { key = '' } = event;
  const shortcut = isShortcut(event);
  if (isImeKey(event)) return;
  takeText(binding);
  binding.syncSelection();
  if (binding.locked) return;
  const { field, runner } = binding;

  if (key === 'Enter') {
    if (binding.multiline && !shortcut) return;
    field.commit();
    insist(binding);
  } else if (key === 'Escape') {
    if (!runner.context.edited) return;
    // One Escape discards the draft, and only the next closes a dialog around the field.
    event.preventDefault();
    event.stopPropagation();
    field.revert();
  } else if (shortcut) {
    const letter = letterOf(event);
    if (letter !== 'z' && !(letter === 'y' && event.ctrlKey)) return;
    event.preventDefault();
    if (letter === 'z' && !event.shiftKey) field.undo();
    else field.redo();
  } else if (!event.altKey && !event.shiftKey && steps(binding, key)) {
    event.preventDefault();
    field.step(Math.round(steps(binding, key)));
  }
}

export function onWheel(binding: Binding, event: WheelEvent): void {
  const count = steps(binding, event.deltaY < 0 ? 'ArrowUp' : 'ArrowDown');
  // Ctrl with the wheel zooms, and so does a pinch on a touchpad.
  if (!count || !binding.active || binding.locked || event.ctrlKey) return;
  if (Math.abs(event.deltaY) <= Math.abs(event.deltaX)) return;
  event.preventDefault();
  binding.syncSelection();
  binding.field.step(count);
}
