import type { Format } from './format.js';
import { number } from './number/number.js';
import { text } from './text.js';

/** The format for a field that was given none. */
export function defaultFormat(value: unknown): Format<unknown> {
  if (typeof value === 'number') return number();
  if (typeof value === 'bigint') return number({ as: 'bigint' });
  if (value === undefined || value === null || typeof value === 'string') return text();
  throw new TypeError(`Option "format" is needed for a value such as ${String(value)}.`);
}
