import { writeAttribute } from '../page/tree.js';
import type { ListItem } from './items.js';
import type { ListView } from './view.js';

export function createListbox(document: Document): HTMLElement {
  const list = document.createElement('div');
  const attributes = { id: 'suggestions', part: 'listbox', role: 'listbox', tabindex: '-1', hidden: '' };
  for (const [name, value] of Object.entries(attributes)) list.setAttribute(name, value);
  list.popover = 'manual';
  return list;
}

function createOption(list: HTMLElement, { text, label }: ListItem, index: number, dir: string): HTMLElement {
  const document = list.ownerDocument;
  const option = Object.assign(document.createElement('div'), { id: `${list.id}-${index}` });
  option.setAttribute('role', 'option');
  option.append(Object.assign(document.createElement('span'), { textContent: text, dir }));
  if (label && label !== text) {
    const beside = Object.assign(document.createElement('span'), { textContent: label, dir: 'auto' });
    beside.setAttribute('part', 'option-label');
    option.append(' ', beside);
  }
  return option;
}

const isAlike = (a: ListItem, b: ListItem | undefined): boolean => a.text === b?.text && a.label === b.label;

/** Other suggestions get other elements, so a click that began on one of the old ones picks nothing. */
export function drawOptions(list: HTMLElement, view: ListView, before: ListView, dir: string): void {
  const { items, active } = view;
  if (items.length !== before.items.length || !items.every((one, at) => isAlike(one, before.items[at]))) {
    list.replaceChildren();
    items.forEach((item, index) => list.append(createOption(list, item, index, dir)));
    list.scrollTop = 0;
  }
  [...list.children].forEach((option, index) => {
    writeAttribute(option, 'aria-selected', String(index === active));
    writeAttribute(option, 'part', index === active ? 'option active' : 'option');
  });
}

/** Scrolls the list alone. `scrollIntoView` may move the page too. */
export function reveal(list: HTMLElement, index: number): void {
  const option = list.children[index] as HTMLElement | undefined;
  if (!option) return;
  const least = option.offsetTop + option.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(option.offsetTop, Math.max(list.scrollTop, least));
}
