import { attach } from 'fieldwright/dom';
import { h } from '../frame/markup.js';

const isField = (value) => typeof value?.commit === 'function' && 'value$' in value;

/** `dueDate` is labelled "Due date". */
const labelOf = (name) =>
  name
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());

function inputFor([name, field], readout) {
  const input = h('input', { id: name, dir: 'auto', autocomplete: 'off', spellcheck: 'false' });
  const message = h('p', { dir: 'auto' });
  const cell = h('div', {}, h('label', { for: name }, labelOf(name)), input, message);
  field.value$.subscribe(readout(name, cell));
  attach(input, field, { message });
  return cell;
}

/** Runs an example with no framework. If it has no markup of its own, each field that it exports gets an input. */
export function mount(exports, page, library) {
  const { root, readout, onSave } = page;
  const fields = Object.entries(exports).filter(([, value]) => isField(value));
  if (!root.children.length)
    return root.append(h('div', { class: 'fields' }, ...fields.map((field) => inputFor(field, readout))));

  for (const [name, field] of fields) field.value$.subscribe(readout(name));
  if (!root.querySelector('form'))
    for (const element of root.querySelectorAll('fieldwright-input'))
      element.field.value$.subscribe(readout(element.name || element.id || 'value'));

  library.start?.(page);
  // There is no server, so a form that nothing else has sent shows what one would get.
  addEventListener('submit', (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    onSave(Object.fromEntries(new FormData(event.target)));
  });
}
