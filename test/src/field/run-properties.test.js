import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EVERY_FORMAT } from '../../formats.js';
import { fuzzing, sampled } from '../../fuzzing.js';
import { pasted, typed } from '../../typist.js';

function left(field) {
  field.blur();
  const { value, adjusted, discarded, error, message } = field.getSnapshot();
  return { value, quiet: !adjusted && !discarded && !error, message };
}

/** The ASCII, Arabic and Persian digits each start at a multiple of 16. */
const digitsOf = (text) => (text.match(/\p{Nd}/gu) ?? []).map((digit) => digit.codePointAt(0) % 16).join('');

describe.each(sampled(EVERY_FORMAT, 80))('%s', (_, format, values) => {
  it('takes its own text, typed or pasted, with nothing to say', () => {
    for (const value of values)
      for (const enter of [typed, pasted])
        for (const options of [{}, { allowInvalid: false }, { strict: true }]) {
          const text = format.format(value);
          const found = left(enter(format, text, options));
          expect(found, `${enter.name} ${text} ${JSON.stringify(options)}`).toEqual({
            value,
            quiet: true,
            message: '',
          });
        }
  });

  it('gives a slip the result of its paste, or says something', () => {
    const law = (value, key, place, replaces) => {
      const keys = [...format.format(value)];
      keys.splice(place % (keys.length + 1), replaces ? 1 : 0, key);
      const text = keys.join('');
      const [byKeys, byPaste] = [left(typed(format, text)), left(pasted(format, text))];
      // The exceptions are shorthand: digits on a till, and separators that arrive by themselves.
      if (format.shorthand && !/[.,]\d/.test(text)) return;
      // Typed, the comma of 1,0000 was a group mark first, which a paste cannot show.
      if (
        format.decimalMark &&
        /^\D*[1-9]\d*[.,]\d{4,}/.test(text) &&
        /more than one way/.test(byKeys.message)
      )
        return;
      if (byPaste.quiet) return void expect(byKeys, text).toEqual(byPaste);
      if (!byKeys.quiet) return void expect(byKeys.message, text).not.toBe('');
      const field = typed(format, text);
      expect(digitsOf(field.getSnapshot().text), text).toContain(digitsOf(text));
      expect(field.getSnapshot().text.length, text).toBeGreaterThan(text.length);
    };
    const key = fc.constantFrom(..."0123456789.,.,-+ /:()'ekoxap$€%");
    fc.assert(fc.property(fc.constantFrom(...values), key, fc.nat(40), fc.boolean(), law), fuzzing(25, 8));
  });
});
