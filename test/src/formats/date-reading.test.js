import { createField, date, datePattern, dateTime, time } from 'fieldwright';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { outcome, pasted, typed } from '../../typist.js';

const MAKERS = { date, time, dateTime };
const read = (format, text) => {
  const result = outcome(pasted(format, text));
  return result?.error ?? result;
};
const us = date({ locale: 'en-US' });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

it.each([
  ['date', 'en-US', '2026/3/9', '2026-03-09'],
  ['date', 'en-US', '20260309', '2026-03-09'],
  ['date', 'en-US', '09-MAR-26', '2026-03-09'],
  ['date', 'en-US', 'Monday, the 9th of March 2026', '2026-03-09'],
  ['date', 'en-US', 'Sept. 9, 2026', '2026-09-09'],
  ['date', 'en-US', '\u200e3/\u200e9/\u200e2026\u00a0', '2026-03-09'],
  ['date', 'en-US', '2026-03-09T00:00:00', '2026-03-09'],
  ['date', 'en-US', '3/9/2026 12:00:00 AM', '2026-03-09'],
  ['date', 'fr-FR', '1er fevrier 2026', '2026-02-01'],
  ['date', 'es-ES', 'mar, 10 mar 2026', '2026-03-10'],
  ['date', 'de-DE', 'October 3, 2026', '2026-10-03'],
  ['date', 'tr-TR', '9 NİSAN 2026', '2026-04-09'],
  ['date', 'ky-KG', '2026-09-03', '2026-09-03'],
  ['date', 'ky-KG', '12/10/11', '2011-10-12'],
  ['time', 'ja-JP', '午後0:30', '12:30'],
  ['date', 'ar-EG', '٩ مارس ٢٠٢٦ م', '2026-03-09'],
  ['date', 'en-US', '02/29/2024', '2024-02-29'],
  ['date', 'en-US', '02/29/2100', 'syntax'],
  ['date', 'en-US', '13/01/2026', 'syntax'],
  ['date', 'en-US', '2026-13-01', 'syntax'],
  ['date', 'en-US', '01/01/0000', 'syntax'],
  ['date', 'en-US', '01/01/20260', 'syntax'],
  ['date', 'en-US', '3/9/2026 - 3/10/2026', 'syntax'],
  ['date', 'en-US', 'March April 9 2026', 'syntax'],
  ['date', 'en-US', 'March 9, 2026 BC', 'syntax'],
  ['date', 'en-US', '-2026-03-09', 'syntax'],
  ['date', 'en-US', '46090', 'incomplete'],
  ['date', 'en-US', 'March 2026', 'incomplete'],
  ['date', 'en-US', 'March 9', 'incomplete'],
  ['date', 'en-US', 'Tuesday, March 9, 2026', 'ambiguous'],
  ['date', 'de-DE', '20121212', 'ambiguous'],
  ['date', 'ja-JP', '03/09/2026', 'ambiguous'],
  ['date', 'en-US', '2026-03-09T13:05', 'precision'],
  ['date', 'en-US', 'March 9, 2026 5 pm', 'precision'],
  ['date', 'en-US', '2026-03-09T00:00:00Z', 'ambiguous'],
  ['date', 'en-US', '2026-03-09+02:00', 'syntax'],
  ['time', 'en-US', '1:05\u202fPM', '13:05'],
  ['time', 'en-US', '12 a.m.', '00:00'],
  ['time', 'en-US', '12:30pm', '12:30'],
  ['time', 'en-US', '0:30', '00:30'],
  ['time', 'en-US', '13:05:00', '13:05'],
  ['time', 'en-US', '1:05', 'incomplete'],
  ['time', 'en-US', '12:00', 'incomplete'],
  ['time', 'en-US', '13:05 AM', 'syntax'],
  ['time', 'en-US', '1:05 am pm', 'syntax'],
  ['time', 'en-US', '1:05 PM EST', 'ambiguous'],
  ['time', 'en-GB', '13:05-05', 'ambiguous'],
  ['time', 'en-GB', '9-10', 'syntax'],
  ['time', 'en-GB', '24:00', '00:00'],
  ['time', 'en-GB', '13:05:30', 'precision'],
  ['time', 'en-GB', '2026-03-09 13:05', 'precision'],
  ['time', 'de-DE', '13.05 Uhr', '13:05'],
  ['time', 'ja-JP', '午後1時5分', '13:05'],
  ['time', 'en-US', '12 in the morning', '00:00'],
  ['time', 'ko-KR', '오후 1:05', '13:05'],
  ['dateTime', 'en-US', '2026-03-09T01:05', '2026-03-09T01:05:00'],
  ['dateTime', 'en-US', '2026-03-09 01:05:00', '2026-03-09T01:05:00'],
  ['dateTime', 'en-US', '3/9/2026 01:05', 'incomplete'],
  ['dateTime', 'en-US', '2026-03-09', 'incomplete'],
  ['dateTime', 'en-US', '2026-03-09T13:05:00.250', 'precision'],
  ['dateTime', 'en-US', '2026-03-09T13:05:00.000Z', 'ambiguous'],
  ['dateTime', 'en-US', '2026-03-09 13:05:00+00', 'ambiguous'],
  ['dateTime', 'en-US', 'Mon, 09 Mar 2026 13:05:00 GMT', 'ambiguous'],
  ['dateTime', 'da-DK', '9/3-2026 13.05', '2026-03-09T13:05:00'],
])('%s in %s reads %j as %s', (name, locale, text, expected) =>
  expect(read(MAKERS[name]({ locale }), text)).toBe(expected),
);

