import {
  affix,
  calculator,
  cardExpiry,
  createField,
  date,
  dateRange,
  dateTime,
  duration,
  iban,
  mask,
  number,
  protectEnds,
  schemaFor,
  time,
  url,
} from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { headlessDriver } from 'fieldwright/testing';
import { describe, expect, it } from 'vitest';
import { expectMeant, loadCases } from '../../cases.js';
import { left } from '../../entries.js';
import { focused, pasted, press, shown, typed } from '../../typist.js';

const US = { locale: 'en-US' };
const DOLLARS = { ...US, style: 'currency', currency: 'USD' };
const dollars = number(DOLLARS);
const quiet = (value) => ({ value, message: '' });
const told = (value, words) => ({ value, message: expect.stringContaining(words) });

function over(format, value, from, to, options) {
  const field = focused({ format, value, ...options });
  field.select(from, to);
  return field;
}

describe.each([false, true])('with keepTyped: %s', (keepTyped) =>
  it.each(loadCases('entries'))('$id: $kind', (each) =>
    expectMeant({ ...each, field: { ...each.field, keepTyped } }, headlessDriver({ formats: { phone } })),
  ),
);

describe('a doubt', () => {
  it.each([
    ['↶↷', 12.5],
    ['⏎↶↷', 12.5],
    ['⎋↶', 12.5],
    ['-', -12.5],
    ['←←←←-', -12.5],
    ['⏎-', -12.5],
    ['↑', 13.5],
    ['0⌫', 12.5],
    ['←←1', 121.5],
  ])('about a paste outlasts %s', (keys, value) =>
    expect(left(press(pasted(dollars, '12.500'), keys))).toEqual(told(value, '“12.500”')),
  );

  it.each([
    ['12.500', '⌫⌫500', 12500],
    ['12.500', '⌫⌫⌫⌫7', 7],
    ['12.500', '↶', null],
    ['10.000', '000', 10000],
  ])('about %s ends with its text, at %s', (text, keys, value) =>
    expect(left(press(pasted(dollars, text), keys))).toEqual(quiet(value)),
  );

  it('about keys comes back with them', () => expect(left(typed(dollars, '5k↶↷'))).toEqual(told(5, '“5k”')));

  it('keeps a strict field invalid through a change of sign', () =>
    expect(press(pasted(dollars, '12.500', { strict: true }), '-').getSnapshot().valid).toBe(false));

  it('is left by a paste that was rejected', () => {
    const field = over(dollars, 3, 0, 5, { max: 50, allowInvalid: false });
    field.insert('9000', 'paste');
    expect(left(field)).toEqual(told(3, '“9000”'));
  });
});

describe('register entry', () => {
  const till = number({ ...DOLLARS, entry: 'register' });

  it('is no shorthand where it is not live', () => {
    const format = number({ ...DOLLARS, entry: 'register', live: false });
    expect(left(press(over(format, 125000, 1, 4, { allowInvalid: false }), '5⌫1'))).toEqual(quiet(1000));
  });

  it.each([
    ['1250', { min: 1, allowInvalid: false }, quiet(12.5)],
    ['1250 ', {}, quiet(12.5)],
    ['12.5', {}, quiet(12.5)],
    ['12q50', {}, told(12.5, '“12q50”')],
    ['$1250', { keepTyped: true }, told(null, 'Write $12.50 or $1,250.00')],
  ])('reads the keys %j under %j', (keys, options, expected) =>
    expect(left(typed(till, keys, options))).toEqual(expected),
  );
});

it.each([
  ['48,13715', quiet(48.13715)],
  ['45,0000', told(45, 'more than one way')],
  ['1,500000', told(1.5, 'more than one way')],
])('tells a comma before many digits from a slip: %s', (keys, expected) =>
  expect(left(typed(number(US), keys))).toEqual(expected),
);

describe('two cells', () => {
  it.each([
    [calculator(number(US)), '100\n-20'],
    [dateTime(US), '3/9/2027\t9:30 AM'],
    [dateRange(date(US)), '3/9/2027\t3/12/2027'],
    [date({ ...US, month: 'long' }), 'March\t9\t2027'],
    [mask('###-####'), '555\r\n0143'],
    [cardExpiry(), '08\t31'],
    [iban(), 'BE68 5390\n0754 7034'],
    [duration(), '1h\t30m'],
  ])('%#: are no value, in a field or on the server', (format, text) => {
    expect(left(pasted(format, text))).toEqual(told(null, 'more than one value'));
    expect(schemaFor({ format })['~standard'].validate(text).issues).toHaveLength(1);
  });

  it('stay apart until one has been deleted', () => {
    const field = press(pasted(phone({ country: 'DE' }), '030 123456\t12'), '⌫');
    expect(field.getSnapshot().valid).toBe(false);
    expect(left(press(field, '⌫'))).toEqual(quiet('+4930123456'));
  });

  it('are not made by a line end after the only one, or by a sign in a cell of its own', () => {
    expect(left(pasted(time({ locale: 'en-GB' }), '9:10\r\n'))).toEqual(quiet('09:10'));
    expect(left(pasted(dollars, '$\t12.50'))).toEqual(quiet(12.5));
  });
});

