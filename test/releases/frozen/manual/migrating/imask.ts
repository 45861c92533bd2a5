import { createField, mask } from 'fieldwright';
import { attach } from 'fieldwright/dom';

// IMask(input, { mask: [{ mask: '000.000.000-00' }, { mask: '00.000.000/0000-00' }], eager: true })
export const options = {
  format: mask((entered) => (entered.length > 11 ? '##.###.###/####-##' : '###.###.###-##'), { eager: true }),
};

export const mount = (input: HTMLInputElement) => attach(input, createField(options));
