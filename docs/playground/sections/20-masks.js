import { mask } from 'fieldwright';
import { card } from '../card.js';

export default {
  title: 'Masks',
  intro:
    'Literals arrive by themselves. A paste that does not fit stays whole, and a lost key is never kept quiet.',
  cards: [
    card({
      title: 'US number',
      hint: 'Type or paste 202.555.0147, with or without +1. Then try it with x12 after it.',
      options: { format: mask('+1 (###) ###-####') },
    }),
    card({
      title: 'Canadian postcode',
      hint: 'Overwrite mode: fixed slots, as in Swing.',
      options: { format: mask('U#U #U#', { mode: 'overwrite' }), value: 'K1A0B1' },
    }),
    card({
      title: 'ZIP code',
      hint: 'The last four digits are optional.',
      options: { format: mask('#####[-####]', { keepLiterals: true }), value: '20500' },
    }),
    card({
      title: 'Number plate',
      hint: 'One to three letters, then two to four digits.',
      options: { format: mask('U{1,3}-#{2,4}', { keepLiterals: true }) },
    }),
    card({
      title: 'CPF or CNPJ',
      hint: 'Two alternatives. The twelfth digit switches.',
      options: { format: mask(['###.###.###-##', '##.###.###/####-##']) },
    }),
    card({
      title: 'MAC address',
      hint: 'Hex digits, with a placeholder in the empty slots.',
      options: {
        format: mask('HH:HH:HH:HH:HH:HH', {
          mode: 'overwrite',
          placeholder: 'xx:xx:xx:xx:xx:xx',
          keepLiterals: true,
        }),
      },
    }),
    card({
      title: 'File mode',
      hint: 'A symbol of its own for octal digits.',
      options: { format: mask('o{3,4}', { symbols: { o: /[0-7]/ }, example: '644' }), value: '755' },
    }),
  ],
};
