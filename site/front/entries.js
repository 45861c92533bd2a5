import { number } from 'fieldwright';

export const BACKSPACE = '⌫';
export const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

/** What is typed, and the number that was meant by it. */
export const ENTRIES = [
  { title: 'A typo, taken back', keys: `12q${BACKSPACE}3`, meant: 123 },
  { title: 'A doubled point, taken back', keys: `12..${BACKSPACE}5`, meant: 12.5 },
  { title: 'A thousands separator', keys: '1,250', meant: 1250 },
  { title: 'A European million', keys: '1.000.000', meant: 1_000_000 },
  { title: 'Shorthand', keys: '5k', meant: 5000 },
];
