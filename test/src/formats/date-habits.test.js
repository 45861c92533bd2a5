import { createField, date, datePattern, dateTime, time } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const us = date({ locale: 'en-US' });
const MAKERS = { date, time, dateTime };

/** What Enter leaves: an error's code, or the value and any adjustment, as in `'1448-03-04 ambiguous'`. */
function result(field) {
  const left = outcome(field);
  return left?.error ?? [left, field.getSnapshot().adjusted?.reason].filter(Boolean).join(' ');
}

describe.each([typed, pasted].map((enter) => [enter.name, enter]))('%s', (_, enter) => {
  it.each([
    ['time', 'de', '9 Uhr', '09:00'],
    ['time', 'de', '8 Uhr abends', '20:00'],
    ['time', 'de', 'Mitternacht', '00:00'],
    ['time', 'fr', 'midi', '12:00'],
    ['time', 'fr-CA', '9h', '09:00'],
    ['time', 'ru', '9 часов', '09:00'],
    ['time', 'ru', '1 утра', '01:00'],
    ['time', 'id', '11 siang', '11:00'],
    ['time', 'zh', '中午1点', '13:00'],
    ['time', 'zh', '下午3点半', '15:30'],
    ['time', 'zh-TW', '凌晨12:05', '00:05'],
    ['time', 'ko', '오후 3시', '15:00'],
    ['time', 'en-GB', "9 o'clock", '09:00'],
    ['time', 'en-GB', '2 at night', '02:00'],
    ['time', 'en-GB', '6 noon', 'ambiguous'],
    ['time', 'en-GB', '9', 'incomplete'],
    ['time', 'en-GB', '24:30', 'syntax'],
    ['time', 'en-US', '12 midnight', '00:00'],
    ['time', 'en-US', '9h', 'incomplete'],
    ['time', 'en-US', '14:00 UTC', 'ambiguous'],
    ['dateTime', 'en-US', '12/31/26 24:00', '2027-01-01T00:00:00'],
    ['dateTime', 'en-US', '3/9/26 noon', '2026-03-09T12:00:00'],
    ['dateTime', 'en-US', '3/9/26 midnight', 'ambiguous'],
    ['dateTime', 'en-US', '03092026115 pm', '2026-03-09T13:15:00'],
    ['dateTime', 'zh', '2026年3月9日 晚上12点', 'ambiguous'],
    ['date', 'ru', '7 мая 2026 года', '2026-05-07'],
    ['date', 'vi', 'ngày 7 tháng 5 năm 2026', '2026-05-07'],
    ['date', 'ja', '令和元年5月1日', '2019-05-01'],
    ['date', 'ja', 'S640107', '1989-01-07'],
    ['date', 'ja', '平成31年5月1日', 'syntax'],
    ['date', 'zh-TW', '民國114年5月20日', '2025-05-20'],
    ['date', 'zh-TW', '114/05/20', 'incomplete'],
    ['date', 'zh-HK', '25年10月23日', '2025-10-23'],
    ['date', 'en-US', '3/9/2569', '2569-03-09 ambiguous'],
    ['date', 'en-US', '3/9/0226', '0226-03-09 ambiguous'],
    ['date', 'en-US', '3/9/1912', '1912-03-09'],
    ['date', 'en-US', '3/9/2099', '2099-03-09'],
    ['date', 'en-US', '12/31/9999', '9999-12-31'],
    ['date', 'en-US', '12-2030', 'ambiguous'],
    ['date', 'mt', '4/7/2026', '2026-07-04 ambiguous'],
    ['date', 'mt', '04/07/2026', '2026-07-04'],
    ['date', 'ky', '2026-04-07', '2026-04-07 ambiguous'],
    ['date', 'ky', '2025-23-10', '2025-10-23'],
    ['date', 'oc', '23/10/25', '2023-10-25 ambiguous'],
  ])('%s in %s: %s is %s', (name, locale, text, expected) =>
    expect(result(enter(MAKERS[name]({ locale }), text))).toBe(expected),
  );
});

it('takes the years that it is told are likely without a notice', () => {
  const format = date({ locale: 'en-GB', likelyYears: [1000, 1900] });
  expect(result(typed(format, '14101066', { strict: true }))).toBe('1066-10-14');
  expect(result(typed(format, '14102026', { strict: true }))).toBe('ambiguous');
  expect(() => date({ likelyYears: [2000] })).toThrow('"likelyYears"');
});

