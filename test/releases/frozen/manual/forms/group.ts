import { createField, createForm, date } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const format = date({ locale: 'en-US' });
const day = (value: string) => createField({ format, value, required: true, policy: 'COMMIT' });

const form = createForm({
  fields: { from: day('2027-03-09'), to: day('2027-03-12') },
  validate: ({ from, to }) => ({
    to: !!from && !!to && to < from && 'Enter a day after the start.',
  }),
});

for (const [id, field] of Object.entries(form.fields))
  attach(document.querySelector<HTMLInputElement>(`#${id}`)!, field);

document.querySelector('button')!.onclick = async () => {
  const result = await form.submit();
  document.querySelector('output')!.value = result.ok
    ? `Booked until ${result.values.to}.`
    : result.error.message;
};

export { format, day, form };
