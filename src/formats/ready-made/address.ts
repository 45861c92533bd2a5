import { adoptString, withLive, type Format, type FormatOptions } from '../format.js';
import { checkFlags } from './arguments.js';
import { refusingKeys } from './keys.js';

type Parts = Pick<Format<string>, 'example' | 'inputMode' | 'parse'> & Partial<Format<string>>;

/** An address is its own text, and reads left to right. Unless `parts` say otherwise, it refuses white space. */
export function addressFormat(name: string, options: FormatOptions, parts: Parts): Format<string> {
  checkFlags({ live: options.live });
  return withLive<string>(
    {
      recipe: [name, options],
      direction: 'ltr',
      format: (value) => value,
      shape: refusingKeys((key) => /\s/.test(key)),
      adopt: adoptString,
      check(value) {
        const reading = parts.parse(value);
        return reading.ok ? null : reading;
      },
      ...parts,
    },
    options.live,
  );
}
