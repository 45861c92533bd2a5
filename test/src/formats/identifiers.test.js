import fc from 'fast-check';
import { card, cardBrand, cardExpiry, createField, iban } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';
import { digits, itKeepsTheLaws } from './entry-laws.js';

const itTypes = (format, rows) =>
  it.each(rows)('typing %s shows %s', (keys, result) => expect(shown(typed(format, keys))).toBe(result));
const itReads = (format, rows) =>
  it.each(rows)('reads %s as %j', (text, result) => expect(outcome(pasted(format, text))).toEqual(result));

describe('card', () => {
  const DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
  function withCheckDigit(body) {
    const sum = [...body]
      .reverse()
      .reduce((total, digit, at) => total + (at % 2 ? +digit : DOUBLED[digit]), 0);
    return body + ((sum * 9) % 10);
  }
  const starting = ([prefix, length]) =>
    digits(length - prefix.length - 1).map((rest) => withCheckDigit(prefix + rest));
  const kinds = Object.entries({
    4: 16,
    48: 18,
    49: 19,
    621: 14,
    622: 15,
    8171: 16,
    30: 17,
    37: 15,
    36: 14,
    55: 16,
    2221: 16,
    62: 19,
    50: 12,
  });
  itKeepsTheLaws(card(), fc.constantFrom(...kinds).chain(starting));

  itTypes(card(), [
    ['42424', '4242 4|'],
    ['42424⌫', '4242|'],
    ['4242 x4', '4242 4|'],
    ['3782822463100059', '3782 822463 10005|'],
    ['30569309025904', '3056 930902 5904|'],
    ['42425←⌫', '424|5'],
  ]);
  itReads(card(), [
    ['4242-4242-4242-4242', '4242424242424242'],
    ['４２４２　４２４２　４２４２　４２４２', '4242424242424242'],
    ['4242 4242 4242 4241', { error: 'syntax' }],
    ['4242 4242 4242 4', { error: 'incomplete' }],
    ['5555 5555 5555 4444 0', { error: 'tooLong' }],
    ['**** **** **** 4242', { error: 'syntax' }],
  ]);

  it('names the brand from the first digits', () => {
    const starts = ['4', '2720 9', '2721', '34', '6011', '3530', '2200', '8171', '8172', ''];
    expect(starts.map(cardBrand)).toEqual([
      'visa',
      'mastercard',
      null,
      'amex',
      'discover',
      'jcb',
      'mir',
      'unionpay',
      null,
      null,
    ]);
  });

  it('stores no doubled digit unsaid unless Luhn passes it', () => {
    for (const number of ['4242424242424242', '378282246310005', '6200000000000005', '30569309025904'])
      for (let at = 0; at < number.length; at++) {
        const slip = number.slice(0, at + 1) + number.slice(at);
        const field = typed(card(), `${slip}⏎`);
        const { value, adjusted } = field.getSnapshot();
        if (value && !adjusted) expect([value, withCheckDigit(slip.slice(0, -1))]).toEqual([slip, slip]);
        else expect(field.getSnapshot().message).not.toBe('');
      }
  });

  it('is sensitive', () => expect(card().sensitive).toBe(true));
});

