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
  ['March 9 - 12, 2027', 'incomplete'],
  ['3/9-3/12/2027', 'syntax'],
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
