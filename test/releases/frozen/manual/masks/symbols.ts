import { createField, mask } from 'fieldwright';

const V = {
  pattern: /[A-HJ-NPR-Z\d]/,
  transform: (character: string) => character.toUpperCase(),
};

export const vehicle = createField({
  format: mask('V{17}', { symbols: { V } }),
});

export { V };
