import {
  createField,
  date,
  dateRange,
  number,
  relativeDates,
  schemaFor,
  time,
  zonedDateTime,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const rangeIn = (locale, more) => dateRange(date({ locale, ...more }));
const us = rangeIn('en-US');
const STAY = '2027-03-09/2027-03-12';

it.each([
  ['en-US', '0309202703122027'],
  ['en-US', '3/9/27 - 3/12/27'],
  ['en-US', '3-9-27-3-12-27'],
  ['en-US', '3/9/2027 to 3/12/2027'],
  ['en-US', 'March 9, 2027 – March 12, 2027'],
  ['en-US', STAY],
  ['nl-NL', '09-03-2027-12-03-2027'],
  ['fr-CA', '2027-3-9-2027-3-12'],
  ['de-DE', '9.3.2027 bis 12.3.2027'],
  ['ja-JP', '2027年3月9日～2027年3月12日'],
  ['ko-KR', '2027. 3. 9. ~ 2027. 3. 12.'],
])('in %s reads %s, typed or pasted', (locale, text) => {
  for (const enter of [typed, pasted]) {
    const field = enter(rangeIn(locale), text);
    expect([outcome(field), field.getSnapshot().message]).toEqual([STAY, '']);
  }
});

it.each([
  ['3/9/2027', 'incomplete'],
  ['3/9/2027 -', 'incomplete'],
  ['March 9 - 12', 'incomplete'],
  ['3/9-12/27', 'incomplete'],
  ['9-12/3/2027', 'syntax'],
  ['Dec 28 – Jan 3, 2027', 'syntax'],
  ['- 3/12/2027', 'syntax'],
  ['3/12/2027-3/9/2027', 'syntax'],
  ['3/9/2027-2/30/2028', 'syntax'],
  ['3/9/2027 3/12/2027 3/14/2027', 'syntax'],
])('does not take %s', (text, error) => expect(outcome(pasted(us, text))).toEqual({ error }));

it('does not complain of a year that is on its way', () =>
  expect(typed(us, '03092027031220').getSnapshot()).toMatchObject({
    text: '03/09/2027 – 03/12/20',
    message: '',
  }));

it('takes other formats of dates and times', () => {
  expect(outcome(typed(dateRange(time({ locale: 'de' })), '9:00-17:30'))).toBe('09:00/17:30');
  expect(outcome(typed(rangeIn('en-US', { month: 'long' }), 'Mar 9 2027 - Mar 12 2027'))).toBe(STAY);
  const zoned = dateRange(zonedDateTime({ locale: 'de', timeZone: 'UTC' }));
  expect(outcome(typed(zoned, '9.3.2027 09:00 - 9.3.2027 10:00'))).toMatch(
    /^2027-03-09T09:00.*\/2027-03-09T10:00/,
  );
  expect(() => dateRange(number())).toThrow(/format of dates/);
});

it.each(['3/9/27 to 3/12/27', '3/12/27 to 3/9/27', 'Mar 9 - 12, 2027'])(
  'shows no error on the way to %s',
  (keys) => {
    for (const keepTyped of [false, true]) {
      const field = focused({ format: us, keepTyped });
      for (const key of keys.slice(0, -1))
        expect(press(field, key).getSnapshot().message, shown(field)).toBe('');
    }
  },
);

it('names swapped ends beside a word, and lets the day be mended', () => {
  const field = typed(us, '3/19/27 to 3/12/27⏎');
  expect(field.getSnapshot().message).toMatch(/^The end is before the start/);
  field.select(3);
  expect(outcome(press(field, '⌫'))).toBe(STAY);
});

it.each([
  'en-US',
  'en-GB',
  'de-DE',
  'fr-FR',
  'es-ES',
  'pt-BR',
  'sv-SE',
  'ru-RU',
  'ja-JP',
  'zh-CN',
  'ko-KR',
  'hu-HU',
  'ar-EG',
])('reads what Intl writes in %s of ends that share a month or a year', (locale) => {
  for (const dateStyle of ['short', 'medium', 'long', 'full'])
    for (const end of ['2027-03-12', '2027-04-02']) {
      const text = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).formatRange(
        new Date('2027-03-09'),
        new Date(end),
      );
      expect(rangeIn(locale).parse(text), text).toEqual({ ok: true, value: `2027-03-09/${end}` });
    }
});

describe('with open ends', () => {
  const format = dateRange(date({ locale: 'en-US' }), { open: true });

  it.each([
    ['3/9/2027 -', '2027-03-09/..'],
    ['3/9/27-', '2027-03-09/..'],
    ['2027-03-09/..', '2027-03-09/..'],
    ['- 3/12/2027', '../2027-03-12'],
    ['until 3/12/2027', '../2027-03-12'],
    ['3/9/2027 - 3/12/2027', STAY],
    ['3/9/2027 ', { error: 'incomplete' }],
    ['-', { error: 'incomplete' }],
  ])('reads %j', (text, value) => {
    for (const enter of [typed, pasted]) expect(outcome(enter(format, text))).toEqual(value);
  });

  it('holds the end that it has to both bounds', () => {
    const bounds = { min: '2027-03-08', max: '2027-03-13' };
    const found = ['3/14/27 -', '- 3/7/27', '3/9/27 -'].map((text) => outcome(pasted(format, text, bounds)));
    expect(found).toEqual([{ error: 'tooHigh' }, { error: 'tooLow' }, '2027-03-09/..']);
  });

  it('steps one end and leaves the other open, or starts that from it', () => {
    const field = focused({ format, value: '2027-03-09/..' });
    field.select(3, 5);
    expect(outcome(press(field, '↑'))).toBe('2027-03-10/..');
    field.select(13);
    expect(outcome(press(field, '↑'))).toMatch(/^2027-03-10\/2027/);
  });

  it('is the only kind that takes such a value', () => {
    expect(() => createField({ format: us, value: '2027-03-09/..' })).toThrow(/ISO/);
    expect(us.fromPlain('2027-03-09/..').ok).toBe(false);
  });
});

