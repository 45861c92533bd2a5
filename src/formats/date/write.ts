import { joinPieces, type Shaped } from '../../text/draft.js';
import { dayAt, dayNumber, weekdayOf } from './calendar.js';
import { inDigits, type Layout, type Part } from './layout.js';
import { LAST_YEAR, pad, type Moment } from './moment.js';
import type { Years } from './years.js';

function clockHour(hour: number, { hourCycle }: Layout): number {
  if (hourCycle === 'h11') return hour % 12;
  if (hourCycle === 'h12') return hour % 12 || 12;
  return hourCycle === 'h24' ? hour || 24 : hour;
}

/** A moment's text, or `undefined` if the layout's calendar has no year for it that would be read back. */
export function write(moment: Moment, layout: Layout, years: Years): Shaped | undefined {
  const { calendar, parts, literals } = layout;
  const day = dayAt(dayNumber(moment), calendar);
  if (!day || day.year > LAST_YEAR || (calendar !== 'gregory' && years.rival(day.year, calendar))) return;
  const numbers = { ...moment, ...day, hour: clockHour(moment.hour, layout) };

  function spell({ unit, width, names }: Part): string {
    if (unit === 'weekday') return names![weekdayOf(moment)]!;
    if (unit === 'period') return names![moment.hour < 12 ? 0 : 1]!;
    const value = numbers[unit];
    if (names) return names[value - 1]!;
    if (unit !== 'year') return inDigits(pad(value, width), layout);
    // Two digits for a year outside the window would change century at the next edit.
    const short = width === 2 && years.expand(value % 100, calendar) === value;
    return inDigits(short ? pad(value % 100) : pad(value, 4), layout);
  }

  return joinPieces(
    literals.flatMap((literal, index): [string, boolean][] => [
      [literal, false],
      [parts[index] ? spell(parts[index]) : '', true],
    ]),
  );
}
