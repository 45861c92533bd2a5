import { CalendarDate, GregorianCalendar, PersianCalendar } from '@internationalized/date';
import type { Day } from './moment.js';

/** Gregorian, and the two that some locale uses by default. */
export const CALENDARS = ['gregory', 'buddhist', 'persian'] as const;
export type CalendarName = (typeof CALENDARS)[number];

/** The Buddhist calendar is the Gregorian one with other year numbers. */
const yearsAhead = (calendar: CalendarName): number => (calendar === 'buddhist' ? 543 : 0);
const rulesOf = (calendar: CalendarName) =>
  calendar === 'persian' ? new PersianCalendar() : new GregorianCalendar();

export function daysInMonth(calendar: CalendarName, year: number, month: number): number {
  const rules = rulesOf(calendar);
  return rules.getDaysInMonth(new CalendarDate(rules, year - yearsAhead(calendar), month, 1));
}

/** The Julian day number, through which calendars convert. */
export function dayNumber({ year, month, day }: Day, calendar: CalendarName = 'gregory'): number {
  const rules = rulesOf(calendar);
  return rules.toJulianDay({ year: year - yearsAhead(calendar), month, day } as CalendarDate);
}

/** The Julian day numbers of 0001-01-01, 9999-12-31, 1970-01-01 and the first Persian day. */
const FIRST_DAY = 1_721_426;
const LAST_DAY = 5_373_484;
const UNIX_DAY = 2_440_588;
const FIRST_PERSIAN_DAY = 1_948_320;
export const DAY_LENGTH = 86_400_000;

/** The day with a Julian day number, if a value can hold it and the calendar had begun. */
export function dayAt(number: number, calendar: CalendarName = 'gregory'): Day | undefined {
  if (!(number >= (calendar === 'persian' ? FIRST_PERSIAN_DAY : FIRST_DAY) && number <= LAST_DAY)) return;
  const { year, month, day } = rulesOf(calendar).fromJulianDay(number);
  return { year: year + yearsAhead(calendar), month, day };
}

/** From 0 for Monday. */
export const weekdayOf = (day: Day): number => dayNumber(day) % 7;

/** The time stamp of the day's start in UTC, for asking `Intl` about it. */
export const timeStampOf = (day: Day, calendar?: CalendarName): number =>
  (dayNumber(day, calendar) - UNIX_DAY) * DAY_LENGTH;

/** The person's own day, by the local clock. */
export function today(): Day {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}

/** What to add to a Gregorian year for the calendar's year that begins in it. */
export const yearShift = (calendar: CalendarName): number =>
  calendar === 'persian' ? -621 : yearsAhead(calendar);
