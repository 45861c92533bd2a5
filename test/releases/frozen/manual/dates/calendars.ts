import { createField, date } from 'fieldwright';

export const thai = createField({
  format: date({ locale: 'th-TH' }),
  value: '2026-03-09',
});
export const persian = createField({
  format: date({ locale: 'fa-IR' }),
  value: '2026-03-09',
});
