import { arrange, type Builder } from './markup.js';

export interface ListboxOptions<Item> {
  readonly name: string;
  readonly label: string;
  /** A row is drawn again only when this changes. */
  signature(item: Item): unknown;
  draw(item: Item): (Node | string | false | undefined)[];
  pick(item: Item): void;
  /** The item under the pointer, or the one picked while the list has focus. */
  point?(item: Item | undefined): void;
}

/** A list with one tab stop, in which the arrow keys, Home, End and the page keys pick. */
export function createListbox<Item extends object>(h: Builder, options: ListboxOptions<Item>) {
  const element = h('ul', {
    class: options.name,
    role: 'listbox',
    tabindex: '0',
    'aria-label': options.label,
  });
  const rows = new WeakMap<Item, { readonly row: HTMLElement; signature?: unknown }>();
  let items: readonly Item[] = [];
  let picked: Item | undefined;
  let made = 0;

  const itemAt = ({ target }: Event) => items.find((item) => rows.get(item)!.row.contains(target as Node));
  element.addEventListener('click', (event) => {
    const item = itemAt(event);
    if (item) options.pick(item);
  });
  element.addEventListener('mouseover', (event) => options.point?.(itemAt(event)));
  element.addEventListener('focus', () => options.point?.(picked));
  for (const type of ['mouseleave', 'blur']) element.addEventListener(type, () => options.point?.(undefined));
  element.addEventListener('keydown', (event) => {
    const moves = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };
    const by = moves[event.key as keyof typeof moves] as number | undefined;
    if (by === undefined || !items.length) return;
    event.preventDefault();
    const item = items[Math.max(0, Math.min(items.indexOf(picked!) + by, items.length - 1))]!;
    options.pick(item);
    options.point?.(item);
  });

  function rowFor(item: Item): HTMLElement {
    let known = rows.get(item);
    if (!known) {
      const row = h('li', { role: 'option', id: `${options.name}-${++made}`, 'aria-selected': 'false' });
      rows.set(item, (known = { row }));
    }
    const signature = options.signature(item);
    if (signature !== known.signature)
      known.row.replaceChildren(...h('li', {}, ...options.draw(item)).childNodes);
    known.signature = signature;
    return known.row;
  }

  function show(next: readonly Item[], current: Item | undefined): void {
    arrange(element, (items = next).map(rowFor));
    if (current && !items.includes(current)) current = undefined;
    if (current === picked) return;
    if (picked) rows.get(picked)!.row.setAttribute('aria-selected', 'false');
    const row = (picked = current) && rows.get(current!)!.row;
    if (!row) return element.removeAttribute('aria-activedescendant');
    row.setAttribute('aria-selected', 'true');
    element.setAttribute('aria-activedescendant', row.id);
    // scrollIntoView would move the page as well.
    const lowest = row.offsetTop + row.offsetHeight - element.clientHeight;
    element.scrollTop = Math.min(row.offsetTop, Math.max(element.scrollTop, lowest));
  }
  return { element, show };
}
