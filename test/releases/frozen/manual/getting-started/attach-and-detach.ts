import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const price = createField({
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  value: 19.9,
  min: 0,
});

const detach = attach(document.querySelector('input')!, price, { message: document.querySelector('p') });
price.value$.subscribe((value) => console.log(value)); // number | null, inferred from the format

// When the input goes away:
detach();

export { price, detach };
