const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together from 0 to 9, so a digit's value is its place in that run. */
function digitValue(code: number): number {
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function fold(character: string): string {
  const code = character.codePointAt(0)!;
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  if (DIGIT.test(character)) return String(digitValue(code));
  if (/\p{Zs}/u.test(character)) return ' ';
  if (/[\u2010-\u2015\u2212\u2796\ufe58\ufe63]/.test(character)) return '-';
  if (character === '\u066a') return '%';
  if (/[\u2018\u2019\u02bc\u00b4\u2032]/.test(character)) return "'";
  return /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffc]/.test(character)
    ? ''
    : character;
}

/**
 * Brings the many ways of writing one character to the ASCII one: digits of any script, full-width forms, spaces,
 * dashes, apostrophes and percent signs. Direction marks go, and so does the placeholder that dictation leaves. NFKC would do too much, since it turns 5² into 52.
 */
export function foldCharacters(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  const folded = text.replace(/[^\0-\x7f]/gu, fold);
  // The hyphen key of a Japanese keyboard gives ー. Among kana it is a letter, unless it follows a digit or a Latin letter.
  return folded.replace(/[ぁ-ヺｦ-ｯｱ-ﾝ]/.test(text) ? /(?<=\w)[ーｰ]/g : /[ーｰ]/g, '-');
}

/**
 * Folds digits of any script, full-width forms, spaces, dashes, apostrophes and percent signs to ASCII, and
 * drops direction marks and surrounding white space. The Japanese `ー` becomes `-`, except where it is a letter
 * among kana.
 */
export function normalise(text: string): string {
  return foldCharacters(text).trim();
}

/** Whether a text has nothing in it to see. */
export const isBlank = (text: string): boolean => !/[^\s\p{Cf}\ufffc]/u.test(text);