it.each([
  ['date', 'en-US', '392026', '3 3/9 3/9/2 3/9/20 3/9/202 3/9/2026'],
  ['date', 'ja', '20121105', '2 20 201 2012 2012/1 2012/11 2012/11/0 2012/11/05'],
  ['date', 'de', '01021985', '0 01 01.0 01.02 01.02.1 01.02.19 01.02.198 01.02.1985'],
  ['time', 'en-GB', '1030', '1 10 103 10:30'],
  ['time', 'zh-TW', '下430', '下午 下午4 下午4:3 下午4:30'],
  ['time', 'fr', '9h30', '9 9h 9h3 9h30'],
])('%s in %s shows %s key by key with no other value in between', (name, locale, keys, texts) => {
  const field = focused({ format: MAKERS[name]({ locale }) });
  expect([...keys].map((key) => press(field, key).getSnapshot().text).join(' ')).toBe(texts);
});

it.each([
  [us, 'Monday, March 9, 2026', '2026-03-09'],
  [us, '2026-03-09', '2026-03-09'],
  [date({ locale: 'en-US', live: false }), '2/29/1996', '1996-02-29'],
  [date({ locale: 'ja' }), '令和7年4月1日', '2025-04-01'],
  [time({ locale: 'en-GB' }), '8 in the evening', '20:00'],
  [dateTime({ locale: 'en-US' }), '3/9/26 1:05 pm', '2026-03-09T13:05:00'],
])('%#: allowInvalid: false takes an entry key by key', (format, keys, value) =>
  expect(result(typed(format, keys, { allowInvalid: false }))).toBe(value),
);

describe('seconds that a format leaves out', () => {
  it.each([
    [time({ locale: 'en-GB' }), '09:50:30', '08|:50:30', '08:50:30', '08:50'],
    [
      dateTime({ locale: 'en-US' }),
      '2026-03-09T13:05:09.120',
      '08|/09/2026, 1:05:09.120 PM',
      '2026-08-09T13:05:09.120',
      '08/09/2026, 1:05 PM',
    ],
  ])('%#: are shown while the value is edited, and kept', (format, before, editing, value, text) => {
    const field = focused({ format, value: before });
    field.select(2);
    expect(shown(press(field, '⌫8'))).toBe(editing);
    field.blur();
    expect(field.getSnapshot()).toMatchObject({ value, text, message: '' });
  });

  it('can be deleted, and not typed anew', () => {
    const field = focused({ format: time({ locale: 'en-GB' }), value: '09:50:30' });
    field.select(8);
    expect(outcome(press(field, '⌫⌫'))).toBe('09:50');
    expect(outcome(press(field, ':15'))).toEqual({ error: 'precision' });
  });
});

describe('messages', () => {
  const messageFor = (format, text, options) => pasted(format, text, options).getSnapshot().error.message;

  it('can be replaced one by one', () => {
    const messages = { 'date.monthLength': 'Only {count}.' };
    expect(messageFor(us, '2/30/2026', { messages })).toBe('Only 28.');
    expect(messageFor(us, '2/32/2026', { messages })).toBe('Enter a day from 1 to 31, as in 12/31/2026.');
  });

  it('say earlier and later of bounds', () => {
    const field = createField({ format: us, max: '2026-01-01' });
    field.setText('3/9/26');
    expect(field.getSnapshot().error.message).toBe('Enter 01/01/2026 or earlier.');
  });
});

it.each([
  [us, undefined, 'MM/DD/YYYY'],
  [us, 'de', 'MM/TT/JJJJ'],
  [us, 'no such', 'MM/DD/YYYY'],
  [date({ locale: 'de' }), undefined, 'TT.MM.JJJJ'],
  [date({ locale: 'fr' }), 'fr', 'jj/mm/aaaa'],
  [date({ locale: 'ru' }), 'ru', 'ДД.ММ.ГГГГ'],
  [date({ locale: 'el' }), 'el', 'ΗΗ/ΜΜ/ΕΕΕΕ'],
  [date({ locale: 'vi' }), 'vi', 'dd/mm/yyyy'],
  [date({ locale: 'ja' }), 'ja', '年/月/日'],
  [date({ locale: 'ja', dateStyle: 'long' }), 'ja', 'yyyy年mm月dd日'],
  [time({ locale: 'en-US' }), 'en', 'hh:mm AM/PM'],
  [time({ locale: 'ru', seconds: true }), 'ru', 'чч:мм:сс'],
  [datePattern('d-MMM-yy', { locale: 'en-US' }), 'en', 'DD-MMM-YY'],
])('%#: gives its shape as a hint', (format, language, hint) => expect(format.hint(language)).toBe(hint));
