import { createField, number } from 'fieldwright';

export const eggs = createField({
  format: number({ maximumFractionDigits: 0 }),
  value: 12,
  required: true,
  max: 120,
  validate: (count) => count % 6 !== 0 && 'Eggs come in boxes of six.',
  policy: 'COMMIT',
});
