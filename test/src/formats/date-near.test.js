import { date, dateTime, relativeDates, time, zonedDateTime } from 'fieldwright';
import { expect, it } from 'vitest';
import { pasted, typed } from '../../typist.js';

// Weekdays, dates with no year and the clock, late on Friday 18 December 2026.
const near = (format) => relativeDates(format, { now: () => new Date(2026, 11, 18, 23, 10, 42) });
const day = (locale) => near(date({ locale }));
const [us, moment] = [day('en-US'), near(dateTime({ locale: 'en-US' }))];

function resultOf(field) {
  field.commit();
  const { value, error, adjusted } = field.getSnapshot();
  return error?.code ?? (adjusted ? `${value} ${adjusted.reason}` : value);
}

it.each([
  [us, 'sat', '2026-12-19'],
  [us, 'Thursday', '2026-12-24'],
  [us, 'friday', '2026-12-25 ambiguous'],
  [us, 'next friday', 'syntax'],
  [day('de-DE'), 'Mo', '2026-12-21'],
  [day('ja-JP'), '月曜日', '2026-12-21'],
  [moment, 'monday 3pm', '2026-12-21T15:00:00'],

  [us, '3/9', '2027-03-09'],
  [us, '12/1', '2026-12-01'],
  [us, '6/18', '2027-06-18'],
  [us, '6/20', '2026-06-20'],
  [us, '2/29', '2028-02-29'],
  [us, 'Tue March 9', '2027-03-09'],
  [us, 'Fri March 9', 'syntax'],
  [us, '03/09', '2027-03-09'],
  [us, '12/25', '2026-12-25'],
  [us, '0309', 'incomplete'],
  [us, '3/9/', 'incomplete'],
  [us, 'March 2027', 'incomplete'],
  [day('de-DE'), '9.3.', '2027-03-09'],
  [day('ja-JP'), '3月9日', '2027-03-09'],
  [day('th-TH'), '9/3', '2027-03-09'],
  [day('fa-IR'), '1/15', '2027-04-04'],
  [moment, 'July 12, 10 am', '2026-07-12T10:00:00'],

  [us, 'now', '2026-12-18'],
  [us, '+2h', 'precision'],
  [us, '+2m', '2027-02-18'],
  [moment, 'now', '2026-12-18T23:10:00'],
  [moment, '+2h', '2026-12-19T01:10:00'],
  [moment, '-30min', '2026-12-18T22:40:00'],
  [moment, 'in 2 hours', '2026-12-19T01:10:00'],
  [moment, '+2h30', 'syntax'],
  [near(time({ locale: 'de', seconds: true })), 'jetzt', '23:10:42'],
])('reads case %#', (format, text, result) => {
  expect([resultOf(typed(format, text)), resultOf(pasted(format, text))], text).toEqual([result, result]);
});

it('counts hours as time that passes, in a zone whose clocks go back', () => {
  const inner = zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' });
  const format = relativeDates(inner, { now: () => Date.parse('2026-11-01T00:30:10-04:00') });
  expect(['+1h', '+2h'].map((text) => format.parse(text).value)).toEqual([
    '2026-11-01T01:30:00-04:00',
    '2026-11-01T01:30:00-05:00',
  ]);
});

it('shows the year that it has chosen', () =>
  expect(typed(us, '3/9').getSnapshot().message).toBe('= 03/09/2027'));
