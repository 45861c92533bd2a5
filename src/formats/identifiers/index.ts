export { card, cardBrand, type CardBrand } from './card.js';
export { cardExpiry } from './card-expiry.js';
export { iban } from './iban.js';
export { oneTimeCode, type OneTimeCodeOptions } from './one-time-code.js';
