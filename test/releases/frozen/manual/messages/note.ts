import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

export const amount = createField({
  format: number({ locale: 'en-US' }),
  max: 5000,
});

attach(document.querySelector('input')!, amount);
