import { referredBy } from '../page/label.js';
import { fromMutations } from '../page/sources.js';
import { isHidden, perPage } from '../page/tree.js';

// Finds where a page shows a message itself, as a form library's error or a toast does.

/** A framework renders a message within this many milliseconds. After that the page is not watched. */
const RENDER_TIME = 500;

/** Whether an element has a text in it that can be seen. One for screen readers alone is a pixel wide. */
function isShownIn(part: Element, text: string): boolean {
  if (part.hasAttribute('data-fieldwright-region') || !part.textContent.includes(text)) return false;
  const holders = [...part.children].filter((child) => child.textContent.includes(text));
  if (holders.length) return holders.some((child) => isShownIn(child, text));
  // A page with no layout, as in a test tool, hides nothing.
  return !isHidden(part) && (!part.ownerDocument.body.clientWidth || part.getBoundingClientRect().width > 2);
}

/** Whether the page shows a message as an input's own description. */
export const isShownFor = (input: Element, message: string): boolean =>
  !!referredBy(input, 'aria-describedby')?.some((part) => isShownIn(part, message));

/** Whether the page has put a message in an alert of its own, which a screen reader says at once. */
export const isAlerted = (message: string, near: Element): boolean =>
  [...(near.getRootNode() as Document).querySelectorAll('[role=alert]:not([aria-live=off])')].some(
    (alert) =>
      alert.textContent.includes(message) && !isHidden(alert) && !alert.querySelector('[aria-hidden]'),
  );

/** One search serves all who wait for a sentence, as a thousand required fields do after a submit. */
const searchesIn = perPage('copies', () => new Map<string, Set<() => void>>());

/** Calls back if the page shows a sentence when the present script has ended, or renders it in a moment. */
export function onCopy(document: Document, message: string, found: () => void): void {
  const [searches, { body }] = [searchesIn(document), document];
  const waiting = (searches.get(message) ?? new Set()).add(found);
  if (searches.has(message) || !body) return;
  const look = () => isShownIn(body, message) && waiting.forEach((each) => each());
  const hasIt = ({ addedNodes, target, type }: MutationRecord) =>
    [...(type === 'childList' ? addedNodes : [target])].some((node) => node.textContent?.includes(message));
  const mutations = fromMutations(body, [body], { subtree: true, childList: true, characterData: true });
  const renders = mutations.subscribe((records) => records.some(hasIt) && look());
  searches.set(message, waiting);
  queueMicrotask(() => (searches.delete(message), look()));
  setTimeout(() => renders.unsubscribe(), RENDER_TIME);
}
