/** The sentences of text and the ready-made formats. */
export const READY_MADE = {} as const;
