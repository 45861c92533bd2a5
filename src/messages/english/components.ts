/** The sentences of a framework's field. */
export const COMPONENTS = {
  'component.wrongValue': 'The saved value cannot be shown here. Enter it again[, as in {example}].',
} as const;
