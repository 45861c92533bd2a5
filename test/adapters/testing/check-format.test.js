import { card, date, mask, number, proposedText, readable, text, unreadable, unshaped } from 'fieldwright';
import { checkFormat } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { EVERY_FORMAT, OWN_FORMATS } from '../../formats.js';
import { sampled } from '../../fuzzing.js';

const hex = {
  format: (value) => value.toString(16),
  parse: (entered) =>
    /^[\da-f]{1,8}$/i.test(entered) ? readable(parseInt(entered, 16)) : unreadable('syntax'),
};
const SAMPLES = { values: [0, 255, 4096], valid: ['FF'], invalid: ['fg'] };

it.each([
  ['a format in a few lines', hex, SAMPLES],
  ['an array of values', hex, [1, 2]],
  ['text', text({ maxLength: 3 }), { valid: ['é👍🏽', ' '], invalid: ['abcd'] }],
  ['currency', number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }), [0, -1234.5, 1e6]],
  ['a till', number({ locale: 'en-US', entry: 'register' }), [1.23, 1000]],
  ['a mask', mask('(###) ###-####'), { values: ['2025550123'], invalid: ['202'] }],
  ['a mask with slots', mask('UU-##', { mode: 'overwrite' }), ['AB12']],
  ['dates', date({ locale: 'en-US' }), { values: ['2026-03-09'], invalid: ['02/31/2026'] }],
  ['cards', card(), { valid: ['4242 4242 4242 4242'] }],
])('passes %s', (_, format, samples) => {
  expect(() => checkFormat(format, samples)).not.toThrow();
});

let calls = 0;
let slipped = false;
const typeOnly = (test) => (change) =>
  test(change)
    ? null
    : unshaped(change.before.text.slice(0, change.from) + change.insert, change.before.text.slice(change.to));

it.each([
  ['round trip, for 255: "255" reads as 597', { format: String }],
  [
    'round trip, for 0: it is written "", which means null',
    { format: (value) => (value ? hex.format(value) : '') },
  ],
  ['stable, for 0: "0" reads differently', { parse: () => readable(calls++) }],
  [
    'valid sample, for "FF": it cannot be read',
    { parse: (entered) => (entered === 'FF' ? unreadable('syntax') : hex.parse(entered)) },
  ],
  ['invalid sample, for "fg": it reads as 15', { parse: (entered) => readable(parseInt(entered, 16)) }],
  ['Return readable(value) or unreadable(code)', { parse: (entered) => parseInt(entered, 16) }],
  ['never throws, for "%": threw URIError', { parse: (entered) => hex.parse(decodeURIComponent(entered)) }],
  ['example, for the format: "0xff" cannot be read', { example: '0xff' }],
  ['order, for the format', { compare: (a, b) => (a === b ? 0 : 1) }],
  ['own values, for 0: check objects', { check: (value) => (value ? null : unreadable('tooLow')) }],
  ['own values, for 255: adopt changes it', { adopt: (value) => value & 15 }],
  ['plain text, for 255: "255" reads as 597', { toPlain: String }],
  ['draft, for 0: "0" has "added" [3]', { draft: (value) => ({ text: hex.format(value), added: [3] }) }],
  ['typing, for 255: "ff" commits null', { shape: typeOnly(({ insert }) => insert.includes('f')) }],
  [
    'no notice, for 0: "0" is adjusted (rounded) after a paste',
    { parse: (entered) => ({ ...hex.parse(entered), adjusted: 'rounded' }) },
  ],
  [
    'typing like pasting, for "FF": "FF" commits 0 with nothing said, and pasted it gives 255',
    {
      shorthand: true,
      shape: (change) => typeOnly(() => false)({ ...change, insert: change.insert.replace(/^F$/, '0') }),
    },
  ],
  ['pasting, for 255: "ff" commits null', { shape: typeOnly(({ source }) => source === 'paste') }],
  [
    'mended slips, for 255: type "f',
    {
      // It remembers a refusal, which no Backspace can undo.
      shape(change) {
        if (!change.before.text) slipped = false;
        const wasSlipped = slipped;
        slipped = /[^\da-f]/.test(change.insert);
        return slipped
          ? null
          : typeOnly(() => false)({ ...change, insert: wasSlipped ? '0' : change.insert });
      },
      shorthand: true,
    },
  ],
  [
    'replaced parts, for 255: select [2,2], Backspace, Backspace, type "ff" commits 511, where a plain input gives 255',
    // Where the last character goes, it puts another.
    { shape: (change) => (proposedText(change) ? typeOnly(() => false)(change) : unshaped('1')) },
  ],
  ['deleting, for 255: 2 presses leave "ff"', { shape: typeOnly(({ insert }) => !insert) }],
])('finds %s', (message, fault) => {
  expect(() => checkFormat({ ...hex, ...fault }, SAMPLES)).toThrow(message);
});

it.each(sampled(EVERY_FORMAT, 12))('passes the built-in %s', (_, format, values) => {
  expect(() => checkFormat(format, values.slice(-2))).not.toThrow();
});

it.each([...sampled(EVERY_FORMAT, 4), ...OWN_FORMATS.slice(0, 1)])(
  'passes %s with keepTyped',
  (_, format, values) => {
    expect(() => checkFormat(format, { values: values.slice(-1), keepTyped: true })).not.toThrow();
  },
);

it('finds with keepTyped, and only then, a format that cannot bear a text which it did not write', () => {
  const format = {
    ...hex,
    shape(change) {
      if (/[^\da-f]/.test(change.before.text)) throw new Error('Not my text');
      return typeOnly(({ insert }) => /[^\da-f]/.test(insert))(change);
    },
  };
  expect(() => checkFormat(format, [255])).not.toThrow();
  expect(() => checkFormat(format, { values: [255], keepTyped: true })).toThrow(
    'keepTyped: mending, for 255: threw Error: Not my text',
  );
});

it('refuses to pass with nothing to check', () => {
  expect(() => checkFormat(hex, [])).toThrow('needs a sample');
  expect(() => checkFormat(number, [1])).toThrow('needs a format');
});
