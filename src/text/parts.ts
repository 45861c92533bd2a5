import { foldCharacters } from './normalise.js';

// Whatever its format, a text is made of parts (runs of letters and digits) with marks between them.

/** Whether a key has a letter or a digit in it, and so is no mere mark. */
export const isAlphanumeric = (key: string): boolean => /[\p{L}\p{N}]/u.test(key);

/** A text in a form for comparing. Completion may give a key another case or an accent, and a digit another script. */
export const foldCase = (text: string): string => foldCharacters(text).toUpperCase().normalize('NFD');

/** A text's letters and digits, in a form for comparing. */
export const alphanumerics = (text: string): string => foldCase(text).replace(/[^\p{L}\p{N}]/gu, '');

/** Whether a text has every key in its order, whatever has arrived between them. */
export function holdsKeys(text: string, keys: string): boolean {
  const shown = foldCase(text);
  let at = 0;
  for (const key of foldCase(keys)) if (!(at = shown.indexOf(key, at) + 1)) return false;
  return true;
}

const withMarksAlike = (text: string): string => foldCase(text).replace(/[^\p{L}\p{M}\p{N}]/gu, ' ');

/** `holdsKeys`, where any mark can stand for another, as a date's `/` does for a typed `-`. */
export const showsKeys = (text: string, keys: string): boolean =>
  holdsKeys(withMarksAlike(text), withMarksAlike(keys));

/** A text from its first letter or digit to its last. */
export function coreOf(text: string): string {
  let end = text.length;
  while (end && !isAlphanumeric(text[end - 1]!)) end--;
  return text.slice(Math.max(text.search(/[\p{L}\p{N}]/u), 0), end);
}

const BREAK = /[\t-\r\x85\u2028\u2029]/;

/** Whether a tab or a line end stands between two parts, as it does between a spreadsheet's cells. */
export const hasCells = (text: string): boolean => BREAK.test(text) && BREAK.test(coreOf(text));

/** How many marks in a text end a part. Marks that stand together count as one. */
export const countMarks = (text: string): number => text.match(/[\p{L}\p{N}][^\p{L}\p{N}]/gu)?.length ?? 0;

/** The end of the part at an offset, or of the one that is `marks` marks further on. `undefined` if there is none. */
export function endOfPart(text: string, offset: number, marks = 0): number | undefined {
  const parts = new RegExp(`[\\p{L}\\p{N}]*(?:[^\\p{L}\\p{N}]+[\\p{L}\\p{N}]+){${marks}}`, 'uy');
  parts.lastIndex = offset;
  return parts.test(text) ? parts.lastIndex : undefined;
}

/** The start of the part at an offset. */
export function startOfPart(text: string, offset: number): number {
  while (offset > 0 && isAlphanumeric(text[offset - 1]!)) offset--;
  return offset;
}
