import { number } from 'fieldwright';

export const BACKSPACE = '⌫';
export const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });

/** What is typed, and the number that was meant by it. */
export interface Entry {
  readonly title: string;
  readonly keys: string;
  readonly meant: number;
}

export const ENTRIES: readonly Entry[] = [
  { title: 'A typo, not seen', keys: `12q${BACKSPACE}3`, meant: 123 },
  { title: 'Seen, and made 13', keys: `12q${BACKSPACE}${BACKSPACE}3`, meant: 13 },
  { title: 'A thousands separator', keys: '1,250', meant: 1250 },
  { title: 'A European million', keys: '1.000.000', meant: 1_000_000 },
  { title: 'Shorthand', keys: '5k', meant: 5000 },
];