describe('calendars', () => {
  it.each([
    [{ locale: 'th-TH' }, '09/03/2569', '2026-03-09'],
    [{ locale: 'th-TH' }, '9/3/69', '2026-03-09'],
    [{ locale: 'th-TH' }, '29/02/2567', '2024-02-29'],
    [{ locale: 'th-TH' }, '2569-03-09', '2026-03-09'],
    [{ locale: 'th-TH' }, '2026-03-09', '2026-03-09'],
    [{ locale: 'th-TH' }, '9 มีนาคม ค.ศ. 2026', '2026-03-09'],
    [{ locale: 'th-TH' }, '9 March 2569', '2026-03-09'],
    [{ locale: 'th-TH' }, '9 March 69', 'ambiguous'],
    [{ locale: 'fa-IR' }, '۱ فروردین ۲۰۲۶', 'ambiguous'],
    [{ locale: 'th-TH' }, '09/03/2026', 'ambiguous'],
    [{ locale: 'th-TH', calendar: 'gregory' }, '09/03/2026', '2026-03-09'],
    [{ locale: 'th-TH', calendar: 'gregory' }, '09/03/2569', 'ambiguous'],
    [{ locale: 'th-TH-u-ca-gregory' }, '2569-03-09', 'ambiguous'],
    [{ locale: 'fa-IR' }, '1405/01/01', '2026-03-21'],
    [{ locale: 'fa-IR' }, '1405/02/31', '2026-05-21'],
    [{ locale: 'fa-IR' }, '1405-01-01', '2026-03-21'],
    [{ locale: 'fa-IR' }, '2026-03-21', '2026-03-21'],
    [{ locale: 'fa-IR' }, '۲۱ مارس ۲۰۲۶', '2026-03-21'],
    [{ locale: 'fa-IR' }, '۲۱ مارس ۱۴۰۵', 'ambiguous'],
    [{ locale: 'fa-IR' }, '1405/12/30', 'syntax'],
    [{ locale: 'fa-IR' }, '2026/03/21', 'ambiguous'],
    [{ locale: 'fa-IR', calendar: 'gregory' }, '1405/01/01', 'ambiguous'],
    [{ locale: 'fa-IR', calendar: 'gregory' }, '۱ فروردین ۱۴۰۵', '2026-03-21'],
  ])('%j reads %s as %s', (options, text, expected) => expect(read(date(options), text)).toBe(expected));

  it('converts a typed year', () => {
    expect(outcome(typed(date({ locale: 'th-TH' }), '09032569'))).toBe('2026-03-09');
    expect(outcome(typed(date({ locale: 'fa-IR' }), '14050101'))).toBe('2026-03-21');
  });

  it.each([
    ['th-TH', '1483-03-09'],
    ['th-TH', '9999-12-31'],
    ['fa-IR', '0500-03-09'],
  ])('%s shows %s as it is, having no year for it that reads back', (locale, value) => {
    expect(date({ locale }).format(value)).toBe(value);
    expect(read(date({ locale }), value)).toBe(value);
  });
});

