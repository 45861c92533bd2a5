/** The sentences of a field in a page: what `maxlength` and `minlength` say of the entered characters, and its notes. */
export const PAGE = {
  'page.maxlength': {
    one: 'Use at most {count} character.',
    other: 'Use at most {count} characters.',
  },
  'page.minlength': {
    one: 'Use at least {count} character.',
    other: 'Use at least {count} characters.',
  },
  'page.named': '{name}: {message}',
  'page.stopped': 'Nothing was sent. {message}',
  'page.saving': 'Still saving…',
  'page.dismiss': 'Dismiss',
} as const;
