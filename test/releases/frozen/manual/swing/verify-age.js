import { createField, createForm, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export function verifier(input, message, ok, cancel, save) {
  const age = createField({ format: number(), value: 30, min: 18, max: 120, required: true });
  const form = createForm({ fields: { age } });
  attach(input, age, { message, keepFocus: true });
  cancel.toggleAttribute('data-fieldwright-exempt', true);
  cancel.onclick = () => age.reset();
  ok.onclick = async () => {
    const result = await form.submit();
    if (!result.ok) return;
    save(result.values.age);
    age.reset(result.values.age);
  };
}
