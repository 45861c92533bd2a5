export const inspect = undefined;
