import type { Key, Observation, Step } from '../scenarios/scenario.js';

export type TextElement = HTMLInputElement | HTMLTextAreaElement;

// The functions in this file are sent to browsers as source text, so each uses nothing from outside itself.

/** The keys that make up each of a scenario's, in the order they go down. */
export function chordFor(key: Key, multiline: boolean): string[] {
  if (key === 'Undo') return ['Control', 'z'];
  if (key === 'Redo') return ['Control', 'Shift', 'z'];
  return key === 'Enter' && multiline ? ['Control', key] : [key];
}

/** `>>>` in a selector goes into an open shadow root. */
export function findElement(selector: string): TextElement {
  let found: Element | null | undefined;
  for (const [depth, part] of selector.split('>>>').entries())
    found = (depth ? found?.shadowRoot : document)?.querySelector(part);
  if (!found?.matches('input, textarea')) throw new Error(`No <input> or <textarea> matches "${selector}".`);
  return found as TextElement;
}

/** What the element itself shows of its field. */
export function readElement(element: TextElement): Observation {
  const backward = element.selectionDirection === 'backward';
  const caret = (backward ? element.selectionStart : element.selectionEnd) ?? 0;
  const state = (element.getAttribute('data-state') ?? undefined) as NonNullable<Observation['state']>;
  const { customError, valueMissing } = element.validity;
  const missing = valueMissing && element.hasAttribute('aria-required');
  return { text: element.value, caret, valid: !customError && !missing, state };
}

/** Takes a person's step with the events that a browser would send. `chord` is the keys of a `key` step. */
export function actOn(element: TextElement, [action, argument]: Step, chord: string[] = []): void {
  const view = element.ownerDocument.defaultView as Window & typeof globalThis;
  const init = { bubbles: true, composed: true };
  const range = (): [number, number] => [element.selectionStart ?? 0, element.selectionEnd ?? 0];
  const characters = (text: string) => Array.from(new Intl.Segmenter().segment(text), (part) => part.segment);

  const edit = (inputType: string, data: string | null, reach = range, isComposing = false) => {
    const details = { ...init, inputType, data, isComposing };
    if (element.readOnly || element.disabled) return;
    if (!element.dispatchEvent(new view.InputEvent('beforeinput', { ...details, cancelable: !isComposing })))
      return;
    const [from, to] = reach();
    if (from === to && !data) return;
    const text = element.localName === 'input' ? (data ?? '').replace(/\r\n?|\n/g, ' ') : (data ?? '');
    element.setRangeText(text, from, to);
    element.setSelectionRange(from + text.length, from + text.length);
    element.dispatchEvent(new view.InputEvent('input', details));
  };
  const press = (keys: string[], effect: () => void) => {
    const held = { ctrlKey: keys.includes('Control'), shiftKey: keys.includes('Shift') };
    const details = { ...init, ...held, key: keys[keys.length - 1]!, cancelable: true };
    if (element.dispatchEvent(new view.KeyboardEvent('keydown', details))) effect();
    element.dispatchEvent(new view.KeyboardEvent('keyup', details));
  };
  const remove = (forward: boolean) =>
    edit(forward ? 'deleteContentForward' : 'deleteContentBackward', null, () => {
      const [from, to] = range();
      if (from < to) return [from, to];
      return forward
        ? [from, to + (characters(element.value.slice(to))[0] ?? '').length]
        : [from - (characters(element.value.slice(0, from)).pop() ?? '').length, to];
    });

  if (action === 'focus') element.focus();
  else if (action === 'blur') element.blur();
  else if (action === 'select') {
    const [anchor, head] = argument;
    const direction = head < anchor ? 'backward' : 'forward';
    element.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), direction);
    // A browser's own event comes in a later task, after the step has been checked.
    element.dispatchEvent(new view.Event('select', init));
  } else if (action === 'fill') {
    // A plain event for a text that keeps a part of the old one may be an on-screen key. Firefox's autofill is never that.
    const { value } = element;
    const keepsPart = value !== '' && (value[0] === argument[0] || value.at(-1) === argument.at(-1));
    Reflect.set(Object.getPrototypeOf(element) as object, 'value', argument, element);
    element.dispatchEvent(
      keepsPart
        ? new view.InputEvent('input', { ...init, inputType: 'insertReplacementText' })
        : new view.Event('input', init),
    );
    element.dispatchEvent(new view.Event('change', init));
  } else if (action === 'type') {
    for (const key of characters(argument)) press([key], () => edit('insertText', key));
  } else if (action === 'paste') edit('insertFromPaste', argument);
  else if (action === 'compose') {
    element.dispatchEvent(new view.CompositionEvent('compositionstart', init));
    edit('insertCompositionText', argument, range, true);
    element.dispatchEvent(new view.CompositionEvent('compositionend', { ...init, data: argument }));
  } else if (action === 'key')
    press(chord, () => (argument === 'Backspace' || argument === 'Delete') && remove(argument === 'Delete'));
}

/** Puts text on the clipboard. Unlike `navigator.clipboard`, this needs no permission and no secure origin. */
export function copyText(text: string): boolean {
  let copied = false;
  const onCopy = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    copied = true;
  };
  window.addEventListener('copy', onCopy, true);
  document.execCommand('copy');
  window.removeEventListener('copy', onCopy, true);
  return copied;
}
