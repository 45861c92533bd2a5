import { advice } from '../../src/messages/mistakes.js';
import { runnerOf, type Field } from '../field/field.js';
import { bindings } from './page/binding.js';
import { LiveBinding } from './connection.js';
import type { AttachOptions, Host, TextElement } from './page/options.js';
import { warmUp } from './warm-up.js';

export type { AttachOptions, Host, TextElement };

/** An attached element, as a component holds it. */
export interface Connection {
  /** Replaces all the options, and takes note of what the page has done to the element. */
  update(options: AttachOptions): void;
  detach(): void;
}

/** The input types that have a selection. */
const TYPES = ['text', 'search', 'url', 'tel', 'password', 'textarea'];

export const isTextInput = ({ type }: TextElement): boolean => TYPES.includes(type);

const NOTHING = {};

function checkElement(element: TextElement): void {
  if (element?.localName !== 'input' && element?.localName !== 'textarea')
    throw new TypeError(`attach() needs an <input> or a <textarea>, got ${String(element)}.`);
  if (!isTextInput(element))
    throw new TypeError(
      `<input type="${element.type}"> hides its text and caret.${advice(' Use type="text"; inputmode is set for you.') ?? ''}`,
    );
  if (bindings.has(element))
    throw new Error(`This element already has a field attached.${advice(' Detach that one first.') ?? ''}`);
}

/** `attach`, for a component that has options of its own to change and a say in what a form does. */
export function connect<T>(
  element: TextElement,
  field: Field<T>,
  options: AttachOptions = NOTHING,
  host: Host = NOTHING,
): Connection {
  checkElement(element);
  const { disposed, view } = runnerOf(field as Field<unknown>);
  if (disposed) throw new Error(`This field has been disposed.${advice(' Create a new one.') ?? ''}`);
  warmUp(element, view.settings);
  return new LiveBinding(element, field as Field<unknown>, options, host);
}

/**
 * Connects an `<input>` or a `<textarea>` to a field, in a document, a shadow root or an iframe. It gives back
 * the function that disconnects it, restores its attributes and applies the field's policy to any draft.
 *
 * The input's type must have a selection: `text`, `search`, `url`, `tel` or `password`. Any other throws, and
 * so does a second field on one element.
 */
export function attach<T>(element: TextElement, field: Field<T>, options?: AttachOptions): () => void {
  const connection = connect(element, field, options);
  return () => connection.detach();
}
