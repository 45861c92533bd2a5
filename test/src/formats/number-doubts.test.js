import fc from 'fast-check';
import { calculator, number, numberPattern } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { outcome, pasted, press, shown, typed } from '../../typist.js';

const plain = (locale, options) => number({ locale, ...options });
const money = (locale, currency, options) => plain(locale, { style: 'currency', currency, ...options });
const usd = money('en-US', 'USD');
const en = plain('en-US');

/** What Enter leaves, with the reason for a notice if there is one. */
function result(field) {
  const value = outcome(field);
  const reason = field.getSnapshot().adjusted?.reason;
  return value?.error ?? (reason ? [value, reason] : value);
}

describe('an import that may be out', () => {
  it.each([
    [usd, '10.000', [10, 'ambiguous']],
    [usd, '-$19.999', [-20, 'ambiguous']],
    [usd, '1234,567', [1234.57, 'ambiguous']],
    [money('de-DE', 'EUR'), '10,000 €', [10, 'ambiguous']],
    [money('de-DE', 'EUR'), '10.000 €', 10000],
    [money('fr-FR', 'EUR'), '10.000', 'ambiguous'],
    [money('en-US', 'KWD'), '10.000', 10],
    [money('en-US', 'USD', { live: false }), '10.000', [10, 'ambiguous']],
    [money('en-US', 'USD', { entry: 'register' }), '10.000', [10, 'ambiguous']],
    [plain('en-US', { maximumFractionDigits: 0 }), '10.000', [10, 'ambiguous']],
    [plain('en-US', { maximumFractionDigits: 0 }), '10.500', 'precision'],
    [plain('en-US', { as: 'bigint' }), '10.000', [10n, 'ambiguous']],
    [numberPattern('0.0', { locale: 'en-US' }), '2.500', [2.5, 'ambiguous']],
    [en, '10.000', 10],
    [usd, '0.500', 0.5],
    [usd, '1,234.500', 1234.5],
    [usd, '1.235E+05', 123500],
    [usd, '1234.567', [1234.57, 'rounded']],
    [money('en-US', 'USD', { live: false }), '1.2345', [1.23, 'rounded']],
    [money('en-US', 'USD', { entry: 'register' }), '1.2345', [1.23, 'rounded']],
    [money('de-CH', 'CHF', { roundingIncrement: 5 }), '1.08', [1.1, 'rounded']],
    [plain('en-US', { maximumSignificantDigits: 2 }), '1.25', [1.3, 'rounded']],
    [money('ja-JP', 'JPY'), '￥5,000-', [-5000, 'ambiguous']],
    [money('ja-JP', 'JPY'), '5,000-', [-5000, 'ambiguous']],
    [en, 'kr 75-', [-75, 'ambiguous']],
    [usd, '$45.00-', -45],
    [usd, '45-', -45],
    [money('de-DE', 'EUR'), '45,- €', 45],
    [money('de-DE', 'EUR'), '45,-', 'ambiguous'],
    [money('de-CH', 'CHF'), 'Fr. -.50', [-0.5, 'ambiguous']],
    [usd, 'USD.50', 'ambiguous'],
    [en, '1.5e3-', 'syntax'],
  ])('says so: case %#', (format, text, expected) =>
    expect(result(pasted(format, text)), text).toEqual(expected),
  );

  it('is an error under strict', () =>
    expect(result(pasted(usd, '10.000', { strict: true }))).toBe('ambiguous'));

  it('is never the field’s own text', () => {
    const locales = fc.constantFrom(
      'en-US',
      'de-DE',
      'de-CH',
      'fr-FR',
      'ja-JP',
      'fy-NL',
      'es-ES',
      'ar-EG',
      'pt-CV',
    );
    const styles = fc.constantFrom(
      ...['JPY', 'EUR', 'KWD', 'CVE'].map((currency) => ({ style: 'currency', currency })),
      { maximumFractionDigits: 0 },
      { useGrouping: false, minimumFractionDigits: 3 },
    );
    const law = (locale, style, live, value, enter) => {
      const format = plain(locale, { ...style, live });
      expect(result(enter(format, format.format(value))), format.format(value)).toBe(value);
    };
    const values = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -1e7, max: 1e7 }));
    fc.assert(
      fc.property(locales, styles, fc.boolean(), values, fc.constantFrom(typed, pasted), law),
      fuzzing(200),
    );
  });
});

