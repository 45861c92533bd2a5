// @vitest-environment node
// A warning is given once, so this file needs modules of its own.
import { calculator, date, datePattern, dateTime, number, numberPattern, schemaFor, time } from 'fieldwright';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { outcome, pasted, typed } from '../../typist.js';

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

/** The value that Enter stores, or the code of the error or the notice that goes with it. */
const told = (field) => {
  const result = outcome(field);
  return result?.error ?? field.getSnapshot().adjusted?.reason ?? result;
};

// Node has no data for Ladin or Haitian Creole. `test/browser/locales.test.js` has those that Chromium lacks.
describe('a locale that only the table knows', () => {
  it('is one that this runtime lacks', () => {
    expect(Intl.NumberFormat.supportedLocalesOf(['lld', 'ht'])).toEqual([]);
  });

  it.each(['lld', 'lld-IT', 'LLD-Latn', 'lld-u-hc-h23'])(
    'has its own separators and order as %s',
    (locale) => {
      expect(number({ locale }).format(12345.6)).toBe('12.345,6');
      expect(numberPattern('#,##0.00', { locale }).format(12345.6)).toBe('12.345,60');
      expect(told(pasted(number({ locale }), '12.345'))).toBe(12345);
      expect(told(typed(date({ locale }), '09.03.2027'))).toBe('2027-03-09');
      expect(dateTime({ locale }).format('2027-03-09T13:45:00')).toBe('09.03.2027, 13:45');
      expect(date({ locale, dateStyle: 'long' }).format('2027-03-09')).toBe('9 March 2027');
      expect(warn).not.toHaveBeenCalled();
    },
  );

  it('keeps the options and the tag’s extensions', () => {
    expect(number({ locale: 'ht', groupSeparator: '.' }).format(12345.6)).toBe('12.345,6');
    expect(time({ locale: 'ht-u-hc-h12' }).format('13:45')).toBe('1:45 pm');
    expect(date({ locale: 'ht-u-nu-deva' }).format('2027-03-09')).toBe('०९/०३/२०२७');
    expect(datePattern('MM/dd/yyyy', { locale: 'ht' }).parse('03/09/2027').value).toBe('2027-03-09');
  });

  it('takes no English letter for a million or more', () => {
    const sum = calculator(number({ locale: 'lld' }));
    expect(['5k', '5M', '5B'].map((text) => sum.parse(text).value)).toEqual([5000, undefined, undefined]);
  });
});

describe('a locale that nothing knows', () => {
  const locale = 'qaa';

  it('is named once', () => {
    for (const make of [number, date, time, number]) make({ locale: 'qab' });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no data for the locale "qab"')]]);
  });

  describe.each([false, true])('with keepTyped: %s', (keepTyped) => {
    it.each([
      [number, '12.345', 'ambiguous'],
      [number, '12,345', 'ambiguous'],
      [number, '12.5', 12.5],
      [number, '12,5', 12.5],
      [number, '12 345', 12345],
      [number, '1.234,5', 1234.5],
      [number, '1,234,567', 1234567],
      [date, '03/09/2027', 'ambiguous'],
      [date, '09.03.27', 'ambiguous'],
      [date, '09-03-27', 'ambiguous'],
      [date, '2027-03-09', '2027-03-09'],
      [date, '9 March 2027', '2027-03-09'],
      [time, '13:45', '13:45'],
    ])('reads %o’s %s as %s', (make, text, expected) => {
      for (const enter of [pasted, typed]) {
        const field = enter(make({ locale }), text, { keepTyped, policy: 'COMMIT' });
        expect(told(field), enter.name).toBe(expected);
      }
    });
  });

  it('goes by the application’s separators and pattern', () => {
    expect(told(pasted(number({ locale, decimalSeparator: ',', groupSeparator: '.' }), '12.345'))).toBe(
      12345,
    );
    expect(told(pasted(datePattern('dd/MM/yy', { locale }), '09/03/27'))).toBe('2027-03-09');
    expect(told(pasted(datePattern('yy/MM/dd', { locale }), '27/03/09'))).toBe('2027-03-09');
  });

  it('takes a plain value on the server', () => {
    const { validate } = schemaFor({ format: number({ locale }) })['~standard'];
    expect([validate('12.345'), validate(12.345)]).toEqual([{ value: 12.345 }, { value: 12.345 }]);
    expect(validate('12,345').issues).toHaveLength(1);
  });
});

describe('a currency on which engines disagree', () => {
  const money = (currency, options) => number({ locale: 'en-US', style: 'currency', currency, ...options });
  const plain = (text) => text.replace(/\s/g, ' ');

  it.each([
    ['HUF', 150000],
    ['rsd', 150000],
    ['IQD', 1500000],
    ['ISK', 1500],
    ['UYW', 15000000],
  ])('counts the minor units of ISO 4217 for %s', (currency, count) => {
    expect(told(typed(money(currency, { minorUnits: true }), '1500'))).toBe(count);
  });

  it('shows decimals only where there are some', () => {
    expect([1500, 1500.5].map((value) => plain(money('HUF').format(value)))).toEqual([
      'HUF 1,500',
      'HUF 1,500.50',
    ]);
    expect(plain(money('HUF', { minorUnits: true }).format(150001))).toBe('HUF 1,500.01');
  });

  it('keeps the digits that the application gives', () => {
    expect(told(pasted(money('HUF', { maximumFractionDigits: 0 }), '1500.5'))).toBe('precision');
    expect(told(typed(money('HUF', { minorUnits: 0 }), '1500'))).toBe(1500);
    expect(plain(money('HUF', { minimumFractionDigits: 3 }).format(1500))).toBe('HUF 1,500.000');
    expect(told(pasted(money('HUF', { minimumFractionDigits: 0 }), '1500.55'))).toBe(1500.55);
  });

  it('warns once where the places decide a value, and not if they are given', () => {
    money('COP');
    money('COP', { minorUnits: 2 });
    money('JPY', { minorUnits: true });
    money('COP', { entry: 'register', maximumFractionDigits: 0 });
    expect(warn).not.toHaveBeenCalled();
    money('COP', { minorUnits: true });
    money('COP', { minorUnits: true, locale: 'es-CO' });
    money('PKR', { entry: 'register' });
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/COP has 2 decimal places.*give minorUnits a number/),
      expect.stringMatching(/PKR has 2 decimal places.*give maximumFractionDigits a number/),
    ]);
  });
});

it('does not take a word for the last hours of the morning for the afternoon', () => {
  const read = (text) => told(pasted(time({ locale: 'sq' }), text, { policy: 'COMMIT' }));
  expect(['1:45', '12:05', '10:30'].map((clock) => read(`${clock} e paradites`))).toEqual([
    'ambiguous',
    'ambiguous',
    '10:30',
  ]);
});
