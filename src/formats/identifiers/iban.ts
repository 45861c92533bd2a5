import { countrySpecs } from 'ibantools';
import { IDENTIFIERS } from '../../messages/english/identifiers.js';
import { phrase } from '../../messages/phrase.js';
import { unreadable, withLive, type Format, type FormatOptions } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { codeFormat, inGroups } from './code.js';

const LONGEST = 34;
const EXAMPLE = 'DE89 3704 0044 0532 0130 00';

const countryOf = (characters: string) => countrySpecs[characters.slice(0, 2)] ?? {};

/** Whether letters and digits stand where the country has them. The check digits miss one O for 0 in 97. */
const fitsLayout = (characters: string): boolean =>
  new RegExp(countryOf(characters).bban_regexp ?? '').test(characters.slice(4));

/** With its first four characters moved to the end and letters read as 10 to 35, an IBAN is 1 modulo 97. */
function passesMod97(characters: string): boolean {
  let rest = 0;
  for (const character of characters.slice(4) + characters.slice(0, 4)) {
    const value = parseInt(character, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  // 00, 01 and 99 leave the same remainders as 97, 98 and 02, and are never issued.
  return rest === 1 && !/^..(0[01]|99)/.test(characters);
}

/** An international bank account number in groups of four. The value is in capitals, with no spaces. */
export function iban(options: FormatOptions = {}): Format<string> {
  warnOfUnknown('iban', options);
  const format = codeFormat({
    alphabet: /^[A-Z\d]*$/,
    strip: (text) =>
      text
        .replace(/[\s.-]/g, '')
        .replace(/[a-z]/g, (letter) => letter.toUpperCase())
        .replace(/^IBAN:?/, ''),
    overflows: (characters) => characters.length > (countryOf(characters).chars ?? LONGEST),
    group: inGroups,
    check(characters) {
      const length = countryOf(characters).chars;
      if (/^([A-Z]?|IBA?)$/.test(characters)) return unreadable('incomplete');
      if (!length || /\D/.test(characters.slice(2, 4)))
        return unreadable('syntax', phrase(IDENTIFIERS, 'iban.start', { example: EXAMPLE }));
      if (characters.length < length)
        return unreadable(
          'incomplete',
          phrase(IDENTIFIERS, 'iban.unfinished', { count: length, country: characters.slice(0, 2) }),
        );
      return fitsLayout(characters) && passesMod97(characters)
        ? null
        : unreadable('syntax', phrase(IDENTIFIERS, 'iban.wrongCharacter'));
    },
  });
  return withLive({ ...format, example: EXAMPLE, recipe: ['iban', options] }, options.live);
}
