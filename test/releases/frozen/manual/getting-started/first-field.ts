import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export const price = createField({
  format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
  value: 19.9,
  max: 5000,
  policy: 'COMMIT',
});

export const detach = attach(document.querySelector('input')!, price, {
  message: document.querySelector('p'),
});
