/** The sentences of filters, protected text and bound properties. */
export const RULES = {
  'filter.maxLength': { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  'filter.truncated': 'The text was cut short.[ {message}]',
  'filter.characters': 'Use only these characters: {characters}',
  'filter.stripped': 'Some characters were left out.[ {message}]',
  'filter.example': 'Write it like {example}.',
  'filter.integerDigits': {
    one: 'Use at most {count} digit before the decimal mark.',
    other: 'Use at most {count} digits before the decimal mark.',
  },
  'filter.fractionDigits': {
    one: 'Use at most {count} digit after the decimal mark.',
    other: 'Use at most {count} digits after the decimal mark.',
  },
  // Only `{count}` chooses a plural form. `{fraction}` is any number but 1, which has the next key.
  'filter.digits': {
    one: 'Use at most {count} digit before and {fraction} digits after the decimal mark.',
    other: 'Use at most {count} digits before and {fraction} digits after the decimal mark.',
  },
  'filter.digitsAndOneDecimal': {
    one: 'Use at most {count} digit before and 1 digit after the decimal mark.',
    other: 'Use at most {count} digits before and 1 digit after the decimal mark.',
  },
  'property.whole': 'Enter a whole number.',
} as const;
