import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const amount = createField({
  format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }),
  max: 5000,
});

attach(document.querySelector('input')!, amount, {
  message: document.querySelector('p'),
});

export { amount };
