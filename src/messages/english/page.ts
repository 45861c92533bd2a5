/** The sentences of a field in a page: what an input's `maxlength` and `minlength` say of the entered characters. */
export const PAGE = {
  'page.maxlength': {
    one: 'Use at most {count} character.',
    other: 'Use at most {count} characters.',
  },
  'page.minlength': {
    one: 'Use at least {count} character.',
    other: 'Use at least {count} characters.',
  },
} as const;
