import { createField, createForm, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const format = number();

for (const cell of document.querySelectorAll('td')) {
  const value = Number(cell.textContent);
  const field = createField({
    format,
    value,
    required: true,
    policy: 'COMMIT',
  });
  const form = createForm({ fields: { field } });
  const input = document.createElement('input');
  const message = document.createElement('p');
  input.ariaLabel = cell.previousElementSibling.textContent;
  cell.closest('table').after(message);
  attach(input, field, { message });

  function close() {
    if (input.matches(':focus')) cell.focus();
    cell.textContent = format.format(field.getSnapshot().value);
  }
  const finish = async () => (await form.submit()).ok && close();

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
  field.snapshot$.subscribe(({ discarded, focused }) => {
    if (focused && discarded?.reason === 'escape') close();
  });
  input.onblur = () => document.hasFocus() && finish();
  close();
}
