import { createField, iban } from 'fieldwright';

export const account = createField({
  format: iban(),
  value: 'BE68539007547034',
  policy: 'COMMIT',
});
