import fc from 'fast-check';
import * as fw from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../fuzzing.js';

const locale = 'en-US';
const today = () => '2026-01-31';
const money = { locale, style: 'currency', currency: 'USD' };

/** Each format with a text that it reads, and any options that go with it. */
const CASES = {
  number: [fw.number({ locale }), '-1,234.5', { min: -5000, max: 1e9 }],
  'whole number': [fw.number({ locale: 'fr-FR', as: 'bigint' }), '1 234'],
  accounting: [fw.number({ ...money, currencySign: 'accounting', as: 'string' }), '($1,234.50)'],
  register: [fw.number({ ...money, entry: 'register' }), '$12.50'],
  percent: [fw.number({ locale: 'ar-EG', style: 'percent', maximumFractionDigits: 1 }), '12.5%'],
  scientific: [fw.number({ locale: 'sv-SE', notation: 'scientific' }), '1,5e3'],
  'astral digits': [fw.number({ locale: 'ccp' }), '1234.5'],
  'not live': [fw.number({ locale, live: false }), '1,234.5'],
  numberPattern: [fw.numberPattern('#,##0.00;#,##0.00 CR', { locale }), '5.00 CR'],
  text: [fw.text({ pattern: '[^x]*', maxLength: 12 }), 'hello'],
  mask: [fw.mask('+1 (###) ###-####'), '2025550123'],
  'mask with choices': [fw.mask(['U{1,3}-#{2,4}[/**]', '##.##']), 'AB-123'],
  'overwrite mask': [fw.mask('UU-##[:HH]', { mode: 'overwrite' }), 'AB-12'],
  date: [fw.date({ locale }), '03/09/2026', { min: '1900-01-01' }],
  'Persian date': [fw.date({ locale: 'fa-IR' }), '1405/01/15'],
  time: [fw.time({ locale: 'ko-KR' }), '13:05'],
  dateTime: [fw.dateTime({ locale: 'de-DE', seconds: true }), '09.03.2026, 13:05:00'],
  datePattern: [fw.datePattern('EEE, MMM d, yy', { locale }), '2026-03-09'],
  email: [fw.email(), 'a@example.com'],
  url: [fw.url(), 'https://example.com/a'],
  ipv4: [fw.ipv4(), '192.0.2.1'],
  fraction: [fw.fraction(), '1 1/2'],
  duration: [fw.duration(), '26:03:04'],
  list: [fw.list(['Ant', 'Antelope', 'Bee']), 'Bee'],
  card: [fw.card(), '4111111111111111'],
  cardExpiry: [fw.cardExpiry(), '08/31'],
  iban: [fw.iban(), 'DE89370400440532013000'],
  phone: [phone({ country: 'US' }), '2025550123'],
  'own separators': [fw.number({ locale, groupSeparator: '.', decimalSeparator: ',' }), '-1.234,5'],
  cents: [fw.number({ ...money, minorUnits: true }), '$1,234.50', { min: -500000 }],
  'eager mask': [fw.mask('+1 (###) ###-####', { eager: true }), '2025550123'],
  'mask function': [fw.mask((entered) => (/^\d/.test(entered) ? '###-#{1,}' : 'UU ##')), '123-45'],
  oneTimeCode: [fw.oneTimeCode(6), 'Your code is 123456'],
  dateRange: [fw.dateRange(fw.date({ locale })), '3/9/2027-3/12/2027', { min: '1900-01-01' }],
  calculator: [fw.calculator(fw.number({ locale })), '(1,200+3.5)*2/7'],
  'money calculator': [fw.calculator(fw.number({ ...money, locale: 'de-DE', as: 'string' })), '19,90-10%'],
  relativeDates: [fw.relativeDates(fw.date({ locale }), { today }), '+3 weeks'],
  'relative dateTime': [fw.relativeDates(fw.dateTime({ locale }), { today }), 'tomorrow at 3pm'],
  zonedDateTime: [fw.zonedDateTime({ locale, timeZone: 'America/New_York' }), '2026-11-01T01:30:00-05:00'],
  showLast: [fw.showLast(fw.card()), '4111111111111111'],
  affix: [fw.affix(fw.number({ locale }), { suffix: ' / 10' }), '6'],
};

