import { card, cardExpiry, createField } from 'fieldwright';

export const cardNumber = createField({ format: card(), policy: 'COMMIT' });
export const expiry = createField({
  format: cardExpiry(),
  min: '01/27',
  policy: 'COMMIT',
});
