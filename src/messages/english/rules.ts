/** The sentences of filters and protected text. */
export const RULES = {} as const;
