/** The sentences of a framework's field. */
export const COMPONENTS = {} as const;
