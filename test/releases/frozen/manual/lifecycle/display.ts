import { createField, number } from 'fieldwright';

export const speed = createField({
  locale: 'en-US',
  format: number(),
  displayFormat: number({
    style: 'unit',
    unit: 'kilometer-per-hour',
    maximumFractionDigits: 0,
  }),
  emptyText: 'not measured',
  value: 88.4672,
});
