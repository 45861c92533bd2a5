import * as fieldwright from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { describe, expect, it } from 'vitest';
import { expectHabitKept } from '../../habits.js';
import { focused, pasted, press, typed } from '../../typist.js';

const { affix, card, cardExpiry, duration, email, fraction, iban, ipv4, list, mask, number, url } =
  fieldwright;
const plain = number({ locale: 'en-US' });

/** A mask, texts with the value that they mean, and texts that must not be stored unsaid. */
const MASKS = [
  [
    '(###) ###-####',
    { '202 555 0123 ': '2025550123', '202-555-01-43': '2025550143' },
    ['+1 202 555 014', '+4930123456', '555-0143/123', '555-0143 x123', '1 202 555 0123'],
  ],
  [
    '+7 (###) ###-##-##',
    { '+7 701 234 56 78': '7012345678', 77012345678: '7012345678', 7012345678: '7012345678' },
    ['+770123456789', '8 912 345 67 89'],
  ],
  ['+44 #### ######', { 447700900123: '7700900123' }, ['07700 900123', '+44 (0)7700 900123']],
  ['1 ### ####', { '+1 555 0123': '5550123' }, ['+4 555 012']],
  ['##/##/####', { '09.03.2026': '09032026' }, ['2026-03-09', '1/2/2026']],
  ['##', { '1 5': '15' }, ['1.5', '1/2', '1:5', '-15']],
  [
    '#{1,3}.#{1,3}.#{1,3}.#{1,3}',
    { 192168001001: '192168001001', '1,2,3,4': '1234' },
    ['192168', '1921', '1921681010', '1.2.3.4:80', '1.2.3.14 8'],
  ],
  ['#{7,8}-A', { '1234567-8': '12345678', 123456789: '123456789' }, ['12345678']],
  [
    '[(###) ]###-####[ x#{1,4}]',
    { '202 555 0123': '2025550123', '555-0123 x12': '555012312' },
    ['1 202 555 0123'],
  ],
  ['??-??', { コーヒー: 'コーヒー', abーcd: 'abcd' }, ['abcde']],
];

const HABITS = [
  ...['insert', 'overwrite'].flatMap((mode) =>
    MASKS.map(([pattern, ...texts]) => [`${mode} ${pattern}`, mask(pattern, { mode }), ...texts]),
  ),
  ['card', card(), { '4242-4242-4242-4242': '4242424242424242' }, ['3782 822463 100055']],
  ['expiry', cardExpiry(), { '2031-12': '12/31', '８ー３１': '08/31' }, ['1/2/28', '08/202031', '0831123']],
  ['iban', iban(), { 'IBAN: BE68 5390 0754 7034': 'BE68539007547034' }, ['BE68 5390 0754 70344']],
  [
    'phone',
    phone({ country: 'US' }),
    { 'tel:%2B1-202-555-0123': '+12025550123', 'TEL:+1%20202%C2%A05550123': '+12025550123' },
    ['202 555 0123 x4', 'tel:+12025550123;ext=4', 'tel:2025550123%2', '202 555 01233'],
  ],
  ['German phone', phone({ country: 'DE' }), { '+49 (0)30 123456': '+4930123456' }, ['030 123456 x78']],
  ['ipv4', ipv4(), { '10,0,0,1': '10.0.0.1', '10.0.0.1 ': '10.0.0.1' }, ['10.0.0.1:80', '10.0.0.1-5']],
  [
    'email',
    email(),
    { 'mailto:ann%2Bx@example.com': 'ann+x@example.com', 'Ann Lee <ann@example.com>': 'ann@example.com' },
    ['mailto:?to=ann@example.com', 'ann lee@example.com'],
  ],
  [
    'url',
    url(),
    { ' example.com': 'https://example.com/' },
    ['https://https://example.com', 'example.com/a b'],
  ],
  ['fraction', fraction(), { '1 - 1/2': 1.5, '1½': 1.5 }, ['1:5', '50%', '1e3', '(1/2)']],
  [
    'duration',
    duration(),
    { '1h30': 5400, '1 h 05': 3900, '2m05': 125, '1h30m15': 5415, '1,5h': 5400 },
    ['1h90', '1,500s', '1230007', '1:5', '5ms'],
  ],
  ['list', list(['New York', 'Straße']), { 'new  york': 'New York', strasse: 'Straße' }, ['new yorks']],
  ['affix', affix(plain, { suffix: ' mm' }), { '5mm': 5, '(5)': -5, '5 ': 5 }, ['5 m', '5 cm', '5 mmm']],
  ['affix of digits', affix(plain, { suffix: '000' }), { 50: 50 }, ['5000']],
];

describe.each(HABITS)('%s', (_, format, meanings, doubtful) => {
  it.each([...Object.entries(meanings), ...doubtful.map((text) => [text, null])])(
    '%j means %j',
    (text, meant) => {
      for (const enter of [typed, pasted]) {
        const field = enter(format, text);
        field.blur();
        expectHabitKept({ meant }, field.getSnapshot());
      }
    },
  );
});

it.each([
  [mask('+1 (###) ###-####'), '+1 (202) 555-0123'],
  [mask('U#U #U#', { mode: 'overwrite' }), 'k1a 0b1'],
  [card(), '3782 822463 10005'],
  [cardExpiry(), '8/2031'],
  [iban(), 'IBAN BE68 5390 0754 7034'],
  [email(), 'ann.lee@my-host.example.com'],
  [url(), 'www.163.com:8080/a'],
  [url(), '192.168.0.1:80'],
  [url(), 'https://ann:secret@[::1]/'],
  [url(), 'xn--mnchen-3ya.de'],
  [ipv4(), '192.168.0.1'],
  [fraction(), '-1 - 3/16'],
  [duration(), '1 hour 30 minutes'],
  [duration(), 'P1DT1.5H'],
  [duration(), '1388:00:00.0'],
  [list(['mW', 'MW', 'MWh']), 'mwh'],
  [affix(plain, { prefix: 'No. ', suffix: ' / 10' }), 'No. 6 / 10'],
])('%#: takes an unfinished entry when invalid drafts are not allowed', (format, keys) => {
  const field = focused({ format, allowInvalid: false });
  for (const key of keys) expect(press(field, key).getSnapshot().message, key).toBe('');
  expect(press(field, '⏎').getSnapshot()).toMatchObject({ value: format.parse(keys).value, message: '' });
});
