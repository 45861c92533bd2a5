import { calculator, cardExpiry, date, dateTime, mask, number, time, zonedDateTime } from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { headlessDriver } from 'fieldwright/testing';
import { describe, expect, it } from 'vitest';
import { expectMeant, loadCases } from '../../cases.js';
import { focused, pasted, press, shown, typed } from '../../typist.js';

// A reader uses every letter and digit that it is given and adds none, one mark has one meaning in one text, and a text
// with a second everyday reading is not taken in silence. The relatives of each case are model-labelled.

it.each(loadCases('reading'))('$id: $kind', (each) =>
  expectMeant(each, headlessDriver({ formats: { phone } })),
);

const TOLD = 'told';
const day = (locale) => date({ locale });
const clock = (locale, more) => time({ locale, ...more });
const money = (locale, currency, more) => number({ locale, style: 'currency', currency, ...more });
const sums = (locale, currency, more) =>
  calculator(currency ? money(locale, currency, more) : number({ locale }));
const usd = sums('en-US', 'USD');
const percent = (locale) => calculator(number({ locale, style: 'percent', maximumFractionDigits: 2 }));
const newYork = zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' });
const literal = (pattern) => mask(pattern, { keepLiterals: true });
const cards = literal(['4### #### #### ####', '3### ###### #####']);
const brands = literal(['34## ###### #####', '37## ###### #####', '#### #### #### ####']);
const postcode = literal(['U# #UU', 'U## #UU', 'UU# #UU', 'UU## #UU']);
const codes = literal(['+1 ### ### ####', '+44 #### ######']);
const all = (format, texts, meant = TOLD) => texts.map((text) => [text, format, meant]);

