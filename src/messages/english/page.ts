/** The sentences of a field in a page. */
export const PAGE = {} as const;