describe('two-digit years', () => {
  it('follow the present', () => {
    vi.setSystemTime('2026-06-01T00:00:00Z');
    expect(['1/1/45', '1/1/46'].map((text) => read(us, text))).toEqual(['2045-01-01', '1946-01-01']);
    vi.setSystemTime('2040-06-01T00:00:00Z');
    expect(read(us, '1/1/46')).toBe('2046-01-01');
  });

  it('fall in the window that is given', () => {
    const format = date({ locale: 'en-US', twoDigitYearStart: 1926 });
    expect(['1/1/25', '1/1/26'].map((text) => read(format, text))).toEqual(['2025-01-01', '1926-01-01']);
  });
});

it.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo', 'Pacific/Apia', 'Europe/Berlin'])(
  'gives the same results in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2026, 0).getTimezoneOffset()).not.toBe(0);
    // An option of its own makes a new format, which learns its layout in this zone.
    const format = dateTime({ locale: 'en-GB', weekday: 'short', month: 'long', zone });
    // Each is a time that one of these zones skipped.
    for (const [value, start] of [
      ['2018-11-04T00:30:00', /^Sun,? 4 November 2018.* 00:30$/],
      ['2011-12-30T12:00:00', /^Fri,? 30 December 2011.* 12:00$/],
      ['2026-03-29T02:30:00', /^Sun,? 29 March 2026.* 02:30$/],
    ]) {
      expect(format.format(value)).toMatch(start);
      expect(read(format, format.format(value))).toBe(value);
    }
    const field = createField({ format: dateTime({ locale: 'en-GB' }), value: '2026-03-29T01:59:00' });
    field.step(1);
    expect(field.getSnapshot().value).toBe('2026-03-29T02:00:00');
  },
);

it.each(['1', '1/', 'March ', '٣', ' 1'])('turns down a megabyte of %j unread, and keeps it', (piece) => {
  const text = piece.repeat(1_000_000 / piece.length);
  const field = pasted(dateTime({ locale: 'en-US' }), text);
  expect(field.getSnapshot().text === text).toBe(true);
  expect(outcome(field)).toEqual({ error: 'tooLong' });
});

it.each([
  [us, '02/30/2026', 'That month has 28 days. Enter a day from 1 to 28.'],
  [us, '31/12/2026', 'Enter a month from 1 to 12, as in 12/31/2026.'],
  [us, '2026-03-09 13:05', 'Leave out the time, as in 12/31/2026.'],
  [time({ locale: 'en-US' }), '9:30', 'Add AM or PM to the time.'],
  [date({ locale: 'th-TH' }), '9/3/2026', 'Enter the date in the Buddhist calendar, as in 31/12/2569.'],
])('%#: says what to type instead', (format, text, message) =>
  expect(pasted(format, text).getSnapshot().error.message).toBe(message),
);

