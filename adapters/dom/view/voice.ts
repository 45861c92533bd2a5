import type { AttachOptions } from '../options.js';
import { lendAttributes } from '../tree.js';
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

  silence(): void {
    if (this.#said && this.#message) this.#message.textContent = '';
    this.#note?.remove();
    this.#note = undefined;
    this.#said = '';
  }

  say(text: string, noted: boolean, { notes }: AttachOptions): void {
    if (!text) return this.silence();
    const visible = noted && notes !== false;
    if (this.#note && this.#note.visible !== visible) this.silence();
    if (text === this.#said) return;
    if (this.#message) this.#message.textContent = text;
    else if (this.#note) this.#note.say(text);
    else if (this.element.isConnected) this.#note = new Note(this.element, text, visible);
    else return;
    this.#said = text;
  }
}
