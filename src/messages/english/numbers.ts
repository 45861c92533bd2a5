/** The sentences of number formats. */
export const NUMBERS = {
  'number.whole': 'Enter a whole number, such as {example}.',
  'number.inexact': {
    one: 'This cannot be stored exactly. Use at most {count} digit, as in {example}.',
    other: 'This cannot be stored exactly. Use at most {count} digits, as in {example}.',
  },
  'number.decimals': {
    one: 'Use at most {count} decimal place, as in {example}.',
    other: 'Use at most {count} decimal places, as in {example}.',
  },
  'number.tooLong': {
    one: 'Enter a number with at most {count} digit either side of the decimal mark.',
    other: 'Enter a number with at most {count} digits either side of the decimal mark.',
  },
} as const;
