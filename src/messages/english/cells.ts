/** What `pasteCells` may say. */
export const CELLS = {
  'cells.skipped': 'Some cells could not be pasted[: {text}]',
  'cells.header': 'This looks like a column heading. Remove the row, or enter a value.',
} as const;
