import { foldCharacters } from '../../text/normalise.js';

/** A spelling with no regard to case, accents or the amount of space. */
export const loosely = (text: string): string =>
  foldCharacters(text)
    .toUpperCase()
    // Normalising sorts a letter's marks, in a time that grows with the square of their number.
    .replace(/(\p{M}{30})\p{M}+/gu, '$1')
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/\s+/g, ' ')
    .trimStart();
