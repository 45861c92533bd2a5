import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

const price = createField({
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  min: 0,
});
attach(document.querySelector('input')!, price);
price.value$.subscribe((value) => console.log(value)); // number | null

export { price };
