import { card as cardNumber, cardExpiry, iban } from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { card } from '../card.js';

export default {
  title: 'Identifiers',
  intro: 'Grouped as they are printed, and checked before they are stored. Use made-up numbers here.',
  cards: [
    card({
      title: 'Card number',
      hint: 'Try 4242 4242 4242 4242 or 3782 822463 10005.',
      options: { format: cardNumber() },
    }),
    card({
      title: 'Card expiry',
      hint: 'Type 831, or paste 08/2031.',
      options: { format: cardExpiry() },
    }),
    card({
      title: 'IBAN',
      hint: 'Change one digit and the check fails.',
      options: { format: iban(), value: 'BE68539007547034' },
    }),
    card({
      title: 'Telephone',
      hint: 'A US number, or any other with its + code.',
      options: { format: phone({ country: 'US' }), value: '+12025550123' },
    }),
  ],
};
