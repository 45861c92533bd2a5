import { createField, date, mask } from 'fieldwright';

export const plate = createField({
  format: mask('UUU-####'),
  value: 'ABC1234',
});
export const day = createField({
  format: date({ locale: 'de-DE' }),
  value: '2027-03-14',
});
