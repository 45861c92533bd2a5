import { createField, matching, number } from 'fieldwright';

export const integer = createField({
  format: number({ maximumFractionDigits: 0 }),
  policy: 'COMMIT',
});
export const fiveDigits = createField({
  format: number(),
  filters: [matching(/\d{0,5}/, { reason: 'Use at most five digits.' })],
});
