import { IDENTIFIERS } from '../../messages/english/identifiers.js';
import { phrase } from '../../messages/phrase.js';
import { unreadable, withLive, type Format, type FormatOptions } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { codeFormat, inGroups } from './code.js';

/** The brands that `card` knows. */
export type CardBrand = 'amex' | 'diners' | 'discover' | 'jcb' | 'mastercard' | 'mir' | 'unionpay' | 'visa';

type Issuer = readonly [
  brand: CardBrand | null,
  prefix: RegExp,
  lengths: readonly number[],
  groups?: number[],
];

const ISSUERS: readonly Issuer[] = [
  ['visa', /^4/, [13, 16, 18, 19]],
  ['mastercard', /^(5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, [16]],
  ['amex', /^3[47]/, [15], [4, 6, 5]],
  ['diners', /^3(0[0-5]|095|[689])/, [14, 15, 16, 17, 18, 19], [4, 6, 5]],
  ['discover', /^6(011|4[4-9]|5)/, [16, 17, 18, 19]],
  ['jcb', /^35(2[89]|[3-8])/, [16, 17, 18, 19]],
  ['unionpay', /^(62|81([0-6]|7[01]))/, [14, 15, 16, 17, 18, 19]],
  ['mir', /^220[0-4]/, [16, 17, 18, 19]],
  [null, /^/, [12, 13, 14, 15, 16, 17, 18, 19]],
];

const issuerOf = (digits: string): Issuer => ISSUERS.find(([, prefix]) => prefix.test(digits))!;

/** The brand that a card number, or the start of one, belongs to. Spaces between the digits are ignored. */
export const cardBrand = (number: string): CardBrand | null => issuerOf(number.replace(/\s/g, ''))[0];

function passesLuhn(digits: string): boolean {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const weighted = Number(digits.at(-1 - place)) * (1 + (place % 2));
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

/** A payment card number, grouped as its brand prints it. The value is the digits. */
export function card(options: FormatOptions = {}): Format<string> {
  warnOfUnknown('card', options);
  const format = codeFormat({
    alphabet: /^\d*$/,
    strip: (text) => text.replace(/[\s.-]/g, ''),
    overflows: (digits) => digits.length > issuerOf(digits)[2].at(-1)!,
    group: (digits) => inGroups(digits, digits.length < 16 ? issuerOf(digits)[3] : []),
    check(digits) {
      const lengths = issuerOf(digits)[2];
      const finished = lengths.includes(digits.length);
      if (finished && passesLuhn(digits)) return null;
      // A short number that fails the check is more likely to be on its way to 16 digits than mistyped.
      return finished && digits.length >= Math.min(16, lengths.at(-1)!)
        ? unreadable('syntax', phrase(IDENTIFIERS, 'card.wrongDigit'))
        : unreadable('incomplete', phrase(IDENTIFIERS, 'card.unfinished'));
    },
  });
  const example = '4242 4242 4242 4242';
  return withLive(
    { ...format, example, recipe: ['card', options], inputMode: 'numeric', sensitive: true },
    options.live,
  );
}
