/** What a group of fields may say. */
export const FORMS = {
  'form.unchecked': 'These values could not be checked.',
  'form.reset': 'The form was reset.',
  'form.disposed': 'The form has been disposed.',
} as const;
