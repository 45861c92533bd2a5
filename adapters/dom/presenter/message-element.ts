import type { AttachOptions } from '../page/options.js';
import { afterPress } from '../page/person.js';
import { lendAttributes, windowOf, writeAttribute } from '../page/tree.js';
import { Note } from './note.js';
import type { Overrides } from '../view/overrides.js';

const newId = (): string => `fieldwright-message-${Math.random().toString(36).slice(2)}`;

/** Whether the page's own description of an input has a text in it. */
const describes = (ids: string | null, root: Partial<Document>, text: string): boolean =>
  !!ids?.split(/\s+/).some((id) => root.getElementById?.(id)?.textContent.includes(text));

/**
 * Where a field's message is written: in its message element, or else in a note. It is never spoken from there, which is
 * the voice's job. Chromium speaks a focused input's description whenever that changes, so a message that comes while the
 * person is in the field joins the description only when they have left.
 */
export class Message {
  #text = '';
  #isDescription = false;
  #element: HTMLElement | undefined;
  #untie: (() => void) | undefined;
  /** The element's own `aria-live`, while that is switched off. */
  #live: string | null | undefined;
  #note: Note | undefined;

  constructor(readonly input: Element) {}

  get text(): string {
    return this.#text;
  }

  /** The id to add to the input's `aria-describedby`, beside the page's own. */
  idBeside(attributes: Overrides): string | null {
    if (this.#element) return this.#element.id;
    const region = this.#isDescription && this.#note?.region;
    const root = region && this.input.getRootNode();
    if (
      !region ||
      region.getRootNode() !== root ||
      describes(attributes.theirs('aria-describedby'), root as Document, this.#text)
    )
      return null;
    return (region.id ||= newId());
  }

  /** Whether a screen reader finds the message by itself when the input takes focus. */
  get isDescription(): boolean {
    const ids = this.input.getAttribute('aria-describedby');
    return this.#isDescription && describes(ids, this.input.getRootNode() as Document, this.#text);
  }

  use(element: HTMLElement | undefined): void {
    if (element === this.#element) return;
    this.clear();
    this.#untie?.();
    this.#element = element;
    // It is a live region for whatever the page writes there itself.
    this.#untie = element && lendAttributes(element, { id: newId(), 'aria-live': 'polite' });
  }

  #write(element: HTMLElement, text: string, isDescription: boolean): void {
    const content = isDescription || !text ? text : element.ownerDocument.createElement('span');
    if (typeof content !== 'string') {
      content.setAttribute('aria-hidden', 'true');
      content.textContent = text;
    }
    const isMuted = !!text && isDescription;
    if (isMuted && this.#live === undefined) this.#live = element.getAttribute('aria-live');
    if (this.#live !== undefined) writeAttribute(element, 'aria-live', isMuted ? 'off' : this.#live);
    if (!isMuted) this.#live = undefined;
    // A message takes room, so one that comes or goes as the mouse is pressed would move the button from under it.
    afterPress(windowOf(this.input), () => element.replaceChildren(content));
  }

  clear(): void {
    if (this.#text && this.#element) this.#write(this.#element, '', false);
    this.#note?.remove();
    this.#note = undefined;
    this.#text = '';
  }

  /** `noted` is for a message that has to be seen, with or without a message element. */
  show(text: string, noted: boolean, focused: boolean, { notes }: AttachOptions): void {
    if (!text) return this.clear();
    const [element, note] = [this.#element, this.#note];
    const visible = noted && notes !== false;
    const isSame = text === this.#text;
    const isDescription = !focused || (isSame && this.#isDescription);
    // A page that is morphed loses whatever the server did not render.
    const isIntact = element ? !!element.textContent : !!note?.region.isConnected && note.visible === visible;
    if (element) {
      if (!isSame || !isIntact || isDescription !== this.#isDescription)
        this.#write(element, text, isDescription);
    } else if (!isSame || !isIntact) {
      note?.remove();
      this.#note = this.input.isConnected ? Note.of(this.input, text, visible) : undefined;
    }
    [this.#text, this.#isDescription] = [text, isDescription];
  }
}
