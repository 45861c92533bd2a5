import { createField, numberPattern } from 'fieldwright';

export const weight = createField({
  format: numberPattern("#,##0.0 'kg'", { locale: 'en-US' }),
  value: 1250,
});