describe.each(['en-US', 'en-GB'])('of times in %s', (locale) => {
  const [day, night] = [{}, { overnight: true }].map((options) => dateRange(time({ locale }), options));

  it.each([
    ['22:00-06:00', { error: 'syntax' }, '22:00/06:00'],
    ['09:00-17:00', '09:00/17:00', '09:00/17:00'],
    ['18:00-24:00', '18:00/24:00', '18:00/00:00'],
    ['6pm - 12am', '18:00/24:00', '18:00/00:00'],
    ['00:00-24:00', '00:00/24:00', '00:00/24:00'],
  ])('reads %s, within a day and overnight', (text, ...values) => {
    for (const enter of [typed, pasted])
      expect([day, night].map((format) => outcome(enter(format, text)))).toEqual(values);
  });

  it.each(['18:00/24:00', '00:00/24:00'])('writes and sends %s', (value) =>
    expect([day.parse(day.format(value)), day.fromPlain(value)]).toEqual(Array(2).fill({ ok: true, value })),
  );

  it('holds both ends of a night to the bounds', () =>
    expect(outcome(pasted(night, '22:00-06:00', { min: '07:00' }))).toEqual({ error: 'tooLow' }));
});

it('takes overnight only for times', () =>
  expect(() => dateRange(date(), { overnight: true })).toThrow(/"overnight"/));

describe('of relative dates', () => {
  const relativeIn = (locale) => dateRange(relativeDates(date({ locale }), { today: () => '2026-12-18' }));

  it.each([
    ['3/9 - 3/12', STAY, undefined],
    ['3/9 - 3/12/2028', '2027-03-09/2028-03-12', 'ambiguous'],
    ['3/14/2025 - 3/20', '2025-03-14/2027-03-20', 'ambiguous'],
    ['12/30 - 1/2/2027', '2026-12-30/2027-01-02', undefined],
    ['2 years ago - today', '2024-12-18/2026-12-18', undefined],
    ['tomorrow - +3', '2026-12-19/2026-12-21', 'ambiguous'],
    ['12/1/2026 - +3', '2026-12-01/2026-12-21', 'ambiguous'],
    ['today - +3', '2026-12-18/2026-12-21', undefined],
    ['-7 - +3', '2026-12-11/2026-12-21', undefined],
  ])('doubts %s only if an end may go by the other', (text, value, reason) => {
    for (const enter of [typed, pasted]) {
      const field = enter(relativeIn('en-US'), text);
      expect([outcome(field), field.getSnapshot().adjusted?.reason]).toEqual([value, reason]);
    }
  });

  it.each([
    ['en-US', '3/9/27', '3/9/27|'],
    ['en-US', '3/9/27-3/1', '3/9/27 – 3/1|'],
    ['en-US', '3/9-3/1', '3/9 – 3/1|'],
    ['en-US', 'Mar 9, 2027', 'Mar 9, 2027|'],
    ['de-DE', '9.3.2027', '9.3.2027|'],
    ['de-DE', '9.3.-1', '9.3. – 1|'],
    ['nl-NL', '9-3-2027', '9-3-2027|'],
  ])('lets a first day go on to its year in %s: %s', (locale, keys, text) => {
    expect(shown(typed(relativeIn(locale), keys))).toBe(text);
  });
});

describe('bounds and steps', () => {
  const bounds = { min: '2027-03-08', max: '2027-03-13' };

  it.each([
    ['3/7/27-3/12/27', 'Enter 03/08/2027 or later.'],
    ['3/9/27-3/14/27', 'Enter 03/13/2027 or earlier.'],
    ['3/8/27-3/13/27', ''],
  ])('holds both ends of %s, and never clamps', (text, message) => {
    expect(pasted(us, text, { ...bounds, outOfRange: 'clamp' }).getSnapshot().message).toBe(message);
    expect(schemaFor({ format: us, ...bounds })['~standard'].validate(text).issues?.[0].message ?? '').toBe(
      message,
    );
  });

  it('steps the part at the caret, as far as a bound', () => {
    const field = focused({ format: us, value: STAY, ...bounds });
    field.select(16, 18);
    expect(shown(press(field, '↑↑'))).toBe('03/09/2027 – 03/[13]/2027');
    expect(shown(press(field, '↓'.repeat(7)))).toBe('03/08/2027 – 03/[08]/2027');
  });

  it('refuses a value that is no range', () => {
    expect(() => createField({ format: us, value: '2027-03-09' })).toThrow(/two ISO dates/);
    expect(createField({ format: us, value: '2027-03-12/2027-03-09' }).getSnapshot().valid).toBe(false);
  });
});
