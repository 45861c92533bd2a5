import { createField, number } from 'fieldwright';
import { attach, attachSuggestions } from 'fieldwright/dom';

export const donation = createField({
  format: number({ locale: 'en-GB', style: 'currency', currency: 'GBP' }),
});

const input = document.querySelector('input')!;
attach(input, donation);
attachSuggestions(input, [10, 25, 1000]);

export { input };
