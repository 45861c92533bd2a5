import fc from 'fast-check';
import * as fw from 'fieldwright';
import { expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { pasted, press, focused } from '../../typist.js';

const digits = (minLength, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
const letters = fc.string({ unit: fc.constantFrom(...'abAB12 -'), minLength: 1, maxLength: 7 });
const amount = fc.tuple(
  fc.integer({ min: -9_999_999, max: 9_999_999 }),
  fc.constantFrom(1, 1, 10, 100, 10_000),
);
const amounts = amount.map(
  ([count, unit]) => Math.trunc(count / (unit > 100 ? unit : 1)) / (unit > 100 ? 1 : unit),
);
const days = fc.nat(20_000).map((day) => new Date(day * 864e5).toISOString().slice(0, 10));
const times = fc.nat(1439).map((minute) => new Date(minute * 6e4).toISOString().slice(11, 16));
const addresses = fc.array(fc.nat(255), { minLength: 4, maxLength: 4 }).map((parts) => parts.join('.'));
const DAYS = ['Monday', 'Tuesday', 'Thursday'];

/** Each format with values to write, and any options of the field's that an unfinished entry breaks. */
const FORMATS = {
  text: [fw.text(), letters],
  pattern: [
    fw.text({ pattern: /\d{2}-\d{2}/ }),
    fc.tuple(digits(2), digits(2)).map((ends) => ends.join('-')),
  ],
  number: [fw.number({ locale: 'en-US' }), amounts],
  bounded: [fw.number({ locale: 'en-US' }), amounts, { min: 25 }],
  german: [fw.number({ locale: 'de-DE' }), amounts],
  swedish: [fw.number({ locale: 'sv-SE' }), amounts],
  indian: [fw.number({ locale: 'en-IN' }), amounts],
  arabic: [fw.number({ locale: 'ar-EG' }), amounts],
  dollars: [fw.number({ locale: 'en-US', style: 'currency', currency: 'USD' }), amounts],
  accounts: [
    fw.number({ locale: 'en-US', style: 'currency', currency: 'USD', currencySign: 'accounting' }),
    amounts,
  ],
  still: [fw.number({ locale: 'en-US', live: false }), amounts],
  affix: [fw.affix(fw.number({ locale: 'en-US' }), { suffix: ' kg' }), amounts],
  mask: [fw.mask('(###) ###-##'), digits(8)],
  country: [fw.mask('+1 ###-##'), digits(5)],
  slots: [fw.mask('##-##', { mode: 'overwrite' }), digits(4)],
  plate: [fw.mask('UU-##'), digits(2).map((number) => `AB${number}`)],
  date: [fw.date({ locale: 'en-US' }), days],
  time: [fw.time({ locale: 'de-DE' }), times],
  clock: [fw.time({ locale: 'en-US' }), times],
  ipv4: [fw.ipv4(), addresses],
  list: [fw.list(DAYS), fc.constantFrom(...DAYS)],
};

/** Those that rewrite come first, as they must in a field if the others are to judge what really arrives. */
const FILTERS = {
  upper: fw.upperCase(),
  lower: fw.lowerCase(),
  swapping: fw.replaceCharacters({ a: '1', b: '22' }),
  short: fw.maxLength(5),
  long: fw.maxLength(8),
  truncating: fw.maxLength(6, { overflow: 'truncate' }),
  digits: fw.allowCharacters(/\d/),
  signed: fw.allowCharacters('0123456789-.,'),
  stripping: fw.allowCharacters(/\w/, { others: 'strip' }),
  natural: fw.matching(/\d*/),
  integer: fw.matching(/-?\d*/),
  decimal: fw.matching(/-?\d{0,6}([.,]\d{0,2})?/),
  limits: fw.digitLimits({ integer: 5, fraction: 1 }),
  address: fw.couldBecome(fw.ipv4()),
  lines: fw.eachLine(fw.maxLength(4)),
  either: fw.firstOf([fw.matching(/\d*/), fw.allOf([fw.upperCase(), fw.matching(/[A-Z]*/)])]),
};

const PROTECTIONS = {
  none: undefined,
  prefix: fw.protectEnds({ prefix: '1' }),
  ends: fw.protectEnds({ prefix: ' ', suffix: ' ' }),
  suffix: fw.protectEnds({ suffix: '0' }),
  template: fw.protectTemplate('a({}) b({})'),
  ruled: fw.protectTemplate('{}-12', { blanks: [/\d{0,2}/] }),
  ranges: fw.protectRanges('1-', [[0, 1]]),
  console: fw.appendOnly({ prompt: '> ' }),
};

/** The field's own text, and the ways in which a person would shorten it. */
const SPELLINGS = {
  own: (format, value) => format.format(value),
  plain: (format, value) => format.toPlain?.(value) ?? String(value),
  bare: (format, value) => format.format(value).replace(/[^\p{L}\p{N}]/gu, ''),
  unpadded: (format, value) => format.format(value).replace(/\b0(?=\d)/g, ''),
  dashed: (format, value) => format.format(value).replace(/(?<=\d)\D+(?=\d)/g, '-'),
  lower: (format, value) => format.format(value).toLowerCase(),
  start: (format, value) => format.format(value).slice(0, 2),
};

const nameIn = (table) => fc.constantFrom(...Object.keys(table));

function ending(field) {
  field.commit();
  const { value, error, adjusted } = field.getSnapshot();
  return { value, error: error?.code, adjusted: adjusted?.reason };
}

it.each(Object.keys(FORMATS))(
  'what the rules accept as a paste into %s can be typed, with the same value',
  (name) => {
    const [format, values, own] = FORMATS[name];
    const combination = fc.record({
      text: fc
        .tuple(nameIn(SPELLINGS), values)
        .map(([spelling, value]) => SPELLINGS[spelling](format, value)),
      filters: fc.subarray(Object.keys(FILTERS), { maxLength: 2 }),
      protect: format.shape ? fc.constant('none') : nameIn(PROTECTIONS),
      allowInvalid: fc.boolean(),
      overwrite: fc.boolean(),
    });
    const law = ({ text, filters, protect, ...flags }) => {
      const options = {
        ...own,
        ...flags,
        filters: filters.map((filter) => FILTERS[filter]),
        protect: PROTECTIONS[protect],
        onError: (error) => expect.soft(error).toBeUndefined(),
      };
      const paste = pasted(format, text, options);
      const { message } = paste.getSnapshot();
      const expected = ending(paste);
      // Only accepted pastes count as runs, so the law cannot hold for want of any.
      fc.pre(!message && !expected.error && !expected.adjusted && expected.value !== null);
      expect(ending(press(focused({ format, ...options }), text))).toEqual(expected);
    };
    fc.assert(fc.property(combination, law), fuzzing(40));
  },
);
