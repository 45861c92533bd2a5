import { date, mask, number, time } from 'fieldwright';
import { card } from '../card.js';

const locale = 'en-US';
const dollars = number({ locale, style: 'currency', currency: 'USD' });

export default {
  title: 'Typing without looking',
  intro:
    'Type each of these and press Tab. The field reads your keys as it would a paste, or says that it could not.',
  cards: [
    card({
      title: 'Read as meant',
      hint: 'Type 1.000.000, (75.00) or 12 USD.',
      options: { format: dollars },
    }),
    card({
      title: 'A slip taken back',
      hint: 'Type 12q, Backspace, 3. Or 12.. then Backspace, 50.',
      options: { format: dollars },
    }),
    card({
      title: 'One part replaced',
      hint: 'Select the letters and type xyz.',
      options: { format: mask('UUU-####'), value: 'ABC1234' },
    }),
    card({
      title: 'Taken, and told',
      hint: 'Type 5k, 100-20 or 1/2. Or paste 10.000.',
      options: { format: dollars },
    }),
    card({
      title: 'Strict',
      hint: 'The same entries are errors with strict: true.',
      options: { format: dollars, strict: true },
    }),
    card({
      title: 'One digit too many',
      hint: 'Type 1-202-555-0143.',
      options: { format: mask('(###) ###-####') },
    }),
    card({ title: 'Time in a hurry', hint: 'Type 115 pm or 147p.', options: { format: time({ locale }) } }),
    card({
      title: 'Date in words',
      hint: 'Type 3rd of March, 2027, or just 392026.',
      options: { format: date({ locale }) },
    }),
  ],
};
