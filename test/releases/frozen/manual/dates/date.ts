import { createField, date } from 'fieldwright';

export const delivery = createField({
  format: date({ locale: 'en-US' }),
  displayFormat: date({ locale: 'en-US', dateStyle: 'long' }),
  value: '2027-01-31',
  min: '2027-01-01',
  policy: 'COMMIT',
});
