import { createField, mask } from 'fieldwright';
import { attach } from 'fieldwright/dom';

// Inputmask({ mask: 'A{1,3}-9{2,}', autoUnmask: true }).mask(input)
export const options = {
  format: mask('U{1,3}-#{2,}'),
  policy: 'COMMIT',
} as const;

export const mount = (input: HTMLInputElement) =>
  attach(input, createField(options), { selectOnFocus: true });
