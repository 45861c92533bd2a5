import { calculator, number, numberPattern, text } from 'fieldwright';
import { card } from '../card.js';

const locale = 'en-US';

export default {
  title: 'Numbers',
  intro: 'Enter commits, Escape discards, and undo brings a discarded draft back.',
  cards: [
    card({
      title: 'Price in dollars',
      hint: 'From 0 to 10,000. Type or paste 1.234,56, 10.000, 5k or €40.',
      options: {
        format: number({ locale, style: 'currency', currency: 'USD' }),
        value: 1299,
        min: 0,
        max: 10000,
      },
    }),
    card({
      title: 'Price in euros',
      hint: 'German spelling. 18.5 and 18,5 both work.',
      options: { format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), value: 1234.5 },
    }),
    card({
      title: 'Ledger balance',
      hint: 'An exact string. Minus toggles the brackets.',
      options: {
        format: number({
          locale,
          style: 'currency',
          currency: 'USD',
          currencySign: 'accounting',
          as: 'string',
        }),
        value: '-9007199254740993.25',
      },
    }),
    card({
      title: 'Budget',
      hint: 'A calculator. Add +50 or -10%, or type 3*(4-1) or 2.5k.',
      options: { format: calculator(number({ locale, style: 'currency', currency: 'USD' })), value: 1200 },
    }),
    card({
      title: 'Till',
      hint: 'Digits push in from the right: 1, 2, 3 is $1.23.',
      options: { format: number({ locale, style: 'currency', currency: 'USD', entry: 'register' }) },
    }),
    card({
      title: 'Interest rate',
      hint: 'The arrow keys step by exactly 0.25%.',
      options: {
        format: number({ locale, style: 'percent', maximumFractionDigits: 2 }),
        value: 0.0425,
        step: 0.0025,
      },
    }),
    card({
      title: 'Quantity',
      hint: 'Required and whole. 1.5 never becomes 15.',
      options: { format: number({ locale, maximumFractionDigits: 0 }), value: 12, min: 1, required: true },
    }),
    card({
      title: 'Speed',
      hint: 'Shown rounded, stored and edited in full.',
      options: {
        format: number({ locale }),
        displayFormat: number({
          locale,
          style: 'unit',
          unit: 'kilometer-per-hour',
          maximumFractionDigits: 0,
        }),
        emptyText: 'not measured',
        value: 88.4672,
      },
    }),
    card({
      title: 'Java pattern',
      hint: 'The DecimalFormat pattern ##0.###E0.',
      options: { format: numberPattern('##0.###E0', { locale }), value: 0.000047 },
    }),
    card({
      title: 'Hex colour',
      hint: 'Text with a pattern. Every valid edit commits.',
      options: {
        format: text({ pattern: /#([\da-f]{3}){1,2}/i, example: '#1a7f64' }),
        value: '#1a7f64',
        commitOnValidEdit: true,
      },
    }),
  ],
};
