import { createField, number } from 'fieldwright';
import { attach } from 'fieldwright/dom';

// new Cleave(input, { numeral: true, prefix: '$' }), and Math.round(rawValue * 100) for the server
export const options = {
  format: number({
    locale: 'en-US',
    style: 'currency',
    currency: 'USD',
    minorUnits: true,
  }),
};

export const mount = (input: HTMLInputElement) => attach(input, createField(options));
