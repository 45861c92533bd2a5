import { createField, date, number } from 'fieldwright';

export const price = createField({
  format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
  value: 1299,
  max: 5000,
});
export const due = createField({
  format: date({ locale: 'en-US' }),
  policy: 'COMMIT',
});
