import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { left } from '../../entries.js';
import { EVERY_FORMAT } from '../../formats.js';
import { fuzzing, sampled } from '../../fuzzing.js';
import { neighboursOf, PART, partsOf, turnsMark } from '../../slips.js';
import { focused, press } from '../../typist.js';

// The oracle is a plain text: what an input with no behaviour would hold after the same keys.

const slip = fc.record({ place: fc.nat(40), doubled: fc.boolean(), neighbour: fc.nat(20), more: fc.nat(2) });
const OPTIONS = [{}, {}, { allowInvalid: false }, { strict: true }, { commitOnValidEdit: true }];
const options = fc.constantFrom(...OPTIONS);

/** An entry's keys with slips in them, each followed by up to two keys more and then by as many Backspaces. */
function withSlips(keys, slips) {
  const struck = keys.map((key) => [key]);
  for (const { place, doubled, neighbour, more } of slips) {
    const at = place % keys.length;
    const near = neighboursOf(keys[at]);
    const onward = keys.slice(at + 1, at + 1 + more);
    const wrong = [doubled ? keys[at] : near[neighbour % near.length], ...onward];
    struck[at][doubled ? 'push' : 'unshift'](...wrong, ...wrong.map(() => '⌫'));
  }
  return struck.flat().join('');
}

const textFor = (format, value) => focused({ format, value }).getSnapshot().text;

/** Other digits of the same script. */
const shifted = (part, by) =>
  [...part]
    .map((digit, at) => {
      const code = digit.codePointAt(0);
      return /\p{Nd}/u.test(digit)
        ? String.fromCodePoint(code - (code % 16) + (((code % 16) + by[at % by.length]) % 10))
        : digit;
    })
    .join('');

const WAYS = {
  selecting: (field, from, to) => field.select(from, to),
  Backspace: (field, from, to, count) => (field.select(to), press(field, '⌫'.repeat(count))),
  Delete: (field, from, to, count) => (field.select(from), press(field, '⌦'.repeat(count))),
};

describe.each(sampled(EVERY_FORMAT, 60))('%s', (_, format, values) => {
  const value = fc.constantFrom(...values);

  it('gives an entry with mended slips the value of the clean one', () => {
    const law = (meant, stored, bare, slips, more) => {
      const text = format.format(meant);
      const digits = text.replace(/[^\p{L}\p{N}]/gu, '');
      const open = () => {
        const field = focused({ format, value: stored, ...more });
        if (stored !== null) field.select(0, field.getSnapshot().text.length);
        return field;
      };
      const isClean = (keys) => left(press(open(), keys)).message === '';
      const clean = bare && isClean(digits) ? digits : text;
      const struck = withSlips(
        [...new Intl.Segmenter().segment(clean)].map(({ segment }) => segment),
        slips,
      );
      const [expected, found] = [left(press(open(), clean)), left(press(open(), struck))];
      expect(expected.message, clean).toBe('');
      if (found.message && turnsMark(format, struck, clean) && found.value === expected.value) return;
      expect(found, struck).toEqual(expected);
    };
    const slips = fc.array(slip, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(value, fc.option(value, { freq: 2 }), fc.boolean(), slips, options, law),
      fuzzing(30, 10),
    );
  });

  it('gives a value with one part replaced the value of the resulting text', () => {
    let tried = 0;
    const law = (stored, other, place, by, way, more) => {
      const text = textFor(format, stored);
      const parts = partsOf(text);
      const at = place % parts.length;
      const [from, to] = parts[at];
      const old = text.slice(from, to);
      const { added = [] } = format.draft?.(stored) ?? {};
      if (added.some((offset) => offset >= from && offset < to)) return;
      const theirs = textFor(format, other).match(PART)[at] ?? old;
      for (const part of new Set([old, theirs, shifted(old, by), shifted(old, by).slice(1)])) {
        const result = text.slice(0, from) + part + text.slice(to);
        const reading = part && format.parse(result);
        if (!reading?.ok || reading.adjusted) continue;
        // A number's own group marks move with its digits: 1,234 with 5 for 234 is 15, and not one and a half.
        const regroups = part.length !== old.length || /^[0٠۰]./.test(part);
        if (
          format.decimalMark &&
          regroups &&
          textFor(format, reading.value) !== result &&
          !text.slice(0, from).endsWith(format.decimalMark)
        )
          continue;
        const field = focused({ format, value: stored, ...more });
        WAYS[way](field, from, to, [...new Intl.Segmenter().segment(old)].length);
        const found = left(press(field, part));
        tried++;
        // A till's text is its digits, and it places the decimal mark itself.
        const value = format.shorthand
          ? left(press(focused({ format }), result.replace(/[^\p{Nd}-]/gu, ''))).value
          : reading.value;
        expect(found, `${text} to ${result} by ${way}`).toEqual({ value, message: '' });
      }
    };
    const by = fc.array(fc.nat(9), { minLength: 1, maxLength: 4 });
    const way = fc.constantFrom(...Object.keys(WAYS));
    const examples = values.flatMap((each) =>
      [0, 1].map((place) => [each, each, place, [1], 'selecting', {}]),
    );
    const settings = fuzzing(30, 10);
    fc.assert(fc.property(value, value, fc.nat(20), by, way, options, law), {
      ...settings,
      examples,
      numRuns: settings.numRuns + examples.length,
    });
    expect(tried).toBeGreaterThan(0);
  });
});
