import { advice, wrongOption } from '../../messages/mistakes.js';
import { today, yearShift, type CalendarName, type Day } from './calendar.js';
import { formatterFor, partAt } from './intl.js';
import type { Layout } from './layout.js';

const YEARS_BACK = 80;
/** A year this close to the present in one calendar is over four centuries from it in any other in use. */
const NEAR = 100;
/** Hijri and Persian years fall before the likely ones, and Buddhist years after. So do most slips in a century. */
const FIRST_LIKELY = 1700;
const LIKELY_AHEAD = 150;
const RECENT_AHEAD = 40;

export interface YearOptions {
  /** The first of the hundred Gregorian years that two digits can mean. The default is 80 years ago. */
  readonly twoDigitYearStart?: number | undefined;
  /** The first and the last Gregorian year that are taken without a notice. The default is from 1700 to 150 years ahead. */
  readonly likelyYears?: readonly [first: number, last: number] | undefined;
}

/** What a written year means in one format. The present is looked up each time, as a page may stay open. */
export interface Years {
  /** The year that two digits stand for. */
  expand(digits: number, calendar: CalendarName): number;
  /** The other calendar that people in this locale use, if a year looks more like one of its. */
  rival(year: number, calendar: CalendarName): string | undefined;
  /** Whether digits are a year in full that people often write, such as one of birth or of expiry. */
  isRecent(digits: string): boolean;
  /** Whether two digits start such a year. */
  isCentury(digits: string): boolean;
  isLikely(day: Day): boolean;
}

export function yearsFor({ locale, calendar: own }: Layout, options: YearOptions): Years {
  const { twoDigitYearStart: start, likelyYears: likely } = options;
  if (start !== undefined && !(Number.isInteger(start) && start >= 1000 && start <= 9900))
    wrongOption('twoDigitYearStart', advice('a year such as 1950'), start);
  if (
    likely !== undefined &&
    !(Array.isArray(likely) && likely.every(Number.isInteger) && likely[0] <= likely[1])
  )
    wrongOption('likelyYears', advice('two years such as [1500, 2100]'), likely);
  const usual = formatterFor(locale.split('-u-')[0], { year: 'numeric', numberingSystem: 'latn' });
  const { year } = today();
  const shifts: [string, number][] = [
    ['gregory', 0],
    [own, yearShift(own)],
    [usual.resolvedOptions().calendar, Number(partAt(usual, 'year', Date.now())) - year],
  ];
  function isRecent(digits: string): boolean {
    const ahead = Number(digits) - yearShift(own) - today().year;
    return digits.length === 4 && ahead >= -NEAR && ahead <= RECENT_AHEAD;
  }
  return {
    isRecent,
    isCentury: (digits) => isRecent(`${digits}00`) || isRecent(`${digits}99`),
    isLikely({ year, month, day }) {
      const [first, last] = likely ?? [FIRST_LIKELY, today().year + LIKELY_AHEAD];
      // The last day of all is how people say "never".
      return (year >= first && year <= last) || (year === 9999 && month === 12 && day === 31);
    },
    expand(digits, calendar) {
      const first = (start ?? today().year - YEARS_BACK) + yearShift(calendar);
      return first + ((((digits - first) % 100) + 100) % 100);
    },
    rival: (written, calendar) =>
      shifts.find(
        ([name, shift]) => name !== calendar && Math.abs(written - shift - today().year) <= NEAR,
      )?.[0],
  };
}
