import { userEvent } from '@testing-library/user-event';
import type { Field } from 'fieldwright';

/** Types a text over all that a field holds, and leaves. */
export function enter<T>(field: Field<T>, text: string) {
  field.focus();
  field.select(0, field.getSnapshot().text.length);
  field.insert(text);
  field.blur();
  return field.getSnapshot();
}

/** Types at an offset, and gives the text. */
export function typeAt<T>(field: Field<T>, offset: number, keys: string) {
  field.focus();
  field.select(offset);
  for (const key of keys) field.insert(key);
  return field.getSnapshot().text;
}

/** `enter` with an element's own events. */
export async function fillIn(input: HTMLInputElement, keys: string) {
  await userEvent.tripleClick(input);
  await userEvent.keyboard(keys);
  input.blur();
}

export function show(html: string) {
  document.body.innerHTML = html;
  return document.body.firstElementChild as HTMLElement;
}

export const theInput = () => document.querySelector('input')!;

/** Types key by key over all that a field holds. `⌫` is Backspace, `\n` is Enter, and `\t` leaves. */
export function typeOver<T>(field: Field<T>, keys: string) {
  field.focus();
  field.select(0, field.getSnapshot().text.length);
  for (const key of keys) {
    if (key === '⌫') field.deleteBackward();
    else if (key === '\n') field.commit();
    else if (key === '\t') field.blur();
    else field.insert(key);
  }
  return field.getSnapshot();
}

/** Pastes over all that a field holds, and leaves. */
export function paste<T>(field: Field<T>, text: string) {
  typeOver(field, '');
  field.insert(text, 'paste');
  field.blur();
  return field.getSnapshot();
}
