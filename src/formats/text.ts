import { TEXT } from '../messages/english/ready-made.js';
import { advice } from '../messages/mistakes.js';
import { phrase } from '../messages/phrase.js';
import { graphemes } from '../text/graphemes.js';
import {
  adoptString,
  readable,
  unreadable,
  type Format,
  type FormatOptions,
  type Problem,
} from './format.js';
import { isFarOver } from './length.js';
import { warnOfUnknown } from './unknown-options.js';
import { normalise } from '../text/normalise.js';

/** The options of `text`. They make a draft invalid, and block no key. */
export interface TextOptions extends FormatOptions {
  /** A RegExp or its source, which must match the whole text. */
  readonly pattern?: RegExp | string | undefined;
  /** In graphemes. A longer text is an invalid draft; it is never cut. */
  readonly maxLength?: number | undefined;
  /** A valid text, for error messages. */
  readonly example?: string | undefined;
}

/** A copy of a pattern that matches whole texts only, whatever its flags, and keeps no state between tests. */
export function wholeMatch(pattern: RegExp | string): RegExp {
  try {
    const { source, flags } = new RegExp(pattern);
    return new RegExp(`(?<![^])(?:${source})(?![^])`, flags.replace(/[gy]/g, ''));
  } catch (error) {
    throw new SyntaxError(
      `Option "pattern" ${advice('must be a RegExp or its source') ?? 'is not valid'}. ${String(error)}`,
      { cause: error },
    );
  }
}

/** Whether a text has more than `count` graphemes. Of a long one, only as much is split as it takes to tell. */
function hasMore(text: string, count: number): boolean {
  if (text.length <= count) return false;
  for (let end = 2 * count + 64; end < text.length; end *= 2)
    // The last grapheme of a slice may be cut in two.
    if (graphemes(text.slice(0, end)).length > count + 2) return true;
  return graphemes(text).length > count;
}

/** `text()` with no options. As the default format it is in every bundle, and brings no code for them. */
export const ANY_TEXT: Format<string> = /* @__PURE__ */ Object.freeze({
  recipe: ['text', {}] as const,
  format: (value: string) => value,
  parse: (entered: string) => readable(entered),
  adopt: adoptString,
});

/**
 * Free text. The value is the text exactly as entered, unless only its normalised form (ASCII digits, plain
 * spaces, trimmed) fits the pattern. Text that is all white space is `null`.
 */
export function text(options: TextOptions = {}): Format<string> {
  warnOfUnknown('text', options, 'pattern maxLength example');
  const { pattern, maxLength, example } = options;
  if (maxLength !== undefined && !(Number.isInteger(maxLength) && maxLength >= 0))
    throw new RangeError(`Option "maxLength" must be a whole number from 0 up, got ${maxLength}.`);
  const whole = pattern === undefined ? undefined : wholeMatch(pattern);

  function check(value: string): Problem | null {
    if (maxLength !== undefined && hasMore(value, maxLength))
      return unreadable('tooLong', phrase(TEXT, 'text.tooLong', { count: maxLength }));
    if (!whole || whole.test(value)) return null;
    return unreadable(
      'syntax',
      example ? undefined : phrase(TEXT, 'text.pattern', { pattern: new RegExp(pattern!).source }),
    );
  }

  return Object.freeze({
    ...ANY_TEXT,
    example,
    check,
    recipe: ['text', options] as const,
    parse(entered: string) {
      const problem = check(entered);
      if (!problem) return readable(entered);
      if (!whole || isFarOver(entered, maxLength ?? Infinity)) return problem;
      const normal = normalise(entered);
      return !check(normal) ? readable(normal) : problem;
    },
  });
}
