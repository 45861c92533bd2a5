import { CalendarDate, PersianCalendar, toCalendar } from '@internationalized/date';
import { expect, it } from 'vitest';
import { dayAt, dayNumber, daysInMonth } from '../../../src/formats/date/calendar.js';

it('agrees with @internationalized/date on both sides of every Persian new year', () => {
  const persian = new PersianCalendar();
  const plain = ({ year, month, day }) => ({ year, month, day });
  const [ours, theirs] = [[], []];
  for (let year = 623; year <= 9999; year += year < 1800 || year > 2200 ? 37 : 1)
    for (const [month, day] of [
      [2, 29],
      [3, 19],
      [3, 20],
      [3, 21],
      [3, 22],
      [9, 22],
      [12, 31],
    ]) {
      const date = new CalendarDate(year, month, day);
      const converted = toCalendar(date, persian);
      const number = date.calendar.toJulianDay(date);
      theirs.push([number, number, plain(date), plain(converted), persian.getDaysInMonth(converted)]);
      ours.push([
        dayNumber(date),
        dayNumber(converted, 'persian'),
        dayAt(number),
        dayAt(number, 'persian'),
        daysInMonth('persian', converted.year, converted.month),
      ]);
    }
  expect(ours).toEqual(theirs);
});
