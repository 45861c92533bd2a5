import { createField, number } from 'fieldwright';

const usd = { locale: 'en-US', style: 'currency', currency: 'USD' } as const;

export const price = createField({
  format: number({ ...usd, minorUnits: true }),
  value: 1999,
});
export const balance = createField({
  format: number({ ...usd, as: 'string', currencySign: 'accounting' }),
  value: '-9007199254740993.25',
});

export { usd };
