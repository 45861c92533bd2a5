import type { AttachOptions } from '../options.js';
import { afterPress } from '../person.js';
import { lendAttributes, windowOf } from '../tree.js';
import { Note } from './note.js';

/** Where a field's message goes: to its message element, or else to a live region of its own. */
export class Voice {
  #said = '';
  #message: HTMLElement | undefined;
  #untie: (() => void) | undefined;
  #note: Note | undefined;

  constructor(readonly element: Element) {}

  /** The id of the message element, for `aria-describedby`. */
  get id(): string | null {
    return this.#message?.id ?? null;
  }

  use(message: HTMLElement | undefined): void {
    if (message === this.#message) return;
    this.silence();
    this.#untie?.();
    this.#message = message;
    const id = `fieldwright-message-${Math.random().toString(36).slice(2)}`;
    this.#untie = message && lendAttributes(message, { id, 'aria-live': 'polite' });
  }

  /** A message takes room, so one that comes or goes as the mouse is pressed would move the button from under it. */
  #write(message: HTMLElement, text: string): void {
    afterPress(windowOf(this.element), () => (message.textContent = text));
  }

  silence(): void {
    if (this.#said && this.#message) this.#write(this.#message, '');
    this.#note?.remove();
    this.#note = undefined;
    this.#said = '';
  }

  say(text: string, noted: boolean, { notes }: AttachOptions): void {
    if (!text) return this.silence();
    const visible = noted && notes !== false;
    // A page that is morphed loses whatever the server did not render.
    const isLost = this.#note ? !this.#note.region.isConnected : !!this.#said && !this.#message?.textContent;
    if (isLost || (this.#note && this.#note.visible !== visible)) this.silence();
    if (text === this.#said) return;
    if (this.#message) this.#write(this.#message, text);
    else if (this.#note) this.#note.say(text);
    else if (this.element.isConnected) this.#note = Note.of(this.element, text, visible);
    else return;
    this.#said = text;
  }
}