const key = fc.constantFrom(
  ..."00112359.,-+* /:()eEaApPxB$%'\n\t",
  '٣',
  '５',
  '−',
  '\u200f',
  '\u0301',
  '👩‍🚀',
  '\ud83d',
);
const noise = fc.oneof(
  fc.array(key, { maxLength: 12 }).map((keys) => keys.join('')),
  fc.string({ unit: 'binary' }),
);
const offset = fc.nat(24);

function actionsFor(sample) {
  const piece = fc.tuple(offset, offset).map((ends) => sample.slice(...ends));
  const text = fc.oneof(fc.constant(sample), piece, noise);
  return fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant('insert'), key) },
    {
      weight: 3,
      arbitrary: fc.tuple(fc.constant('insert'), text, fc.constantFrom('paste', 'drop', 'compose', 'type')),
    },
    { weight: 2, arbitrary: fc.tuple(fc.constant('select'), offset, offset) },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('deleteBackward', 'deleteForward')) },
    { weight: 4, arbitrary: fc.tuple(fc.constantFrom('commit', 'revert', 'undo', 'redo', 'focus', 'blur')) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('step'), fc.constantFrom(1, -1, 10)) },
    { weight: 1, arbitrary: fc.tuple(fc.constant('setText'), text) },
  );
}

const options = fc.record({
  policy: fc.constantFrom('COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT'),
  commitOnValidEdit: fc.boolean(),
  overwrite: fc.boolean(),
  strict: fc.boolean(),
  allowInvalid: fc.boolean(),
});

describe('random actions', () => {
  it.each(Object.entries(CASES))(
    'on %s throw nothing, keep the caret inside, and store only valid values',
    (name, [format, sample, more]) => {
      expect(format.parse(sample).ok).toBe(true);
      const law = (actions, chosen) => {
        const errors = [];
        const field = fw.createField({ format, ...more, ...chosen, onError: (error) => errors.push(error) });
        const stored = [];
        field.value$.subscribe((value) => value === null || stored.push(value));
        field.focus();
        for (const [method, ...args] of actions) {
          field[method](...args);
          const { text, selection } = field.getSnapshot();
          if (!Object.values(selection).every((end) => end >= 0 && end <= text.length))
            expect.fail(`${JSON.stringify(selection)} is outside "${text}"`);
        }
        expect(errors).toEqual([]);
        for (const value of stored) {
          const fresh = fw.createField({ format, ...more, value });
          // This one hides most of its text until it is edited.
          if (name === 'showLast') fresh.focus();
          const { text, valid } = fresh.getSnapshot();
          expect([valid, format.parse(text).ok], text).toEqual([true, true]);
        }
      };
      fc.assert(
        fc.property(fc.array(actionsFor(sample), { maxLength: 30, size: 'max' }), options, law),
        fuzzing(60, 5),
      );
    },
  );
});

describe('parsers', () => {
  it.each(Object.entries(CASES))('%s gives a reading for any text', (_, [format]) => {
    const law = (text) => void expect(format.parse(text).ok).toBeTypeOf('boolean');
    fc.assert(
      fc.property(
        noise.filter((text) => text.trim()),
        law,
      ),
      fuzzing(200, 25),
    );
  });

  it('a number pattern either gives its position or reads what it writes', () => {
    const pattern = fc
      .array(fc.constantFrom(...'00##,.;E%()x ', "'", "'a'"), { maxLength: 9 })
      .map((parts) => parts.join(''));
    const law = (source) => {
      let format;
      try {
        format = fw.numberPattern(source, { locale });
      } catch (error) {
        return void expect(error.message).toMatch(/at position \d+/);
      }
      for (const value of [2, -2])
        expect(format.parse(format.format(value)), format.format(value)).toEqual({ ok: true, value });
    };
    fc.assert(fc.property(pattern, law), fuzzing(2000, 5));
  });
});
