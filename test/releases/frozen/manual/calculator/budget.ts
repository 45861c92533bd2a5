import { calculator, createField, number } from 'fieldwright';

const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

export const budget = createField({
  format: calculator(dollars),
  value: 1200,
  policy: 'COMMIT',
});

export { dollars };
