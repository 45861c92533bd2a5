import { createField, number } from 'fieldwright';

export const amount = createField({
  format: number({
    locale: 'en-US',
    groupSeparator: ' ',
    decimalSeparator: ',',
  }),
  value: 1234.5,
});
