export const isPlain = (item: unknown): item is Record<string, unknown> =>
  Object.prototype.toString.call(item) === '[object Object]' &&
  // Objects from another realm have another Object.prototype.
  Object.getPrototypeOf(Object.getPrototypeOf(item) ?? Object.prototype) === null;

/** A replacer for `JSON.stringify`, with which equal data gives equal text. */
export const sortKeys = (_: string, item: unknown): unknown =>
  isPlain(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item;
