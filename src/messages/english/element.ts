/** The sentences of the custom element: the names of its spinner buttons, and the shape that its guide draws. */
export const ELEMENT = {
  'element.increment': 'Increase',
  'element.decrement': 'Decrease',
  'element.shape': 'Expected format: {shape}',
} as const;
