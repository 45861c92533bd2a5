import type { Format } from '../format.js';

const made = /* @__PURE__ */ new Map<string, Format<string>>();
const MAX_KEPT = 200;

/** Learning a layout takes several `Intl` objects, so equal recipes share one format. */
export function cached(recipe: readonly [string, ...unknown[]], make: () => Format<string>): Format<string> {
  const key = JSON.stringify(recipe);
  let format = made.get(key);
  if (format) return format;
  try {
    format = make();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const call = `${recipe[0]}(${JSON.stringify(recipe.slice(1)).slice(1, -1)})`;
    throw new RangeError(`${call} needs a valid "locale" and Intl.DateTimeFormat options. ${error.message}`, {
      cause: error,
    });
  }
  if (made.size >= MAX_KEPT) made.clear();
  made.set(key, format);
  return format;
}
