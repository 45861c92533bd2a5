import iso from 'currency-codes';
import { calculator, createField, number, schemaFor } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { outcome, pasted, shown, typed } from '../../typist.js';

const check = (format, input) => schemaFor({ format })['~standard'].validate(input);

describe('own separators', () => {
  const swapped = number({ locale: 'en-US', groupSeparator: '.', decimalSeparator: ',' });
  const spaced = number({ locale: 'en-US', groupSeparator: ' ', decimalSeparator: ',' });

  it.each([
    [{ groupSeparator: ' ' }, '-1 234 567.5'],
    [{ groupSeparator: '' }, '-1234567.5'],
    [{ groupSeparator: '', decimalSeparator: ',' }, '-1234567,5'],
    [{ locale: 'en-IN', groupSeparator: '’' }, '-12’34’567.5'],
    [{ style: 'currency', currency: 'USD', groupSeparator: '.', decimalSeparator: ',' }, '-$1.234.567,50'],
    [{ locale: undefined, decimalSeparator: ',' }, '-1.234.567,5'],
    [{ locale: undefined, groupSeparator: '.' }, '-1.234.567,5'],
    [{ notation: 'compact', groupSeparator: ' ', decimalSeparator: ',' }, '-1,2M'],
  ])('writes with %j', (options, text) =>
    expect(number({ locale: 'en-US', ...options }).format(-1234567.5)).toBe(text),
  );

  it.each([
    [swapped, '1,234', 1.234],
    [swapped, '1.234', 1234],
    [swapped, '1,234.56', 1234.56],
    [spaced, '1,234', 1.234],
    [spaced, '1.234', { error: 'ambiguous' }],
    [number({ locale: 'en-US', groupSeparator: ' ' }), '1,234', { error: 'ambiguous' }],
  ])('reads by them, case %#', (format, text, result) => {
    for (const enter of [typed, pasted]) expect(outcome(enter(format, text))).toEqual(result);
  });

  it("doubts the locale's thousands where three decimals do not fit", () => {
    const format = number({
      locale: 'en-US',
      style: 'currency',
      currency: 'USD',
      groupSeparator: '.',
      decimalSeparator: ',',
    });
    expect(pasted(format, '1,234').getSnapshot().adjusted.reason).toBe('ambiguous');
    expect(check(format, '1,234').issues[0].code).toBe('ambiguous');
  });

  it('groups as keys come, and in sums', () => {
    expect(shown(typed(spaced, '1234,5'))).toBe('1 234,5|');
    expect(outcome(typed(calculator(swapped), '1.000*1,5'))).toBe(1500);
  });

  it.each([
    [{ groupSeparator: ',', decimalSeparator: ',' }, /must differ/],
    [{ locale: 'en-US', decimalSeparator: ',' }, /must differ/],
    [{ groupSeparator: '.', decimalSeparator: '·' }, /must differ/],
    [{ groupSeparator: '-' }, /"groupSeparator" must be/],
    [{ groupSeparator: true }, /"groupSeparator" must be/],
    [{ decimalSeparator: '' }, /"decimalSeparator" must be/],
  ])('refuses %j', (options, message) => expect(() => number(options)).toThrow(message));
});

describe('minorUnits', () => {
  const cents = (more) =>
    number({ locale: 'en-US', style: 'currency', currency: 'USD', minorUnits: true, ...more });

  it.each([
    ['number', [1, 7, 29, 1999, -435, 123456789012345]],
    ['bigint', [1n, -1999n, 12345678901234567890123n]],
  ])('is exact for every currency as a %s', (as, values) => {
    for (const currency of Intl.supportedValuesOf('currency')) {
      const format = cents({ currency, as });
      // The package has 0 where the standard says "N.A.", as for XDR, and nothing for a withdrawn currency.
      const places = /^X(DR|SU)/.test(currency) ? 2 : (iso.code(currency)?.digits ?? 2);
      const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
      const intl = new Intl.NumberFormat('en-US', { style: 'currency', currency, ...digits });
      for (const value of values) {
        const text = intl.format(`${value}e-${places}`);
        expect([format.format(value), format.parse(text), format.toPlain(value)], text).toEqual([
          text,
          { ok: true, value },
          String(value),
        ]);
      }
    }
  });

  it('counts cents in bounds, steps, sums and on a till', () => {
    expect(typed(cents(), '50.01', { max: 5000 }).getSnapshot().message).toBe('Enter $50.00 or less.');
    expect(outcome(typed(cents(), '↑', { value: 1999 }))).toBe(2099);
    expect(outcome(typed(cents(), '↑', { value: 1999, step: 5 }))).toBe(2004);
    expect(outcome(typed(calculator(cents({ as: 'bigint' })), '10/3'))).toBe(333n);
    expect(outcome(typed(cents({ entry: 'register' }), '1999'))).toBe(1999);
  });

  it('takes the number of places', () =>
    expect(cents({ currency: 'JPY', minorUnits: 2 }).format(1050)).toBe('¥10.50'));

  it('never takes an amount for a count', () => {
    expect(() => createField({ format: cents(), value: 19.99 })).toThrow(/whole number/);
    expect([check(cents(), '19.99'), check(cents(), '1999')]).toEqual([{ value: 1999 }, { value: 1999 }]);
    expect(check(cents(), 19.99).issues).toHaveLength(1);
    expect(() => number({ minorUnits: true })).toThrow(/style: 'currency'/);
  });
});
