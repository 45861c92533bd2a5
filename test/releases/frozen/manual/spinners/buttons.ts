import { createField, number } from 'fieldwright';
import { attach, attachSpinner } from 'fieldwright/dom';

export const rating = createField({
  format: number(),
  value: 6,
  min: 0,
  max: 10,
  step: 1,
});

const input = document.querySelector('input')!;
const [decrement, increment] = document.querySelectorAll('button');

attach(input, rating, { wheel: true });
attachSpinner(input, { decrement, increment });

export { input, decrement, increment };
