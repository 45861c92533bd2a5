/** The sentences of the custom element: the names of its spinner buttons. */
export const ELEMENT = {
  'element.increment': 'Increase',
  'element.decrement': 'Decrease',
} as const;
