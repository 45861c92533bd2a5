// Questions about an element's place in a page, which may be a frame's and may have shadow roots.

export type PageWindow = Window & typeof globalThis;

/** A document that is not shown, such as a template's, has no window. */
export const windowOf = (node: Node): PageWindow | null => node.ownerDocument!.defaultView;

/** Where to find the classes that go with a node, such as `Event`. */
export const globalsOf = (node: Node): typeof globalThis => windowOf(node) ?? globalThis;

export const isRightToLeft = (element: Element): boolean =>
  windowOf(element)?.getComputedStyle(element).direction === 'rtl';

/** Stays true while another window is in front. */
export const isActive = (element: Element): boolean =>
  (element.getRootNode() as Document).activeElement === element;

/** A fieldset disables its controls without touching their `disabled`. */
export const isDisabled = (element: Element): boolean => element.matches(':disabled');

export const isLocked = (element: Element & { readonly readOnly: boolean }): boolean =>
  element.readOnly || isDisabled(element);

/** An element, and the host of each shadow root around it. */
export function withHosts(element: Element): Element[] {
  const root = element.getRootNode() as ShadowRoot;
  return root.nodeType === 11 && root.host ? [element, ...withHosts(root.host)] : [element];
}

/** As `closest`, through the slots and shadow roots that an element is rendered in. */
export function renderedIn(start: Element, selector: string): Element | undefined {
  let node: Node | null | undefined = start;
  while (node && !(node as Element).matches?.(selector))
    node =
      (node as Element).assignedSlot ??
      node.parentNode ??
      (node.nodeType === 11 ? (node as ShadowRoot).host : null);
  return (node as Element | null) ?? undefined;
}

/** What an element is in, innermost first, through shadow roots and up to its document. */
export function ancestorsOf(node: Node): Node[] {
  const parent = node.parentNode ?? (node.nodeType === 11 ? (node as ShadowRoot).host : null);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

/** It is not rendered, as in a tab that is not the present one. Where that cannot be asked, nothing is hidden. */
export const isHidden = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) === false;

export function languageOf(element: Element): string | undefined {
  const marked = withHosts(element).flatMap((inner) => inner.closest('[lang]') ?? []);
  return marked[0]?.getAttribute('lang') || undefined;
}

/** A control named "elements" or "requestSubmit" would hide the form's own member. */
export const ofForm = <Key extends keyof HTMLFormElement>(form: HTMLFormElement, key: Key) =>
  Reflect.get(Object.getPrototypeOf(form) as object, key, form) as HTMLFormElement[Key];

/** Sets an attribute, or with `null` removes it, unless it is so already. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Gives an element the attributes that it lacks, and gives back the way to take them off again. */
export function lendAttributes(element: Element, attributes: Record<string, string>): () => void {
  const lent = Object.entries(attributes).filter(([name]) => !element.hasAttribute(name));
  for (const [name, value] of lent) element.setAttribute(name, value);
  return () => lent.forEach(([name]) => element.removeAttribute(name));
}

export const DIALOG = 'dialog,[popover],[role=dialog],[role=alertdialog]';

/** Whether an element has been removed, or the dialog that it is in has been closed. */
export const isClosedOff = (element: Element | undefined): boolean => {
  const dialog = element && renderedIn(element, DIALOG);
  return !element?.isConnected || (!!dialog && isHidden(dialog));
};

/**
 * State that a page has once, also if two copies of the library run in it. Change the number in the key when a change
 * would confuse an older copy.
 */
export function perPage<State>(name: string, make: (document: Document) => State) {
  const key = Symbol.for(`fieldwright.1.${name}`);
  return (document: Document): State =>
    ((document as unknown as Record<symbol, State>)[key] ??= make(document));
}
