/** The sentences of date and time formats. */
export const DATES = {} as const;
