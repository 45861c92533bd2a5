import { createField, duration, fraction } from 'fieldwright';

export const width = createField({
  format: fraction({ maxDenominator: 64 }),
  step: 0.125,
  policy: 'COMMIT',
});
export const runningTime = createField({
  format: duration(),
  policy: 'COMMIT',
});