describe.each(Object.entries({ typed, pasted }))('a local spelling, %s', (_, enter) => {
  it.each([
    [money('en-IN', 'INR'), 'Rs. 1,500/-', 1500],
    [money('en-PK', 'PKR'), 'Rs.500', 500],
    [money('de-CH', 'CHF'), 'Fr. 12.50', 12.5],
    [money('de-CH', 'CHF'), '12 Franken', 12],
    [money('sv-SE', 'SEK'), '75:-', 75],
    [money('ru-RU', 'RUB'), '5 рублей', 5],
    [money('en-US', 'RUB'), '5 руб.', 5],
    [money('zh-CN', 'CNY'), '88元', 88],
    [money('zh-CN', 'CNY'), '￥88', 88],
    [money('en-US', 'JPY'), '500円', 500],
    [money('tr-TR', 'TRY'), '50 TL', 50],
    [money('vi-VN', 'VND'), '50.000đ', 50000],
    [money('fr-FR', 'EUR'), '19€90', 19.9],
    [money('de-DE', 'EUR'), ' -   € ', 0],
    [money('nl-NL', 'EUR'), '€ -', 0],
    [money('nl-NL', 'EUR'), '€ -5,00', -5],
    [usd, '5 dollars', 5],
    [usd, '$-5', -5],
    [numberPattern('¤#,##0.00', { locale: 'en-IN', currency: 'INR' }), 'Rs. 750', 750],
    [numberPattern('R.00', { locale: 'en-US' }), 'R.50', 0.5],
    [en, 'S/. 45', 45],
    [en, '1.5×10^3', 1500],
    [plain('en-ZA'), 'R250', 250],
  ])('is read: case %#', (format, text, value) => expect(result(enter(format, text)), text).toBe(value));

  it.each([
    [usd, 'Rs. 750'],
    [usd, '5 Canadian dollars'],
    [money('ja-JP', 'JPY'), '88元'],
    [money('ru-RU', 'RUB'), '5 грн'],
    [money('en-ZM', 'ZMW'), '5K'],
    [en, 'Q3'],
    [en, '5M€'],
    [money('es-MX', 'MXN'), '5M$'],
    [plain('en-US', { style: 'unit', unit: 'meter' }), '25mm'],
  ])('is not another currency’s, or a multiplier: case %#', (format, text) => {
    expect(result(enter(format, text))).toEqual(
      enter === pasted ? 'syntax' : [expect.any(Number), 'dropped'],
    );
  });
});

describe('an unfinished entry', () => {
  it.each(['-', '(', '(45', '-$', '$', '1,234,', '2e'])('%s is incomplete', (text) => {
    expect(usd.parse(text)).toMatchObject({ code: 'incomplete' });
  });

  it.each([true, false])('gets past allowInvalid: false, with live: %s', (live) => {
    const format = money('en-US', 'USD', { currencySign: 'accounting', live });
    for (const [keys, value] of Object.entries({ '-25': -25, '(45)': -45, '1,234.5': 1234.5, '.5': 0.5 }))
      expect(result(typed(format, keys, { allowInvalid: false })), keys).toBe(value);
  });
});

it.each([usd, money('en-US', 'USD', { entry: 'register' }), calculator(usd)])(
  'keeps a huge paste as an error that can be edited: format %#',
  (format) => {
    const text = `${'1'.repeat(100_000)}x`;
    const field = press(pasted(format, text, { textLimit: 200_000 }), '5⌫');
    expect(shown(field) === `${text}|`).toBe(true);
    expect(result(field)).toBe('tooLong');
  },
);

it('knows its locale, and gives a hint in it', () => {
  expect([usd.locale, number().locale]).toEqual(['en-US', undefined]);
  expect(money('de-DE', 'EUR').hint()).toBe('0,00\u00a0€');
});
