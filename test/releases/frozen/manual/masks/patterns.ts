import { createField, mask } from 'fieldwright';

export const phone = createField({
  format: mask('(###) ###-####'),
  policy: 'COMMIT',
});
export const zipCode = createField({
  format: mask('#####[-####]'),
  policy: 'COMMIT',
});
export const plate = createField({
  format: mask('U{1,3}-#{2,4}', { keepLiterals: true }),
  policy: 'COMMIT',
});
