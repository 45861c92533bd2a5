import type { Subscription } from 'rxjs';
import { isTextInput } from '../dom/attach.js';
import { accessibleName } from '../dom/page/label.js';
import { fromMutations } from '../dom/page/sources.js';
import { writeAttribute } from '../dom/page/tree.js';

// With an `<input>` of the page's inside it, the element uses that one. It works before any script, and takes the
// page's own CSS. A hidden input beside it sends the plain value.

/** The page's own input in an element, if there is one that can hold a field. */
export const childInputOf = (host: Element): HTMLInputElement | undefined =>
  [...host.querySelectorAll('input')].find(isTextInput);

/** Watches for the input to come, as it does after the element while the page is being parsed, and to go. */
export const watchChildren = (host: Element, changed: () => void): Subscription =>
  fromMutations(host, [host], { childList: true, subtree: true }).subscribe(changed);

/** What an element adds to a child input. A morph takes all of it away, so what is missing is put back. */
export class ChildInput {
  /** It is in the page's own tree, since `aria-describedby` does not reach into a shadow root. */
  #message: HTMLElement | undefined;
  readonly #lent = new Set<string>();

  constructor(
    readonly host: HTMLElement,
    readonly input: HTMLInputElement,
  ) {}

  get message(): HTMLElement {
    const { host } = this;
    if (this.#message?.parentNode !== host || !this.#message.hasAttribute('data-fieldwright-message')) {
      this.#message = Object.assign(host.ownerDocument.createElement('span'), { slot: 'message' });
      this.#message.setAttribute('data-fieldwright-message', '');
      host.append(this.#message);
    }
    return this.#message;
  }

  /** Gives the input an attribute of the element's, unless it has its own. */
  lend(name: string, value: string | null): void {
    if (this.input.hasAttribute(name) && !this.#lent.has(name)) return;
    writeAttribute(this.input, name, value);
    this.#lent[value === null ? 'delete' : 'add'](name);
  }

  /** Names an input that has no label. So too one whose label is around the element, where the message would join its name. */
  name(hostLabels: Iterable<Node>): void {
    const own = [...(this.input.labels ?? [])];
    if (own.length && !own.some((label) => label.contains(this.host))) return;
    this.lend('aria-label', accessibleName(this.host, own.length ? own : hostLabels) || null);
  }

  release(): void {
    for (const name of [...this.#lent]) this.lend(name, null);
    if (this.#message?.hasAttribute('data-fieldwright-message')) this.#message.remove();
  }
}