describe('options', () => {
  const locale = 'en-US';
  it.each([
    [date({ locale, dateStyle: 'short' }), '2026-03-09', '3/9/26'],
    [date({ locale, month: 'long' }), '2026-03-09', 'March 9, 2026'],
    [date({ locale, year: 'numeric', month: 'short' }), '2026-03', 'Mar 2026'],
    [date({ locale: 'ar-EG', numberingSystem: 'latn' }), '2026-03-09', '09\u200f/03\u200f/2026'],
    [time({ locale, hour12: false }), '00:05', '00:05'],
    [time({ locale, hourCycle: 'h24' }), '00:05', '24:05'],
    [time({ locale: 'en-GB', hour12: true }), '12:05', '12:05 pm'],
    [time({ locale, second: '2-digit' }), '13:05:09', '1:05:09 PM'],
    [time({ locale, timeStyle: 'full' }), '13:05:09', '1:05:09 PM'],
    [
      dateTime({ locale, dateStyle: 'medium', seconds: true }),
      '2026-03-09T13:05:09',
      'Mar 9, 2026, 1:05:09 PM',
    ],
    [datePattern('HH:mm:ss.SSS', { locale }), '13:05:09.040', '13:05:09.040'],
    [datePattern("h 'o''clock' a", { locale }), '13:00', "1 o'clock PM"],
    [datePattern('d MMMM y', { locale: 'ru' }), '2026-03-09', '9 марта 2026'],
    [datePattern('LLLL y', { locale: 'ru' }), '2026-03', 'март 2026'],
    [datePattern('yyyy', { locale }), '2026', '2026'],
  ])('%#: writes and reads', (format, value, text) => {
    expect(format.format(value)).toBe(text);
    expect(read(format, text)).toBe(value);
  });

  it('shares one format between equal options', () => {
    expect(date({ locale })).toBe(date({ locale }));
    expect(datePattern('yyyy', { locale })).toBe(datePattern('yyyy', { locale }));
    expect(us.recipe).toEqual(['date', { locale }]);
  });

  it('follows a change of locale', () => {
    const field = createField({ format: us, value: '2026-03-09' });
    field.configure({ locale: 'de-DE' });
    expect(field.getSnapshot().text).toBe('09.03.2026');
  });

  it('compares times however many parts they give', () => {
    const format = time({ locale, seconds: true });
    expect(outcome(pasted(format, '5 pm', { max: '17:00' }))).toBe('17:00:00');
    expect(outcome(pasted(format, '17:00:01', { max: '17:00' }))).toEqual({ error: 'tooHigh' });
  });

  it('reads a plain value as ISO in any locale', () => {
    const format = date({ locale: 'ky-KG' });
    expect(format.fromPlain(format.toPlain('2026-03-09'))).toEqual({ ok: true, value: '2026-03-09' });
    expect(format.fromPlain('2026-02-30').ok).toBe(false);
  });

  it('shows, and only shows, with parts left out', () => {
    const displayFormat = datePattern('MMM d', { locale });
    expect(createField({ format: us, displayFormat, value: '2026-03-09' }).getSnapshot().text).toBe('Mar 9');
    expect(() => createField({ format: displayFormat, value: '2026-03-09' })).toThrow('displayFormat');
  });

  it.each(['2026-02-30', '2026-03-09T13:05', '03/09/2026', new Date(0), 0])(
    'throws for the value %j',
    (value) => expect(() => createField({ format: us, value })).toThrow('"2026-12-31"'),
  );

  it.each([
    [{ locale: 'no such' }, 'locale'],
    [{ calendar: 'hebrew' }, 'calendar'],
    [{ locale: 'ja-JP-u-ca-japanese' }, 'calendar'],
    [{ twoDigitYearStart: 50 }, 'twoDigitYearStart'],
    [{ month: 'narrow' }, 'month'],
    [{ timeStyle: 'short' }, 'timeStyle'],
    [{ dateStyle: 'long', month: 'long' }, 'month'],
  ])('throws for %j', (options, name) => expect(() => date(options)).toThrow(`"${name}"`));

  it.each([
    ["yyyy-MM-dd'T", 10],
    ['yyyy-MM-ddTHH', 10],
    ['YYYY-MM-dd', 0],
    ['HH:mm z', 6],
    ['dd/mm/yyyy HH:mm', 14],
    ['', 0],
    ['-'.repeat(1_000_000), 100],
  ])('%#: a bad pattern throws with its position', (pattern, position) =>
    expect(() => datePattern(pattern)).toThrow(`at position ${position}:`),
  );
});
