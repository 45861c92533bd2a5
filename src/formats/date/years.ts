import { today, yearShift, type CalendarName } from './calendar.js';
import { formatterFor, partAt } from './intl.js';
import type { Layout } from './layout.js';

const YEARS_BACK = 80;
/** A year this close to the present in one calendar is over four centuries from it in any other in use. */
const NEAR = 100;

/** What a written year means in one format. The present is looked up each time, as a page may stay open. */
export interface Years {
  /** The year that two digits stand for. */
  expand(digits: number, calendar: CalendarName): number;
  /** The other calendar that people in this locale use, if a year looks more like one of its. */
  rival(year: number, calendar: CalendarName): string | undefined;
}

export function yearsFor({ locale, calendar: own }: Layout, twoDigitYearStart: number | undefined): Years {
  const usual = formatterFor(locale.split('-u-')[0], { year: 'numeric', numberingSystem: 'latn' });
  const { year } = today();
  const shifts: [string, number][] = [
    ['gregory', 0],
    [own, yearShift(own)],
    [usual.resolvedOptions().calendar, Number(partAt(usual, 'year', Date.now())) - year],
  ];
  return {
    expand(digits, calendar) {
      const start = (twoDigitYearStart ?? today().year - YEARS_BACK) + yearShift(calendar);
      return start + ((((digits - start) % 100) + 100) % 100);
    },
    rival: (written, calendar) =>
      shifts.find(
        ([name, shift]) => name !== calendar && Math.abs(written - shift - today().year) <= NEAR,
      )?.[0],
  };
}
