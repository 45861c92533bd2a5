import { createField, createForm, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const [input, message, ok, cancel, output] = document.querySelectorAll('input, p, button, output');

const age = createField({
  format: number(),
  value: 30,
  min: 18,
  max: 120,
  required: true,
});
const form = createForm({ fields: { age } });
attach(input, age, { message, keepFocus: true });

cancel.onclick = () => age.reset();
ok.onclick = async () => {
  const result = await form.submit();
  if (!result.ok) return;
  output.value = `Saved ${result.values.age}.`;
  age.reset(result.values.age);
};
