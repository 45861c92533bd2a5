import { createField, createForm, date } from 'fieldwright';

const form = createForm({
  fields: { from: createField({ format: date(), required: true }), to: createField({ format: date() }) },
  validate: ({ from, to }) => ({ to: !!from && !!to && to < from && 'Enter a day after the start.' }),
});

const result = await form.submit();
if (result.ok) console.log(result.values.from);
else console.log(result.field, result.error.message);

export { form, result };
