import fc from 'fast-check';
import { createField } from 'fieldwright';
import { phone, phoneCountry } from 'fieldwright/phone';
import { getCountries, getExampleNumber } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import metadata from 'libphonenumber-js/max/metadata';
import { describe, expect, it } from 'vitest';
import { sampled } from '../../fuzzing.js';
import { itKeepsTheLaws } from '../../src/formats/entry-laws.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const us = phone({ country: 'US' });
const numberIn = (country) => getExampleNumber(country, examples).number;

describe.each([undefined, 'US', 'DE'])('from %s', (country) =>
  itKeepsTheLaws(phone({ country }), fc.constantFrom(...getCountries()).map(numberIn)),
);

it('takes a national number of every country key by key', () => {
  for (const country of sampled(getCountries())) {
    const format = phone({ country });
    expect(outcome(typed(format, format.example)), country).toBe(numberIn(country));
  }
});

it('takes a number key by key when invalid drafts are not allowed', () => {
  for (const country of ['US', 'GB', 'DE', 'MA', 'BR', 'AR', 'IN', 'JP', 'RU', 'IT', 'AE']) {
    const format = phone({ country });
    for (const [field, keys] of [
      [focused({ format, allowInvalid: false }), format.example],
      [focused({ format: us, allowInvalid: false }), `011${numberIn(country).slice(1)}`],
    ]) {
      for (const key of keys) expect(press(field, key).getSnapshot().message, keys).toBe('');
      expect(outcome(field), keys).toBe(numberIn(country));
    }
  }
});

it.each([
  ['2025', '(202) 5|'],
  ['202⌫', '20|'],
  ['2025550123', '(202) 555-0123|'],
  ['20255501239', '(202) 555-0123|'],
  ['20+2x5', '(202) 5|'],
  ['2025550123←←←←⌫', '(202) 55|0-123'],
  ['+442079460958', '+44 20 7946 0958|'],
])('typing %s shows %s', (keys, result) => expect(shown(typed(us, keys))).toBe(result));

it.each([
  ['1-202-555-0123', '+12025550123'],
  ['tel:+1-202-555-0123', '+12025550123'],
  ['\u202a+44 (0)20 7946 0958\u202c', '+442079460958'],
  ['011 44 20 7946 0958', '+442079460958'],
  ['٢٠٢٥٥٥٠١٢٣', '+12025550123'],
  ['202 555', { error: 'incomplete' }],
  ['202 555 0123 456', { error: 'tooLong' }],
  ['202 555 0123 ext. 4', { error: 'syntax' }],
  ['+999 123 456', { error: 'syntax' }],
  ['(000) 555-0123', { error: 'syntax' }],
])('reads %s as %j', (text, result) => expect(outcome(pasted(us, text))).toEqual(result));

it('asks for a country code if it has no country', () => {
  expect(pasted(phone(), '2025550123').getSnapshot().error.message).toMatch(/^Start with \+/);
});

it('takes the country under either name, and only a known one', () => {
  expect(outcome(typed(phone({ defaultCountry: 'GB' }), '02079460958'))).toBe('+442079460958');
  expect(() => phone({ country: 'UK' })).toThrow(/"country"/);
});

it('shows a foreign number with its country code', () => {
  expect(['+12025550123', '+442079460958'].map(us.format)).toEqual(['(202) 555-0123', '+44 20 7946 0958']);
});

it('shows and reports a value that is not in E.164 form', () => {
  const snapshot = createField({ format: us, value: '2025550123' }).getSnapshot();
  expect(snapshot).toMatchObject({ text: '2025550123', valid: false });
});

it('carries on from an unfinished composition', () => {
  const field = focused({ format: us });
  field.insert('２０２５', 'compose');
  expect(outcome(press(field, '550123'))).toBe('+12025550123');
});

it('leaves the text as typed when not live', () => {
  const field = typed(phone({ country: 'US', live: false }), '202.555.0123');
  expect([shown(field), outcome(field)]).toEqual(['202.555.0123|', '+12025550123']);
});

it('keeps a megabyte whole', () => {
  const { text, error } = pasted(us, '2'.repeat(1e6)).getSnapshot();
  expect([text.length, error.code]).toEqual([1e6, 'tooLong']);
});

describe('countries', () => {
  const read = (options, text) => phone(options).parse(text);

  it('refuses a number of any other, even one with the same code', () => {
    const options = { country: 'US', countries: ['US', 'GB'] };
    expect(read(options, '+44 20 7946 0958').value).toBe('+442079460958');
    for (const text of ['+49 30 901820', '(416) 555-0123', '+800 1234 5678'])
      expect(read(options, text).message).toMatch(/^Numbers from that country/);
    expect(createField({ format: phone(options), value: '+4930901820' }).getSnapshot().valid).toBe(false);
  });

  it('takes an only country for the default', () =>
    expect(read({ countries: ['GB'] }, '020 7946 0958').value).toBe('+442079460958'));

  it.each([
    { countries: ['XX'] },
    { countries: [] },
    { countries: 'US' },
    { country: 'DE', countries: ['US'] },
  ])('throws for %j', (options) => expect(() => phone(options)).toThrow(/"countries"/));

  it("gives a value's country", () =>
    expect(['+14165550123', '+442079460958', '+80012345678', 'x', null].map(phoneCountry)).toEqual([
      'CA',
      'GB',
      undefined,
      undefined,
      undefined,
    ]));
});

it('catches a missing digit with the fuller tables', () => {
  const [small, full] = [{}, { metadata }].map((options) => phone({ country: 'DE', ...options }));
  expect([small, full].map((format) => format.parse('0151 2345678').ok)).toEqual([true, false]);
  expect(full.parse('0151 23456789').value).toBe('+4915123456789');
  expect(() => phone({ metadata: {} })).toThrow(/"metadata"/);
});

it('allows a toll-free number in each country that shares it, and no other of the neighbour', () => {
  const canadian = phone({ countries: ['CA'] });
  expect(['800 555 0199', '202 555 0143'].map((text) => canadian.parse(text).ok)).toEqual([true, false]);
  expect(phone({ countries: ['GB'] }).parse('+1 800 555 0199').ok).toBe(false);
});
