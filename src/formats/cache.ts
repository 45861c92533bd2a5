import type { Format } from './format.js';

const made = /* @__PURE__ */ new Map<string, unknown>();
const MAX_KEPT = 200;

/** Reading a pattern or learning a locale's spelling takes time, so equal recipes share one format. */
export function cached<T>(recipe: readonly [string, ...unknown[]], make: () => Format<T>): Format<T> {
  const key = JSON.stringify(recipe);
  let format = made.get(key) as Format<T> | undefined;
  if (format) return format;
  format = make();
  if (made.size >= MAX_KEPT) made.clear();
  made.set(key, format);
  return format;
}

/** `cached` for a format that is built on `Intl`, whose errors do not say which call was wrong. */
export function cachedFromIntl<T>(recipe: readonly [string, ...unknown[]], make: () => Format<T>): Format<T> {
  try {
    return cached(recipe, make);
  } catch (error) {
    // This is how Intl refuses an option. Our own errors name theirs already.
    const fromIntl = error instanceof RangeError || error instanceof TypeError;
    if (!fromIntl || error.message.startsWith('Option ')) throw error;
    const call = `${recipe[0]}(${JSON.stringify(recipe.slice(1)).slice(1, -1)})`;
    throw new RangeError(`${call} needs a valid "locale" and Intl options. ${error.message}`, {
      cause: error,
    });
  }
}

/** Whether a format is a built-in one that was made from data alone, and so calls no code of the application's. */
export const isCached = (format: Format<unknown>): boolean => [...made.values()].includes(format);
