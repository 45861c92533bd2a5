import { createField, number, time } from 'fieldwright';

export const amount = createField({
  format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
});
export const alarm = createField({ format: time({ locale: 'en-US' }) });
