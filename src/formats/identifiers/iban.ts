import { IDENTIFIERS } from '../../messages/english/identifiers.js';
import { phrase } from '../../messages/phrase.js';
import { unreadable, withLive, type Format, type FormatOptions } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { codeFormat, inGroups } from './code.js';

/** The countries whose IBANs have each length. */
const COUNTRIES: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};
const LONGEST = 34;
const EXAMPLE = 'DE89 3704 0044 0532 0130 00';

function lengthFor(characters: string): number | undefined {
  const country = characters.slice(0, 2);
  const found = Object.entries(COUNTRIES).find(([, list]) => list.split(' ').includes(country));
  return found && Number(found[0]);
}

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
    overflows: (characters) => characters.length > (lengthFor(characters) ?? LONGEST),
    group: inGroups,
    check(characters) {
      const length = lengthFor(characters);
      if (/^([A-Z]?|IBA?)$/.test(characters)) return unreadable('incomplete');
      if (!length || /\D/.test(characters.slice(2, 4)))
        return unreadable('syntax', phrase(IDENTIFIERS, 'iban.start', { example: EXAMPLE }));
      if (characters.length < length)
        return unreadable(
          'incomplete',
          phrase(IDENTIFIERS, 'iban.unfinished', { count: length, country: characters.slice(0, 2) }),
        );
      return passesMod97(characters)
        ? null
        : unreadable('syntax', phrase(IDENTIFIERS, 'iban.wrongCharacter'));
    },
  });
  return withLive({ ...format, example: EXAMPLE, recipe: ['iban', options] }, options.live);
}
