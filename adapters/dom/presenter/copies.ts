import { referredBy } from '../page/label.js';
import { isHidden } from '../page/tree.js';

const isOurs = (node: Node): boolean =>
  !!(node.nodeType === 1 ? (node as Element) : node.parentElement)?.closest('[data-fieldwright-region]');

/** The innermost elements that have a text in them. */
function holdersOf(text: string, parent: Element): Element[] {
  if (isOurs(parent) || !parent.textContent.includes(text)) return [];
  const children = [...parent.children].filter((child) => child.textContent.includes(text));
  return children.length ? children.flatMap((child) => holdersOf(text, child)) : [parent];
}

/** A text for screen readers alone is a pixel wide. A page with no layout, as in a test tool, hides nothing. */
const canBeSeen = (element: Element): boolean =>
  !isHidden(element) &&
  (!element.checkVisibility ||
    !element.ownerDocument.body.clientWidth ||
    element.getBoundingClientRect().width > 2);

/** Whether the page shows a message as an input's own description, as a form library's error is. */
export const isShownFor = (input: Element, message: string): boolean =>
  !!referredBy(input, 'aria-describedby')?.some((part) => holdersOf(message, part).some(canBeSeen));

/** Whether the page has put a message in an alert of its own, which a screen reader says at once. */
export const isAlerted = (message: string, near: Element): boolean =>
  [...(near.getRootNode() as Document).querySelectorAll('[role=alert]:not([aria-live=off])')].some(
    (alert) =>
      alert.textContent.includes(message) && !isHidden(alert) && !alert.querySelector('[aria-hidden]'),
  );

/** Finds where a page shows a message itself, as a form library's error or a toast does. */
export class Copies {
  readonly #found = new Map<string, Element[]>();
  readonly #observer: MutationObserver | undefined;

  constructor(
    readonly document: Document,
    onChange: () => void,
  ) {
    const Observer = document.defaultView?.MutationObserver;
    this.#observer =
      Observer &&
      new Observer((records) => {
        if (records.every(({ target }) => isOurs(target))) return;
        this.#found.clear();
        onChange();
      });
  }

  start(): void {
    this.#found.clear();
    this.#observer?.observe(this.document, { subtree: true, childList: true, characterData: true });
  }

  stop(): void {
    this.#found.clear();
    this.#observer?.disconnect();
  }

  isOnShow(message: string): boolean {
    const { body } = this.document;
    if (!this.#found.has(message)) this.#found.set(message, body ? holdersOf(message, body) : []);
    return this.#found.get(message)!.some(canBeSeen);
  }
}
