/** The sentences of the custom element. */
export const ELEMENT = {} as const;
