import { wrongOption } from '../../settings.js';
import type { Format } from '../format.js';

export function checkFlags(flags: Readonly<Record<string, unknown>>): void {
  for (const [name, flag] of Object.entries(flags))
    if (flag !== undefined && typeof flag !== 'boolean') wrongOption(name, 'true or false', flag);
}

export function checkFormat<T>(format: Format<T>): void {
  if (typeof format?.parse !== 'function' || typeof format.format !== 'function')
    wrongOption('format', 'a format such as number(), with parse and format functions', format);
}
