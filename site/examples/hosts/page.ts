import type { Field } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import type { FieldElement } from 'fieldwright/element';
import { h } from '../frame/markup.js';
import type { Library, Page } from '../host.js';

type NamedField = [name: string, field: Field<unknown>];

const isField = (entry: [string, unknown]): entry is NamedField =>
  entry[1] instanceof Object && 'commit' in entry[1] && 'value$' in entry[1];

/** `dueDate` is labelled "Due date". */
const labelOf = (name: string) =>
  name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());

function inputFor([name, field]: NamedField, readout: Page['readout']) {
  const input = h('input', { id: name, dir: 'auto', autocomplete: 'off', spellcheck: 'false' });
  const message = h('p', { dir: 'auto' });
  const cell = h('div', {}, h('label', { for: name }, labelOf(name)), input, message);
  field.value$.subscribe(readout(name, cell));
  attach(input, field, { message });
  return cell;
}

/** Runs an example with no framework. If it has no markup of its own, each field that it exports gets an input. */
export function mount(exports: Record<string, unknown>, page: Page, library: Library) {
  const { root, readout, onSave } = page;
  const fields = Object.entries(exports).filter(isField);
  if (!root.children.length)
    return root.append(h('div', { class: 'fields' }, ...fields.map((field) => inputFor(field, readout))));

  for (const [name, field] of fields) field.value$.subscribe(readout(name));
  if (!root.querySelector('form'))
    for (const element of root.querySelectorAll<FieldElement>('fieldwright-input'))
      element.field?.value$.subscribe(readout(element.name || element.id || 'value'));

  library.start?.(page);
  // There is no server, so a form that nothing else has sent shows what one would get.
  addEventListener('submit', (event) => {
    if (event.defaultPrevented || !(event.target instanceof HTMLFormElement)) return;
    event.preventDefault();
    onSave(Object.fromEntries(new FormData(event.target)));
  });
}
