import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { number, numberPattern } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const en = (options) => number({ locale: 'en-US', ...options });
const plain = en();
const usd = en({ style: 'currency', currency: 'USD' });
const accounting = en({ style: 'currency', currency: 'USD', currencySign: 'accounting' });
const till = en({ style: 'currency', currency: 'USD', entry: 'register' });
const whole = en({ maximumFractionDigits: 0 });
const scientific = en({ notation: 'scientific' });
const de = number({ locale: 'de-DE' });
const fr = number({ locale: 'fr-FR' });
const error = (code) => ({ error: code });
const awkward = JSON.parse(
  readFileSync(new URL('../../fixtures/awkward-pastes.json', import.meta.url), 'utf8'),
);

describe('typing', () => {
  it.each([
    [plain, '1234←←9', '12,9|34', 12934],
    [plain, '007', '007|', 7],
    [plain, '12.', '12.|', 12],
    [plain, '.5', '.5|', 0.5],
    [plain, '-', '-|', error('incomplete')],
    [plain, '5-+', '5|', 5],
    [plain, '1.2.3', '1.23|', 1.23],
    [plain, '1,234,567,890', '1,234,567,890|', 1234567890],
    [plain, '1,234,5678', '12,345,678|', 12345678],
    [plain, '1,234,567⌫8', '1,234,568|', 1234568],
    [plain, '1,234,567←→⌫', '123,456|', 123456],
    [plain, '1,234,5', '1,234,5|', error('incomplete')],
    [plain, '12,34,567', '12,34,567|', 1234567],
    [plain, '1.234,56', '1.234,56|', 1234.56],
    [plain, '1234,567', '1234,567|', error('ambiguous')],
    [plain, '10,500←←←←←⌫', '|0,500', 500],
    [plain, '1e3', '1E3|', 1000],
    [plain, '0.000000000000000000000001', '0.000000000000000000000001|', 1e-24],
    [fr, '1 234 567,5', '1\u202f234\u202f567,5|', 1234567.5],
    [fr, '1.5', '1.5|', 1.5],
    [fr, '1.234', '1.234|', error('ambiguous')],
    [usd, '5⏎←←←.5', '$5.5|0', 5.5],
    [usd, '1.23←←9', '$1.9|3', 1.93],
    [usd, '12345←←←←←.', '$1.|2345', error('precision')],
    [usd, '0,125', '$0,125|', error('precision')],
    [usd, '-5⌫⌫', '|', null],
    [accounting, '12-', '($12|)', -12],
    [accounting, '12-⏎⌫⌫⌫⌫⌫⌫', '|', null],
    [whole, '12.0', '12.0|', 12],
    [whole, '1,5', '1,5|', error('precision')],
    [scientific, '1.5e3-', '1.5E-3|', 0.0015],
    [scientific, '-2e-3+', '-2E3|', -2000],
    [scientific, '123456', '123,456|', 123456],
    [scientific, '2e', '2E|', error('incomplete')],
    [till, '00123456-', '-$1,234.56|', -1234.56],
    [till, '12⌫⌫', '|', null],
    [till, '12345←←←9', '$1,239|.45', 1239.45],
    [en({ as: 'bigint' }), '123456789012345678901', '123,456,789,012,345,678,901|', 123456789012345678901n],
    [en({ as: 'bigint' }), '1.5', '1.5|', error('precision')],
    [en({ live: false }), '1234x', '1234x|', error('syntax')],
    [en({ live: false }), ' 1234', ' 1234|', 1234],
    [number({ locale: 'es-ES' }), '1234', '1234|', 1234],
    [number({ locale: 'en-IN' }), '1234567', '12,34,567|', 1234567],
    [number({ locale: 'ar-EG' }), '12.5', '١٢٫٥|', 12.5],
    [numberPattern('#,##0.00;#,##0.00 CR', { locale: 'en-US' }), '1234-', '1,234| CR', -1234],
  ])('case %#', (format, keys, text, value) => {
    const field = typed(format, keys);
    expect(shown(field), keys).toBe(text);
    expect(outcome(field), keys).toEqual(value);
  });

  it('lets a sign be typed in overwrite mode without losing a digit', () => {
    const field = focused({ format: plain, value: 123, overwrite: true });
    field.select(0);
    expect(shown(press(field, '-9'))).toBe('-9|23');
  });

  it('carries on from a number that an input method delivered unfinished', () => {
    const field = focused({ format: plain });
    field.insert('１２．', 'compose');
    expect(outcome(press(field, '5'))).toBe(12.5);
  });

  it('mends an unreadable paste as it is edited', () => {
    expect(shown(press(pasted(usd, '1234xy'), '⌫⌫'))).toBe('$1,234|');
  });
});

