import { marksFor } from './date/hint.js';

const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;

/** The shape of two-digit units in a language, such as `MM/JJ`, in the letters or words that a date's hint has. */
export function unitHint(
  units: readonly (typeof UNITS)[number][],
  separator: string,
  language: string | undefined,
): string {
  let marks: string[];
  try {
    marks = marksFor(language || new Intl.DateTimeFormat().resolvedOptions().locale);
  } catch {
    // A page's `lang` attribute can hold anything.
    marks = marksFor('en');
  }
  const blanks = units.map((unit) => marks[UNITS.indexOf(unit)]!.toUpperCase().replace(/^\p{Lu}$/u, '$&$&'));
  // The mark keeps right-to-left words in the order of the digits that they stand for.
  return blanks.join(/[\u0590-\u08ff]/.test(blanks[0]!) ? `\u200e${separator}` : separator);
}