describe('cardExpiry', () => {
  const two = (number) => String(number).padStart(2, '0');
  const dates = fc
    .tuple(fc.integer({ min: 1, max: 12 }), fc.nat(99))
    .map((parts) => parts.map(two).join('/'));
  itKeepsTheLaws(cardExpiry(), dates);

  itTypes(cardExpiry(), [
    ['8', '08|'],
    ['831', '08/31|'],
    ['1/31', '01/31|'],
    ['13', '01/3|'],
    ['131', '01/31|'],
    ['00', '0|'],
    ['083⌫', '08|'],
    ['08315', '08/31|'],
    ['08/2031', '08/31|'],
    ['1231←←⌫', '1|/31'],
    ['1231←←⌫0', '10|/31'],
    ['1231←←⌫→→→⌫', '1/3|'],
  ]);
  itReads(cardExpiry(), [
    ['8/31', '08/31'],
    ['08 / 31', '08/31'],
    ['082031', '08/31'],
    ['2031-08', '08/31'],
    ['13/31', { error: 'syntax' }],
    ['08/1999', { error: 'syntax' }],
    ['08/31/2031', { error: 'syntax' }],
    ['08/203', { error: 'incomplete' }],
  ]);

  it('shortens an autofilled year', () => {
    const field = createField({ format: cardExpiry() });
    field.setText('08/2031');
    expect(field.getSnapshot()).toMatchObject({ text: '08/31', value: '08/31' });
  });

  it('hints at its shape in the language of the field', () =>
    expect(['en', 'de', 'ru', 'ja'].map(cardExpiry().hint)).toEqual(['MM/YY', 'MM/JJ', 'ММ/ГГ', '月/年']));

  it('compares by date', () => {
    expect(outcome(typed(cardExpiry(), '0131', { min: '12/30' }))).toBe('01/31');
    expect(outcome(typed(cardExpiry(), '1229', { min: '01/30' }))).toEqual({ error: 'tooLow' });
  });

  it.each(['3/30', '2030-03', '03/2030', '0330'])('takes the bound %s for March 2030', (bound) => {
    const outcomes = ['0230', '0330', '0430'].map((keys) =>
      outcome(typed(cardExpiry(), keys, { min: bound, max: bound })),
    );
    expect(outcomes).toEqual([{ error: 'tooLow' }, '03/30', { error: 'tooHigh' }]);
  });
});

describe('iban', () => {
  function withCheckDigits(country, account) {
    const number = BigInt([...`${account}${country}00`].map((character) => parseInt(character, 36)).join(''));
    return country + String(98n - (number % 97n)).padStart(2, '0') + account;
  }
  const LAYOUTS = {
    NO: /^\d{11}$/,
    GB: /^[A-Z]{4}\d{14}$/,
    FR: /^\d{10}[\dA-Z]{11}\d\d$/,
    RU: /^\d{14}[\dA-Z]{15}$/,
  };
  const accountIn = ([country, layout]) =>
    fc.stringMatching(layout).map((account) => withCheckDigits(country, account));
  itKeepsTheLaws(iban(), fc.constantFrom(...Object.entries(LAYOUTS)).chain(accountIn));

  it.each([
    ['DE', '3704004405320130O0'],
    ['GB', 'WE5T12345698765432'],
    ['NL', 'ABNA041716430I'],
  ])('rejects a sound checksum where %s has other kinds of character: %s', (country, account) =>
    expect(iban().parse(withCheckDigits(country, account))).toMatchObject({ code: 'syntax' }),
  );

  itTypes(iban(), [
    ['gb82w', 'GB82 W|'],
    ['no93860111179470', 'NO93 8601 1117 947|'],
  ]);
  itReads(iban(), [
    ['IBAN: gb82 west 1234 5698 7654 32', 'GB82WEST12345698765432'],
    ['GB82 WEST 1234 5698 7654 23', { error: 'syntax' }],
    ['GB82 WEST 1234', { error: 'incomplete' }],
    ['GB82 WEST 1234 5698 7654 321', { error: 'tooLong' }],
    ['US12 3456', { error: 'syntax' }],
  ]);
});

describe.each([
  ['card', card, '4242-4', '24242424242', '4242424242424242'],
  ['cardExpiry', cardExpiry, '８/３', '1', '08/31'],
  ['iban', iban, 'be68 5', '39007547034', 'BE68539007547034'],
])('%s', (_, make, start, rest, value) => {
  it('carries on from an unfinished composition', () => {
    const field = focused({ format: make() });
    field.insert(start, 'compose');
    expect(outcome(press(field, rest))).toBe(value);
  });

  it('leaves the text as typed when not live', () => {
    const field = typed(make({ live: false }), start + rest);
    expect([shown(field), outcome(field)]).toEqual([`${start}${rest}|`, value]);
  });

  it('keeps a megabyte whole', () => {
    const { text, error } = pasted(make(), '1'.repeat(1e6)).getSnapshot();
    expect([text.length, error.code]).toEqual([1e6, 'tooLong']);
  });

  it('shows and reports a value that does not fit', () => {
    const snapshot = createField({ format: make(), value: 'not known!' }).getSnapshot();
    expect(snapshot).toMatchObject({ text: 'not known!', error: { code: 'syntax' } });
  });
});
