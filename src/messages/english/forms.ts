/** What a group of fields may say. */
export const FORMS = {
  'form.unchecked': 'These values could not be checked.',
  'form.tooManyRows': 'There are too many rows, or a row number is too high. The limit is {count}.',
  'form.reset': 'The form was reset.',
  'form.disposed': 'The form has been disposed.',
} as const;
