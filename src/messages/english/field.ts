/** What any field may say: one sentence for each error code, and those for refusals, discards and adjustments. */
export const FIELD = {
  required: 'Enter a value[, such as {example}].',
  incomplete: 'Finish the entry[, as in {example}].',
  syntax: 'Enter a valid value[, such as {example}].',
  ambiguous: 'This can be read in more than one way.[ Write it like {example}.]',
  precision: 'Use fewer digits[, as in {example}].',
  tooLow: 'Enter {min} or more.',
  tooHigh: 'Enter {max} or less.',
  tooLong: 'This is too long.[ Write it like {example}.]',
  custom: 'This value could not be checked. Try another.',
  rejected: 'This was not saved. Press Enter to try again.',
  timeout: 'Saving took too long. Press Enter to try again.',
  refused: '[“{text}” cannot go here. ]Nothing was changed.',
  'refused.tooLong': {
    one: 'The text would be over {count} character. Nothing was changed.',
    other: 'The text would be over {count} characters. Nothing was changed.',
  },
  reverted: 'Your entry[ “{text}”] was discarded.[ {message}]',
  'adjusted.dropped': 'Your entry[ “{text}”] could not be taken as written.[ Check that {value} is right.]',
  'adjusted.ambiguous':
    'Your entry[ “{text}”] can be read in more than one way.[ Check that {value} is right.]',
  'adjusted.rounded': 'Your entry[ “{text}”] was rounded[ to {value}].',
  'adjusted.clamped': 'The value was changed[ to {value}].[ You entered “{text}”.]',
  'adjusted.corrected': 'The value was changed[ to {value}].[ You entered “{text}”.]',
  'adjusted.hidden': 'The value[ “{text}”] has more digits than are shown[ in {value}].',
  result: '= {result}',
  'strict.dropped': 'What was typed[, “{text}”,] cannot be taken as written.[ Write it like {example}.]',
} as const;
