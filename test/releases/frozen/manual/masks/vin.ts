import { mask } from 'fieldwright';

export const vin = mask('V{17}', {
  symbols: { V: { pattern: /[A-HJ-NPR-Z\d]/, transform: (character) => character.toUpperCase() } },
});
