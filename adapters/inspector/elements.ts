import { bindings } from '../dom/page/binding.js';

/** The elements with a field attached in a tree, its open shadow roots and its frames of the same origin. */
export function* attachedIn(root: Element | Document | ShadowRoot): Generator<Element> {
  if ('shadowRoot' in root && root.shadowRoot) yield* attachedIn(root.shadowRoot);
  for (const element of root.querySelectorAll('*')) {
    if (bindings.has(element)) yield element;
    const inner =
      element.shadowRoot ??
      (element.localName === 'iframe' && (element as HTMLIFrameElement).contentDocument);
    if (inner) yield* attachedIn(inner);
  }
}

/** A custom element's attributes count as those of the input inside it. */
export function holdsSecret(element: Element): boolean {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return (
    element.getAttribute('type')?.toLowerCase() === 'password' ||
    /(^|\s)cc-|password|one-time-code/i.test(element.getAttribute('autocomplete') ?? '') ||
    (host?.nodeType === 1 && holdsSecret(host))
  );
}

/** Outlines an element until the result is called. An animation leaves the page's own styles and markup alone. */
export function highlight(element: Element | undefined): () => void {
  const outline = { outline: '3px solid #d6409f', outlineOffset: '3px' };
  const animation = element?.animate?.([outline, outline], { fill: 'forwards' });
  return () => animation?.cancel();
}
