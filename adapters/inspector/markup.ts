type Child = Node | string | false | undefined;

/** Gives a function that makes a document's elements. Strings become text, never markup. */
export const builderFor =
  (document: Document) =>
  <Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    attributes: Record<string, string | undefined> = {},
    ...children: Child[]
  ): HTMLElementTagNameMap[Tag] => {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
      if (value !== undefined) element.setAttribute(name, value);
    element.append(...children.filter((child): child is Node | string => !!child));
    return element;
  };

export type Builder = ReturnType<typeof builderFor>;

/** Makes an element's children the given ones, leaving in place those that are there already. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}
