import { caret, endOf, sameSelection, startOf, type Selection } from '../../../src/text/selection.js';
import type { TextElement } from './options.js';
import { isActive } from './tree.js';

/** An element's text before and after an edit, and the selection that the edit left. */
export interface Sighting {
  readonly before: string;
  readonly after: string;
  readonly selection: Selection;
}

/** A text that has been taken from the element, with the `input` event that reported it if there was one. */
export interface Taken {
  readonly report: Event | undefined;
}

/**
 * An element's text and selection. It knows what it last read or wrote, and writes only what differs from that: so a
 * text that a password manager put there unannounced stays until the field has taken it, or has a new one of its own.
 */
export class TextBox {
  #text: string;
  #selection: Selection | undefined;
  #taken: Taken | undefined;
  #reset: Event | undefined;

  constructor(readonly element: TextElement) {
    this.#text = element.value;
  }

  /** Whether the element holds what was last read or written. */
  get isCurrent(): boolean {
    this.#noticeReset();
    return this.element.value === this.#text;
  }

  takeSelection(): Selection {
    const { element } = this;
    const start = element.selectionStart ?? 0;
    const end = element.selectionEnd ?? 0;
    const backward = start !== end && element.selectionDirection === 'backward';
    return (this.#selection = backward ? { anchor: end, head: start } : { anchor: start, head: end });
  }

  /** What has happened to the text, without taking it. */
  peek(): Sighting {
    return { before: this.#text, after: this.element.value, selection: this.takeSelection() };
  }

  /** Takes the element's text for the field to judge. The next `write` is the answer. */
  take(report?: Event): Sighting {
    const sighting = this.peek();
    this.#text = sighting.after;
    this.#taken = { report };
    return sighting;
  }

  /** What the next `write` answers, if anything. */
  get taken(): Taken | undefined {
    return this.#taken;
  }

  /** When this event is over, the browser will have put the default text here. That is nobody's edit. */
  expectReset(event: Event): void {
    this.#reset = event;
  }

  #noticeReset(): void {
    if (!this.#reset || this.#reset.eventPhase) return;
    const { value, defaultValue } = this.element;
    // An input drops the line breaks of its default text. Any other text is a script's, written after the reset.
    if (value === defaultValue || value === defaultValue.replace(/[\r\n]/g, '')) this.#text = value;
    this.#reset = this.#selection = undefined;
  }

  /** Says whether the text had to be written. `told` means that the page is about to get an event for it. */
  write(text: string, selection: Selection | undefined, told: boolean): boolean {
    const { element } = this;
    this.#noticeReset();
    this.#taken = undefined;
    const differs = text !== this.#text;
    if (differs) this.#writeText(text, told);
    if (
      selection &&
      !sameSelection(selection, this.#selection ?? this.takeSelection()) &&
      isActive(element)
    ) {
      const direction = selection.head < selection.anchor ? 'backward' : 'forward';
      element.setSelectionRange(startOf(selection), endOf(selection), direction);
      this.#selection = selection;
    }
    return differs;
  }

  #writeText(text: string, told: boolean): void {
    const { element } = this;
    if (told) {
      // React watches the element's own accessor, and takes an event after a write through it for no change.
      Reflect.set(Object.getPrototypeOf(element) as object, 'value', text, element);
      // user-event watches it too, and keeps its own idea of the text. It drops that at this call, which React ignores.
      if (Object.hasOwn(element, 'setRangeText')) element.setRangeText('', text.length, text.length, 'end');
    } else element.value = text;
    // An input of this type trims its text.
    this.#text = element.type === 'url' ? element.value : text;
    this.#selection = caret(this.#text.length);
  }
}
