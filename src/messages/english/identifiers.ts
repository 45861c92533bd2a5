/** The sentences of cards, IBANs and telephone numbers. */
export const IDENTIFIERS = {
  'card.unfinished': 'Enter all the digits on the card.',
  'card.wrongDigit': 'A digit is wrong. Enter the number as it is on the card.',
  'expiry.month': 'Enter a month from 01 to 12, as in {example}.',
  'expiry.year': 'Enter a year from 2000 to 2099, as in {example}.',
  'iban.start': 'Start with an IBAN country code and two digits, as in {example}.',
  'iban.unfinished': {
    one: 'Enter the {count} character of this {country} IBAN.',
    other: 'Enter all {count} characters of this {country} IBAN.',
  },
  'iban.wrongCharacter': 'A character is wrong. Enter the IBAN as the bank gives it.',
  'phone.oneNumber': 'Enter one number with no letters or extension, such as {example}.',
  'phone.countryCode': 'Start with + and the country code, as in {example}.',
  'phone.country': 'Numbers from that country cannot be used here. Enter one such as {example}.',
  'phone.international': 'Use the international form[ {value}].',
} as const;
/** The sentences of a one-time code. */
export const ONE_TIME_CODE = {
  'code.digits': 'Enter the {count}-digit code.',
  'code.characters': 'Enter the {count}-character code.',
  'code.several': 'That text has more than one code in it. Enter only the code.',
} as const;
