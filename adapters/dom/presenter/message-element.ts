import { personAt } from '../page/person.js';
import { lendAttributes, writeAttribute } from '../page/tree.js';

export const newId = (): string => `fieldwright-message-${Math.random().toString(36).slice(2)}`;

/** The page's own element for a field's message. It is a live region for whatever the page writes there itself. */
export class MessageElement {
  readonly untie: () => void;
  /** The element's own `aria-live`, while that is switched off. */
  #live: string | null | undefined;

  constructor(readonly element: HTMLElement) {
    this.untie = lendAttributes(element, { id: newId(), 'aria-live': 'polite' });
  }

  write(text: string, isDescription: boolean): void {
    const { element } = this;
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
    personAt(element.ownerDocument).press.add(() => element.replaceChildren(content));
  }
}
