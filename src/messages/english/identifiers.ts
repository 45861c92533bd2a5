/** The sentences of cards, IBANs and telephone numbers. */
export const IDENTIFIERS = {} as const;
