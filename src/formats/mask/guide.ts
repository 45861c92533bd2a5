import type { Format } from '../format.js';
import { textOf } from './align.js';
import { isDynamic } from './dynamic.js';
import { parseMask } from './mask.js';
import type { MaskOptions } from './options.js';
import { requiredParts } from './pattern.js';
import { readShown, type Patterns } from './read.js';

const parsed = new WeakMap<object, Patterns>();

/**
 * The unfilled rest of an insert-mode mask as filler and literals, to draw after a draft's text. Optional parts that
 * have not been started are left out. It is empty for any other format, and for a text that does not fit.
 */
export function maskGuide<T>(
  format: Format<T>,
  draft: { readonly text: string; readonly added?: readonly number[] },
): string {
  const { recipe } = format;
  if (recipe?.[0] !== 'mask' || !format.shape) return '';
  const [, source, options = {}] = recipe as readonly [string, string | string[], MaskOptions?];
  if (options.mode === 'overwrite') return '';
  if (isDynamic(format)) {
    const chosen = format.maskOn(draft);
    return chosen ? maskGuide(chosen, draft) : '';
  }
  if (!parsed.has(recipe)) parsed.set(recipe, parseMask(source, options));
  const found = readShown(parsed.get(recipe)!, draft.text);
  return found ? textOf(requiredParts(found.pattern, found.next)) : '';
}