const RELATIVES = {
  'the slash key of a Japanese input method': [
    ...all(day('ja-JP'), ['２０２６・３・９', '2026･3･9', '２６・３・９', '２０２６。３。９'], '2026-03-09'),
    ['２０２６・３・９', day('zh-CN'), '2026-03-09'],
    ['３・９・２０２６', day('en-US'), '2026-03-09'],
    ['９・３・２０２６', day('en-GB'), '2026-03-09'],
    ['２０２６・３・９　９：３０', dateTime({ locale: 'ja-JP' }), '2026-03-09T09:30:00'],
    ['１２・２８', cardExpiry(), '12/28'],
    ['１２・２５', day('ja-JP'), TOLD],
  ],
  'a mask invents no digit': [
    ...all(cards, ['378282246310005', '3782 822463 10005', '3782-822463-10005'], '3782 822463 10005'),
    ['4242424242424242', cards, '4242 4242 4242 4242'],
    ...all(cards, ['578282246310005', '424242424242424', '5555555555554444']),
    ['348282246310005', brands, '3482 822463 10005'],
    ['3530111333300000', brands, '3530 1113 3330 0000'],
    ['0712345678', literal(['06 ## ## ## ##', '07 ## ## ## ##']), '07 12 34 56 78'],
    ['12345678', literal(['06 ## ## ## ##', '07 ## ## ## ##']), TOLD],
    ['55212', literal(['##-1-###', '##-2-##']), '55-2-12'],
    ['552', literal(['##-1', '##-2']), '55-2'],
    ['55', literal(['##-1', '##-2']), TOLD],
    ['447400123456', codes, '+44 7400 123456'],
    ['7400123456', codes, TOLD],
    ['1234', literal(['INV-####', 'PO-####']), TOLD],
    ['PO1234', literal(['INV-####', 'PO-####']), 'PO-1234'],
    ['9123456789', literal(['+7 ### ### ####', '+7 ### ### #####']), '+7 912 345 6789'],
  ],
  'a shifted digit is no separator': [
    ...all(postcode, ['RG2! 4AB', 'RG"1 4AB', 'RG(1 4AB', 'RG1£ 4AB', 'RG1/ 4AB', 'RG§1 4AB', 'RG@14AB']),
    ...all(literal('#{1,3}-#{1,4}'), ['1@-345', '!2-345', '12-34%']),
    ...all(postcode, ['RG21-4AB', 'rg214ab'], 'RG21 4AB'),
    ['12/345', literal('#{1,3}-#{1,4}'), '12-345'],
  ],
  'two parts are not a whole date': [
    ...['ja-JP', 'zh-CN', 'ko-KR', 'sv-SE', 'hu-HU', 'lt-LT', 'en-CA'].flatMap((locale) =>
      all(day(locale), ['12/25', '12.25', '10-31', '2025/26']),
    ),
    ...all(day('en-US'), ['25/12', '31/10', '24.12']),
    ['12/25 10:30', dateTime({ locale: 'ja-JP' }), TOLD],
    ...all(day('ja-JP'), ['12/2/5', '20120205'], '2012-02-05'),
  ],
  'an hour or another word is not a year or a day': [
    ...all(day('en-US'), ['July 12, 12 am', '3/9 at 10', '3/9 10 am', 'March 2026 at 10', 'March 9th 11th']),
    ...all(day('en-US'), ['March 9-10', '9-12 March', 'March 9 - 12']),
    ...all(day('de-DE'), ['9. März um 10', '9.3. 10 Uhr', '10. August 88 n. Chr.', '9.-12. März']),
    ...all(day('fr-FR'), ['9 mars à 10', '9 mars 10h']),
    ['9 de marzo a las 10', day('es-ES'), TOLD],
    ['9 marzo alle ore 10', day('it-IT'), TOLD],
    ['9 marca o 10', day('pl-PL'), TOLD],
    ['9 марта в 10', day('ru-RU'), TOLD],
    ['9. maaliskuuta klo 10', day('fi-FI'), TOLD],
    ...all(day('vi-VN'), ['ngày 9 tháng 3 lúc 10', 'tháng 3 ngày 9 năm 2026']),
    ...all(day('ja-JP'), ['10時3月9日', '西暦88年8月10日', '2026年9日3月']),
    ['March 9 at 10 11 pm', dateTime({ locale: 'en-US' }), TOLD],
    ['9.3. 10 Uhr 15', dateTime({ locale: 'de-DE' }), TOLD],
    ['3/9/10 at 10 am', dateTime({ locale: 'en-US' }), '2010-03-09T10:00:00'],
    ...all(day('en-US'), ['March 9, 26', 'Mar-9-26', 'March 9th, 2026', 'March 9 2026 AD'], '2026-03-09'),
    ['9 марта 26 г.', day('ru-RU'), '2026-03-09'],
  ],
  'ordinary times': [
    ...all(clock('ja-JP'), ['15時5分', '午後3時5分', '15時05分'], '15:05'),
    ['15時5分', clock('ja-JP', { timeStyle: 'full' }), '15:05:00'],
    ['9時3分5秒', clock('ja-JP', { seconds: true }), '09:03:05'],
    ['15点5分', clock('zh-CN'), '15:05'],
    ['15點5分', clock('zh-TW'), '15:05'],
    ['15시 5분', clock('ko-KR'), '15:05'],
    ['15 h 5 min', clock('fr-CA'), '15:05'],
    ['15 Uhr 5 Minuten', clock('de-DE'), '15:05'],
    ['15 ч 5 мин', clock('ru-RU'), '15:05'],
    ['15 giờ 5 phút', clock('vi-VN'), '15:05'],
    ...all(clock('ja-JP'), ['9時3', '9時15秒', '30分9時']),
    ...['de-DE', 'fr-FR', 'it-IT', 'fi-FI', 'ru-RU'].map((locale) => ['13,45', clock(locale), '13:45']),
    ['9.3.2026 9,30', dateTime({ locale: 'de-DE' }), '2026-03-09T09:30:00'],
    ...all(clock('de-DE'), ['9,5', '9,75', '9-10']),
  ],
  'a time stamp that contradicts itself': [
    ...all(
      newYork,
      [
        '+01:00[Europe/Paris]',
        '+02:00[!+01:00]',
        '+02:00[!Mars/Olympus]',
        '+02:00[Mars/Olympus]',
        'Z[!u-ca=hebrew]',
        'Z[!knort=blargel]',
        'Z[_foo=bar]',
        'Z[!u-ca=gregory][u-ca=japanese]',
        'Z[u-ca=gregory][Europe/Paris]',
        '-14:00',
        '+02:07',
      ].map((end) => `2022-07-08T00:14:00${end}`),
    ),
    ...all(newYork, ['7/1/2026 09:00:00-10:00:00', '7/1/2026 13:00 GMT (or 14:00)']),
    ...all(
      newYork,
      [
        '2022-07-08T02:14:00+02:00[!Europe/Paris]',
        '2022-07-08T00:14:00Z[!Europe/Paris]',
        '2022-07-08T00:14:00-00:00[!Europe/Paris]',
        '2022-07-08T00:14:00Z[Europe/Paris][u-ca=hebrew][knort=blargel]',
        '2022-07-08T00:14:00Z[!u-ca=iso8601]',
        '2022-07-07T14:14:00-10:00',
      ],
      '2022-07-07T20:14:00-04:00',
    ),
  ],
  'a country code with no plus': [
    ...all(phone({ country: 'DE' }), [
      '491701234567',
      '49 (0) 170 1234567',
      '49 151 23456789',
      '41 79 1234567',
    ]),
    ['62 812 345678', phone({ country: 'ID' }), TOLD],
    ...all(phone({ country: 'DE' }), ['0170 1234567', '170 1234567', '0049 170 1234567'], '+491701234567'),
    ['04921 12345', phone({ country: 'DE' }), '+49492112345'],
    ['44 7400 123456', phone({ country: 'GB' }), '+447400123456'],
    ['393 1234567', phone({ country: 'IT' }), '+393931234567'],
    ['91987 65432', phone({ country: 'IN' }), '+919198765432'],
  ],
  'one mark has one meaning in a sum': [
    ...all(sums('de-DE', 'EUR'), ['1.075*19.99', '1.000+2.5', '1.5k+1.200', '19.99+7.125%']),
    ...all(usd, ['19,99*1,075', '1,5+1,500']),
    ['2.5*1.000', sums('pt-BR', 'BRL'), TOLD],
    ['0.5*1.250', sums('it-IT'), TOLD],
    ['1.000+2.500', sums('de-DE', 'EUR'), 3500],
    ['1,000.50+2,000.25', usd, 3000.75],
  ],
  'a date, a telephone number or a range is no sum': [
    ...all(usd, ['2026-3-9', '3/9/2026', '10/5/20', '2026/11/12', '12/2026', '2026-03', '2025-2026']),
    ...all(usd, ['202-555-0143', '555-1234', '1-800-555-1234', '+1-202-555-1234', '123-45-6789']),
    ...all(usd, ['10-20', '$9.99-$19.99', '9.99–19.99', '5k-10k', '$5-10k']),
    ...all(sums('de-DE', 'EUR'), ['030/901820', '0170-1234567', '10 - 20 €']),
    ['5%-10%', percent('en-US'), TOLD],
    ...all(usd, ['=10-20', '10−20', '10.00-20'], -10),
    ['100-20-30', usd, 50],
    ['100/4/5', usd, 5],
    ['2026-26', usd, 2000],
  ],
  'percentages multiply as fractions': [
    ...all(percent('en-US'), ['50%*50%', '50%/2', '(20%+30%)*50%', '10%/40%', '20%*50%+15'], 0.25),
    ['2*50%', percent('en-US'), 1],
    ['10%*10%*10%', percent('en-US'), 0.001],
    ['50 % × 50 %', percent('fr-FR'), 0.25],
    ['%50*%50', percent('tr-TR'), 0.25],
    ['10/50%', percent('en-US'), TOLD],
  ],
  multipliers: [
    ...all(sums('en-IN', 'INR'), ['₹500.00 Cr', '1,250.00 CR', '12,500 Cr', '12.50cr']),
    ['2.5 Cr', sums('en-IN', 'INR'), 25_000_000],
    ['1.25 crore', sums('en-IN', 'INR'), 12_500_000],
    ...all(sums('vi-VN'), ['1tr5', '1 triệu 500', '1 tỷ 200']),
    ...all(sums('vi-VN'), ['1tr500k', '1tr500000'], 1_500_000),
    ['1jt500', sums('id-ID'), TOLD],
    ['1亿2000', sums('zh-CN'), TOLD],
    ['3万500', sums('ja-JP'), 30_500],
    ...all(usd, ['(5k)', '$(5k)'], -5000),
    ['($1.5M)', sums('en-US', 'USD', { currencySign: 'accounting' }), -1_500_000],
    ['(2,5 Mio. €)', sums('de-DE', 'EUR'), -2_500_000],
    ...all(usd, ['1M500', '($5k)+1']),
  ],
  'everyday signs': [
    ...all(money('en-BH', 'BHD'), ['BD 250.850', 'B.D. 250.850', '250.850 BD'], 250.85),
    ['KD 250.850', money('en-KW', 'KWD'), 250.85],
    ['RO 5.250', money('en-OM', 'OMR'), 5.25],
    ['JD 5.250', money('en-JO', 'JOD'), 5.25],
    ['QR 75', money('en-QA', 'QAR'), 75],
    ['Ksh 500/=', money('en-KE', 'KES'), 500],
    ...all(money('id-ID', 'IDR'), ['Rp 25.000,-', 'Rp25.000,--', 'Rp. 25.000,-'], 25_000),
    ['1.250,– €', money('de-DE', 'EUR'), 1250],
    ['€ 25,=', money('nl-NL', 'EUR'), 25],
    ['Fr. 12.-', money('de-CH', 'CHF'), 12],
    ['250,- Kč', money('cs-CZ', 'CZK'), 250],
    ['€ 25,00-', money('nl-NL', 'EUR'), -25],
    ['KD 5', money('en-BH', 'BHD'), TOLD],
    ['25,-', money('de-DE', 'EUR'), TOLD],
  ],
};

