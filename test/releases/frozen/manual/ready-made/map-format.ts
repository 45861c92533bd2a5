import { createField, date, mapFormat } from 'fieldwright';

const day = mapFormat(date({ locale: 'en-GB' }), {
  to: (iso) => new Date(`${iso}T00:00Z`),
  from: (value: Date) => value.toISOString().slice(0, 10),
});
const due = createField({ format: day, min: new Date('2026-01-01T00:00Z') });

export { day, due };
