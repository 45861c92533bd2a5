/** The sentences of the calculator. */
export const CALCULATOR = {} as const;