describe('imports', () => {
  it.each(awkward)('reads %j as %j, or not at all', (text, value) => {
    const field = pasted(plain, text, { policy: 'COMMIT' });
    field.blur();
    expect(field.getSnapshot()).toMatchObject({ value, valid: value !== null });
  });

  it.each([
    [plain, '12.-', error('ambiguous')],
    [plain, '(-5)', error('syntax')],
    [plain, '--5', error('syntax')],
    [plain, '(5', error('syntax')],
    [plain, '50¢', error('syntax')],
    [plain, '5 km', error('syntax')],
    [plain, '$5 million', error('syntax')],
    [plain, '1\n234', error('syntax')],
    [plain, '½', error('syntax')],
    [plain, 'NaN', error('syntax')],
    [plain, 'Infinity', error('syntax')],
    [plain, '1e400', error('precision')],
    [plain, '1e999999999', error('tooLong')],
    [plain, '1e-999999999', error('tooLong')],
    [plain, '$.50', 0.5],
    [plain, '$-5', -5],
    [plain, '$(5.00)', -5],
    [plain, '5,00 zł', 5],
    [plain, '12 kr.', 12],
    [plain, 'EUR 1.234,50', 1234.5],
    [plain, '+5', 5],
    [plain, '$ 1,234.50 USD', 1234.5],
    [plain, 'ー１、２３４。５', -1234.5],
    [plain, '1.5×10^3', 1500],
    [de, '1.234', 1234],
    [de, '1,234.56', 1234.56],
    [usd, 'US$5', 5],
    [usd, '5 usd', 5],
    [usd, 'CA$5', error('syntax')],
    [usd, '1.005', 1.01],
    [usd, '-0.001', 0],
    [en({ style: 'currency', currency: 'USD', roundingMode: 'halfEven' }), '1.005', 1],
    [en({ style: 'currency', currency: 'CHF', roundingIncrement: 5 }), '1.08', 1.1],
    [en({ style: 'currency', currency: 'JPY' }), '1.5', error('precision')],
    [en({ style: 'percent', maximumFractionDigits: 1 }), '57.3 %', 0.573],
    [en({ style: 'unit', unit: 'mile' }), '5 miles', 5],
    [en({ style: 'unit', unit: 'mile' }), '5 km', error('syntax')],
    [en({ notation: 'compact' }), '1.2K', error('syntax')],
    [en({ minimumIntegerDigits: 4 }), '0,125', 125],
    [numberPattern('0,000.00', { locale: 'en-US' }), '0,125', 125],
    [till, '12.5', 12.5],
    [till, '12', 12],
    [till, 'x', error('syntax')],
    [numberPattern('0.00 DR;0.00 CR', { locale: 'en-US' }), '5.00 CR', -5],
    [numberPattern("'#'0", { locale: 'en-US' }), '-#24', -24],
    [numberPattern('0.0‰', { locale: 'en-US' }), '12.5‰', 0.0125],
    [numberPattern('0.0', { locale: 'en-US' }), '0.25', 0.2],
  ])('case %#', (format, text, value) => expect(outcome(pasted(format, text)), text).toEqual(value));

  it('keeps unreadable text on show, with a message that gives an example', () => {
    expect(pasted(usd, '€40', { value: null }).getSnapshot()).toMatchObject({
      text: '€40',
      error: { message: 'Enter a valid value, such as $1,234.50.' },
    });
  });

  it('does not take a pasted group mark for a decimal mark beside other digits', () => {
    const field = typed(plain, '123');
    field.insert('1,234', 'paste');
    expect(shown(field)).toBe('1,231,234|');
  });
});

describe('laws', () => {
  const formats = [
    plain,
    usd,
    accounting,
    de,
    fr,
    till,
    number({ locale: 'fa-IR' }),
    en({ style: 'unit', unit: 'meter' }),
  ];
  const cases = [
    fc.constantFrom(...formats),
    fc.integer({ min: -1e12, max: 1e12 }).map((cents) => cents / 100),
  ];

  it('typing a formatted number gives its value, and Backspace takes it all away', () => {
    const law = (format, value) => {
      const field = typed(format, format.format(value));
      expect(outcome(field)).toBe(value);
      const { length } = field.getSnapshot().text;
      field.select(length);
      expect(shown(press(field, '⌫'.repeat(length)))).toBe('|');
    };
    fc.assert(fc.property(...cases, law), fuzzing(300, 5));
  });

  it('keeps any double exactly', () => {
    const law = (value) => void expect(outcome(pasted(plain, plain.format(value + 0)))).toBe(value + 0);
    fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), law), fuzzing(300));
  });
});

describe('wrong options', () => {
  it.each([
    [() => number({ locale: 'not a locale' }), /"locale"/],
    [() => number({ style: 'currency' }), /[Cc]urrency code/],
    [() => number({ as: 'float' }), /"as" must be one of number, string, bigint/],
    [() => numberPattern('#,##0.0.0'), /position 7/],
    [() => numberPattern("0 'kg"), /position 2: the quote/],
    [() => numberPattern('0#'), /position 1/],
    [() => numberPattern('abc'), /position 3/],
    [() => numberPattern('¤0'), /"currency"/],
  ])('%#', (make, message) => expect(make).toThrow(message));
});