/** The value that leaving the field stores in silence, or else `TOLD`. */
function left(field) {
  field.blur();
  const { value, message, adjusted } = field.getSnapshot();
  return message && adjusted?.reason !== 'rounded' ? TOLD : value;
}

describe.each(Object.entries(RELATIVES))('%s', (_, relatives) =>
  it.each(relatives)('%s', (text, format, meant) =>
    expect({ typed: left(typed(format, text)), pasted: left(pasted(format, text)) }).toEqual({
      typed: meant,
      pasted: meant,
    }),
  ),
);

it('multiplies the percentage that a field holds as a percentage', () => {
  const field = press(focused({ format: percent('en-US'), value: 0.5 }), '*50%');
  expect([shown(field), left(field)]).toEqual(['50%*50%|', 0.25]);
});

it('refuses a critical suffix that it cannot honour, and takes an elective one with a notice', () => {
  const read = (suffix) => newYork.parse(`2022-07-08T00:14:00+01:00${suffix}`);
  expect(read('[!Europe/Paris]')).toMatchObject({ ok: false, code: 'ambiguous' });
  expect(read('[Europe/Paris]')).toEqual({
    ok: true,
    value: '2022-07-07T19:14:00-04:00',
    adjusted: 'ambiguous',
  });
});

it("chooses a list's alternative by the first digit, also in a value", () => {
  expect([shown(typed(cards, '37828')), shown(typed(cards, '5'))]).toEqual(['3782 8|', '|']);
  expect(cards.format('378282246310005')).toBe('3782 822463 10005');
  // Without `keepLiterals` the digit that chose is a literal like any other, and no part of the value.
  const bare = mask(['4### #### #### ####', '3### ###### #####']);
  expect(bare.format(left(typed(bare, '378282246310005')))).toBe('3782 822463 10005');
});
