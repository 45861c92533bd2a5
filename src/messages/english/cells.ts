/** What `pasteCells` may say. */
export const CELLS = {
  'cells.skipped': 'Some cells could not be pasted[: {text}]',
} as const;
