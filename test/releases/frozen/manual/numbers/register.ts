import { createField, number } from 'fieldwright';

export const amount = createField({
  format: number({
    locale: 'en-US',
    style: 'currency',
    currency: 'USD',
    entry: 'register',
  }),
});
