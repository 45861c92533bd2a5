import { card, cardExpiry, createField, iban } from 'fieldwright';
import { phone } from 'fieldwright/phone';

export const number = createField({ format: card(), required: true });
export const expiry = createField({ format: cardExpiry(), min: '01/27' });
export const account = createField({ format: iban() });
export const mobile = createField({ format: phone({ country: 'US' }) });
