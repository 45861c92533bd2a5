import { normalise } from '../../src/text/normalise.js';

// Shorter ways to write a value, for a field whose filters leave no room for its own text. They are only guesses: each is
// entered as a person would enter it, and counts only if it ends on that value.

/** A number's text without its currency, unit and group marks. */
export const withoutSymbols = (text: string, decimalMark: string): string =>
  [...normalise(text)].filter((each) => /[\d-]/.test(each) || each === normalise(decimalMark)).join('');

/** A number's text without the zeros that end its decimals, and then without the one before its mark. */
export function withoutPadding(text: string): string[] {
  const trimmed = normalise(text)
    .replace(/([.,]\d*?)0+$/, '$1')
    .replace(/[.,]$/, '');
  return [trimmed, trimmed.replace(/^(-?)0(?=[.,])/, '$1')];
}

/** What people leave out of a date, a time, an address or an identifier, in any combination. */
const OMISSIONS: readonly ((text: string) => string)[] = [
  (text) => text.replace(/^\d{4}\D+|\D\d{4}(?!\d)/, ''),
  (text) => text.replace(/(?<!\d)\d\d(\d\d)(?!\d)/, '$1'),
  (text) => text.replace(/(?<!\d)0+(?=\d)/g, ''),
  (text) => text.replace(/(?:[:.]0+)+(?!\d)/, ''),
  (text) => text.replace(/\s*([ap])\.?m\.?/i, '$1'),
  (text) => text.replace(/^https:\/\//, ''),
  (text) => text.replace(/\/$/, ''),
  (text) => text.replace(/[^\p{L}\p{M}\p{N}]/gu, ''),
];

export const abbreviations = (text: string): Set<string> =>
  OMISSIONS.reduce((texts, omit) => new Set([...texts, ...[...texts].map(omit)]), new Set([normalise(text)]));
