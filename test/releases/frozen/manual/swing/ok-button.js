import { createField, createForm, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const [input, message, ok, output] = document.querySelectorAll('input, p, button, output');

const seats = createField({
  format: number(),
  min: 1,
  max: 8,
  required: true,
  policy: 'COMMIT',
});
const form = createForm({ fields: { seats } });
attach(input, seats, { message });

seats.valid$.subscribe((valid) => (ok.disabled = !valid));
ok.onclick = async () => {
  const result = await form.submit();
  if (result.ok) output.value = `Saved ${result.values.seats}.`;
};
