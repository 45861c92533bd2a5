import { createField, number } from 'fieldwright';

export const dollars = createField({
  format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
  value: 1299,
});
export const euros = createField({
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  value: 1234.5,
});