describe('typing and pasting over a part', () => {
  it.each([
    [time(US), '21:30', [0, 1], '115', '13:15'],
    [time(US), '21:45', [0, 1], '1130', '23:30'],
    [time({ locale: 'en-GB' }), '21:45', [0, 2], '130', '01:30'],
    [dateRange(time(US)), '09:30/22:00', [0, 1], '145p', '13:45/22:00'],
    [dateRange(time(US)), '09:00/17:00', [0, 1], '1000a600p', '10:00/18:00'],
    [dateRange(date(US)), '2027-03-09/2027-03-12', [0, 2], '4/1/27 - 4/5/27', '2027-04-01/2027-04-05'],
    [dateTime(US), '2027-03-09T09:30:00', [12, 13], '145p', '2027-03-09T13:45:00'],
  ])(
    '%#: reads keys that run on from the first part as they are meant',
    (format, value, range, keys, meant) =>
      expect(left(press(over(format, value, ...range), keys))).toEqual(quiet(meant)),
  );

  it.each(['145 pm', '1:45 pm'])('shows %s, typed over the hour, under keepTyped', (keys) =>
    expect(left(press(over(time(US), '22:15', 0, 2, { keepTyped: true }), keys))).toEqual(quiet('13:45')),
  );

  it('tells of three digits over the hour where seconds follow', () =>
    expect(left(press(over(time({ ...US, seconds: true }), '22:15:30', 0, 2), '145'))).toEqual(
      told('14:05:30', '145'),
    ));

  it.each([
    [time(US), '09:30', [2, 4], '4:15 PM', '16:15'],
    [date({ ...US, month: 'long' }), '2027-03-09', [6, 7], '2028-12-25', '2028-12-25'],
    [dateRange(date(US)), '2027-03-09/2027-03-12', [16, 18], '4/2/2027', '2027-03-09/2027-04-02'],
    [dateRange(date(US)), '2027-03-09/2027-03-12', [3, 5], '4/1/27 - 4/2/27', '2027-04-01/2027-04-02'],
    [mask('(###) ###-####'), '2025550143', [1, 4], '303-555-0199', '3035550199'],
  ])('%#: puts a whole entry in place of the old one', (format, value, range, text, meant) => {
    const field = over(format, value, ...range);
    field.insert(text, 'paste');
    expect(left(field)).toEqual(quiet(meant));
  });
});

describe('a weekday', () => {
  const format = date({ ...US, weekday: 'short' });

  it('follows the date, and goes with the last of it', () => {
    const field = focused({ format, value: '2027-03-09' });
    expect(shown(press(field, '⌫8'))).toBe('Thu, 03/09/2028|');
    expect(left(press(field, '⌫'.repeat(10)))).toEqual(quiet(null));
  });

  it('counts once the person has written it', () =>
    expect(left(press(over(format, '2027-03-09', 0, 3), 'Mon'))).toEqual(
      told('2027-03-09', 'another weekday'),
    ));

  it('can stand in protected text', () =>
    expect(
      createField({ format, value: '2027-03-09', protect: protectEnds({ prefix: 'Tue, ' }) }).getSnapshot()
        .text,
    ).toBe('Tue, 03/09/2027'));
});

describe('new options in mid-entry', () => {
  const inMinorUnits = (currency) => number({ ...DOLLARS, currency, minorUnits: true });

  it.each([{}, { commitOnValidEdit: true }])('keep the number that was typed, under %j', (options) => {
    const field = typed(inMinorUnits('USD'), '15', options);
    field.configure({ format: inMinorUnits('JPY') });
    expect([shown(field), left(field)]).toEqual(['¥15|', quiet(15)]);
  });

  it('leave half a phone number as it was once the country is changed back', () => {
    const field = typed(phone({ country: 'GB' }), '07400 123', { policy: 'COMMIT' });
    field.blur();
    for (const country of ['DE', 'GB']) field.configure({ format: phone({ country }) });
    field.focus();
    expect(left(press(field, '456'))).toEqual(quiet('+447400123456'));
  });
});

describe('a literal digit', () => {
  const byLeadingOne = mask((entered) => (entered[0] === '1' ? '1 (###) ###-####' : '(###) ###-####'));

  it.each([typed, pasted])('that chooses a function’s mask is entered once', (enter) => {
    const field = enter(byLeadingOne, '12025550143');
    expect([shown(field), left(field)]).toEqual(['1 (202) 555-0143|', quiet('12025550143')]);
    expect(byLeadingOne.format('12025550143')).toBe('1 (202) 555-0143');
  });

  it.each([typed, pasted])('that may have been entered, with another missing, is told of', (enter) => {
    expect(left(enter(mask('1 (###) ###-####'), '1202555014'))).toEqual(
      told('1202555014', 'more than one way'),
    );
    expect(left(enter(mask('0# ## ##'), '061234'))).toEqual(quiet('61234'));
  });
});

it.each([
  ['1億2千', 'ja-JP', 'ambiguous'],
  ['1億2千万', 'ja-JP', undefined],
  ['3만 5천', 'ko-KR', undefined],
])('doubts %s only if a unit may have been left out', (text, locale, doubt) =>
  expect(calculator(number({ locale })).parse(text)).toEqual({
    ok: true,
    value: expect.any(Number),
    adjusted: doubt,
  }),
);

it('folds a host and leaves a password alone', () =>
  expect(url().parse('https://ann:１–2@ｅxample.com').value).toBe(
    'https://ann:%EF%BC%91%E2%80%932@example.com/',
  ));

describe('a minus beside a prefix', () => {
  const format = affix(number(US), { prefix: '$' });

  it.each([
    ['-5', '-$5|'],
    ['5-', '-$5|'],
    ['-$1234', '-$1,234|'],
    ['-5←⌫', '$|5'],
    ['-5←←', '|-$5'],
    ['-5←←→', '-$|5'],
  ])('goes before a currency’s sign: %s', (keys, text) => expect(shown(typed(format, keys))).toBe(text));

  it('stays after a label', () => expect(affix(number(US), { prefix: 'x = ' }).format(-5)).toBe('x = -5'));
});
