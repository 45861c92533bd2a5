import { date, datePattern, dateTime, relativeDates, zonedDateTime } from 'fieldwright';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { sampled } from '../../fuzzing.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const today = () => '2026-01-31';
const relative = (make, locale, options) => relativeDates(make({ locale, ...options }), { today });
const us = relative(date, 'en-US');

describe.each([typed, pasted].map((enter) => [enter.name, enter]))('%s', (_, enter) => {
  it.each([
    [us, 'Today', '2026-01-31'],
    [us, '+3', '2026-02-03'],
    [us, '−2w', '2026-01-17'],
    [us, '+1m', '2026-02-28'],
    [us, '+ 10 years', '2036-01-31'],
    [us, '100 days ago', '2025-10-23'],
    [us, 'next week', '2026-02-07'],
    [us, '3 Dec 2026', '2026-12-03'],
    [us, '+', { error: 'incomplete' }],
    [us, 'tomor', { error: 'incomplete' }],
    [us, '+3x', { error: 'syntax' }],
    [us, '+99999999999', { error: 'syntax' }],
    [us, '-99999999999y', { error: 'syntax' }],
    [us, 'tomorrow 3pm', { error: 'precision' }],
    [relative(date, 'de'), 'ubermorgen', '2026-02-02'],
    [relative(date, 'de'), '+2T', '2026-02-02'],
    [relative(date, 'de'), 'yesterday', '2026-01-30'],
    [relative(date, 'hi'), 'कल', { error: 'ambiguous' }],
    [relative(date, 'id'), '+1m', { error: 'ambiguous' }],
    [relative(date, 'en', { year: 'numeric', month: '2-digit' }), 'next month', '2026-02'],
    [relativeDates(datePattern('yyyy-dd-MM'), { today }), '+3', '2026-02-03'],
    [relative(dateTime, 'en-US'), 'tomorrow at 3pm', '2026-02-01T15:00:00'],
    [relative(dateTime, 'en-US'), '3pm tomorrow', '2026-02-01T15:00:00'],
    [relative(dateTime, 'en-US'), 'tomorrow 10:30', { error: 'incomplete' }],
    [relative(dateTime, 'fr'), '+3 à 9h', '2026-02-03T09:00:00'],
    [relative(dateTime, 'th'), '+3 9:30', '2026-02-03T09:30:00'],
    [relative(zonedDateTime, 'en-US', { timeZone: 'Asia/Tokyo' }), 'today 9am', '2026-01-31T09:00:00+09:00'],
  ])('%#: reads a day from today', (format, text, expected) => {
    const field = enter(format, text);
    expect(outcome(field)).toEqual(expected);
    expect(field.getSnapshot().adjusted).toBe(null);
  });
});

it.each(sampled('ar de es fi fr he id it ja ko nl pl pt ru sv th tr uk vi zh zh-Hant'.split(' ')))(
  "takes Intl's words in %s key by key",
  (locale) => {
    const words = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
    for (const [count, span, value] of [
      [1, 'day', '2026-02-01'],
      [-2, 'day', '2026-01-29'],
      [12, 'day', '2026-02-12'],
      [-3, 'week', '2026-01-10'],
      [1, 'year', '2027-01-31'],
    ]) {
      const text = words.format(count, span);
      expect(outcome(typed(relative(date, locale), text)), text).toBe(value);
    }
  },
);

it('shows the day while the words are typed, and undo brings them back', () => {
  const field = typed(us, 'tomorrow', { allowInvalid: false });
  expect(field.getSnapshot()).toMatchObject({ text: 'tomorrow', message: '= 02/01/2026' });
  expect(press(field, '⏎').getSnapshot()).toMatchObject({ text: '02/01/2026', message: '' });
  expect(shown(press(field, '↶'))).toBe('tomorrow|');
});

it('shapes a plain date as ever', () => {
  expect(typed(us, '392026').getSnapshot()).toMatchObject({ text: '3/9/2026', message: '' });
});

it('steps an empty field from its today', () => expect(outcome(typed(us, '↑'))).toBe('2026-01-31'));

it('takes today from the local clock, each time', () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const format = relativeDates(date({ locale: 'en-US' }));
  vi.setSystemTime('2026-03-10T03:00:00Z');
  expect(format.parse('today').value).toBe('2026-03-09');
  vi.setSystemTime('2026-03-10T09:00:00Z');
  expect(format.parse('today').value).toBe('2026-03-10');
});

it('follows a change of locale, and has a recipe', () => {
  const field = focused({ format: us });
  field.configure({ locale: 'de' });
  expect(outcome(press(field, 'gestern'))).toBe('2026-01-30');
  expect(us.recipe).toEqual(['relativeDates', ['date', { locale: 'en-US' }], { today }]);
});

it('reports a wrong today, and keeps the text', () => {
  expect(() => relativeDates(date(), { today: '2026-01-31' })).toThrow('"today"');
  const onError = vi.fn();
  const field = pasted(relativeDates(date(), { today: () => new Date() }), '+3', { onError });
  expect(field.getSnapshot()).toMatchObject({ text: '+3', valid: false });
  expect(onError.mock.calls[0][0].message).toContain('"today"');
});
