import { allowCharacters, createField, maxLength, upperCase } from 'fieldwright';

export const coupon = createField({
  filters: [
    upperCase(),
    allowCharacters(/[A-Z\d]/, { reason: 'Use letters and digits only.' }),
    maxLength(6),
  ],
});
