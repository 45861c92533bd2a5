import { normalise } from '../../text/normalise.js';
import { readable, unreadable, type Format, type Reading } from '../format.js';
import { dayNumber } from './calendar.js';
import { fromIso, type Moment } from './moment.js';

// A date with no year is read by writing the years around today into it, in its format's own calendar and order.

/** Every day of the year but 29 February comes this near. */
const HALF_YEAR = 184;

/** No date and time has more words and numbers, and each is a place to try the year. */
const MOST_PIECES = 12;

/** A text with a year in it, or with a part still to come, as `3/9/` and `3//27` have. */
const HAS_YEAR_OR_GAP = /(?<![\d:])\d{4}(?!\d)|^[/.-]|[/-] ?$|[/.-] ?[/.-]/;

/** The nearest day that a text with no year can mean. `undefined` if it is no such text. */
export function readYearless(
  entered: string,
  getToday: () => Moment,
  inner: Format<string>,
): Reading<string> | undefined {
  const text = normalise(entered);
  if (!/\d/.test(text) || HAS_YEAR_OR_GAP.test(text) || text.split(/ |\d\D/).length > MOST_PIECES)
    return undefined;
  const sample = inner.example ? inner.parse(inner.example) : undefined;
  if (!sample?.ok || !/^\d{4}-\d\d-\d\d/.test(sample.value!)) return undefined;
  // The format's example shows where its year stands, and how that differs from the Gregorian one.
  const [today, shown] = [getToday(), normalise(inner.example!)];
  const year = /\d{4}/.exec(shown);
  const shift = year ? Number(year[0]) - Number(sample.value!.slice(0, 4)) : 0;
  const leads = year
    ? !/\d/.test(shown.slice(0, year.index))
    : /\d+/.exec(shown)?.[0] === sample.value!.slice(2, 4);
  // A time may follow the date, so the year is tried at each space.
  const places = leads ? [0] : [...`${text} `.matchAll(/ /g)].map(({ index }) => index);

  const found = [-2, -1, 0, 1, 2].flatMap((ahead) =>
    places.flatMap((at) => {
      const written = today.year + ahead + shift;
      const reading = inner.parse(
        `${text.slice(0, at)} ${written}${/^\d+ ?[月월]/.test(text) ? '年' : ''} ${text.slice(at)}`.trim(),
      );
      const day = reading.ok && reading.value ? fromIso(reading.value.slice(0, 10)) : undefined;
      if (!reading.ok || !day || Math.abs(day.year - today.year - ahead) > 1) return [];
      const distance = dayNumber(day) - dayNumber(today);
      const isNear = Math.abs(distance) <= HALF_YEAR || (day.month === 2 && day.day === 29);
      // Of two that are as near, the later wins.
      return isNear ? [{ reading, at, distance: Math.abs(distance - 0.1) }] : [];
    }),
  );
  const [nearest] = found.sort((a, b) => a.distance - b.distance);
  if (!nearest) return undefined;
  const isRival = ({ at, reading }: typeof nearest) =>
    at !== nearest.at && reading.value!.slice(4) !== nearest.reading.value!.slice(4);
  return found.some(isRival)
    ? unreadable('ambiguous')
    : readable(nearest.reading.value, nearest.reading.adjusted);
}
