import { createField, number } from 'fieldwright';

const common = { locale: 'en-US', policy: 'COMMIT' } as const;

export const quantity = createField({
  ...common,
  format: number({ maximumFractionDigits: 0 }),
});
export const rate = createField({
  ...common,
  format: number({ style: 'percent', maximumFractionDigits: 2 }),
  value: 0.0425,
});
export const weight = createField({
  ...common,
  format: number({ style: 'unit', unit: 'kilogram' }),
  value: 72.5,
});

export { common };
