import { wrongOption } from '../../messages/mistakes.js';

export function checkFlags(flags: Readonly<Record<string, unknown>>): void {
  for (const [name, flag] of Object.entries(flags))
    if (flag !== undefined && typeof flag !== 'boolean') wrongOption(name, 'true or false', flag);
}
