// The calendars of `@internationalized/date` bring all of its date arithmetic with them, which is 3 kB in every bundle.

/** A day in some calendar. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Gregorian, and the two that some locale uses by default. */
export const CALENDARS = ['gregory', 'buddhist', 'persian'] as const;
export type CalendarName = (typeof CALENDARS)[number];

/** The Julian day numbers of 0001-01-01, 9999-12-31, 1970-01-01 and the first Persian day. */
const FIRST_DAY = 1_721_426;
const LAST_DAY = 5_373_484;
const UNIX_DAY = 2_440_588;
const FIRST_PERSIAN_DAY = 1_948_320;
export const DAY_LENGTH = 86_400_000;

/** The Buddhist calendar is the Gregorian one with other year numbers. */
const yearsAhead = (calendar: CalendarName): number => (calendar === 'buddhist' ? 543 : 0);

/** Eight of each 33 years have a leap day at their end. Six months of 31 days come first, then those of 30. */
const persianMonthStart = (year: number, month: number): number =>
  FIRST_PERSIAN_DAY +
  365 * (year - 1) +
  Math.floor((8 * year + 21) / 33) +
  30 * (month - 1) +
  Math.min(month - 1, 6);

/** The Julian day number, through which calendars convert. */
export function dayNumber({ year, month, day }: Day, calendar: CalendarName = 'gregory'): number {
  if (calendar === 'persian') return persianMonthStart(year, month) + day - 1;
  // `Date.UTC` would take the year 26 for 1926.
  return UNIX_DAY + new Date(0).setUTCFullYear(year - yearsAhead(calendar), month - 1, day) / DAY_LENGTH;
}

export function daysInMonth(calendar: CalendarName, year: number, month: number): number {
  const next = month < 12 ? { year, month: month + 1, day: 1 } : { year: year + 1, month: 1, day: 1 };
  return dayNumber(next, calendar) - dayNumber({ year, month, day: 1 }, calendar);
}

function persianDayAt(number: number): Day {
  let year = Math.floor((number - FIRST_PERSIAN_DAY) / 365.2424) + 2;
  while (persianMonthStart(year, 1) > number) year--;
  let month = 12;
  while (persianMonthStart(year, month) > number) month--;
  return { year, month, day: number - persianMonthStart(year, month) + 1 };
}

/** The day with a Julian day number, if a value can hold it and the calendar had begun. */
export function dayAt(number: number, calendar: CalendarName = 'gregory'): Day | undefined {
  if (!(number >= (calendar === 'persian' ? FIRST_PERSIAN_DAY : FIRST_DAY) && number <= LAST_DAY)) return;
  if (calendar === 'persian') return persianDayAt(number);
  const date = new Date((number - UNIX_DAY) * DAY_LENGTH);
  return {
    year: date.getUTCFullYear() + yearsAhead(calendar),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  };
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
