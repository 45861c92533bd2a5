import { createField, date, mapFormat } from 'fieldwright';

export const due = createField({
  format: mapFormat(date({ locale: 'en-GB' }), {
    to: (iso) => new Date(`${iso}T00:00Z`),
    from: (value: Date) => value.toISOString().slice(0, 10),
  }),
  min: new Date('2026-01-01T00:00Z'),
});
