/** The sentences of number formats. */
export const NUMBERS = {} as const;
