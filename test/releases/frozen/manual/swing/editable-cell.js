import { createField, createForm, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function editableCell(cell, message, label, value) {
  const format = number();
  const field = createField({ format, value, required: true, policy: 'COMMIT' });
  const form = createForm({ fields: { field } });
  const input = Object.assign(document.createElement('input'), { ariaLabel: label });
  attach(input, field, { message });
  function close() {
    if (input.matches(':focus')) cell.focus();
    cell.textContent = format.format(field.getSnapshot().value);
  }
  const finish = async () => (await form.submit()).ok && close();
  cell.tabIndex = 0;
  cell.onkeydown = ({ key, target, ctrlKey, metaKey }) => {
    if (target !== cell || (key.length > 1 && key !== 'F2') || ctrlKey || metaKey) return;
    // The key goes on to the input, where it replaces the selected text.
    cell.replaceChildren(input);
    input.focus();
    input.select();
  };
  input.onkeydown = ({ key, isComposing }) => {
    if (key === 'Enter' && !isComposing) finish();
    if (key === 'Escape' && !isComposing) close();
  };
  // An Escape that discards a draft is the field's, and does not reach the page.
  field.snapshot$.subscribe(({ discarded, focused }) => focused && discarded?.reason === 'escape' && close());
  input.onblur = () => document.hasFocus() && finish();
  close();
}
