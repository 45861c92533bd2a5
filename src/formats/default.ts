import { readable, unreadable, type Format } from './format.js';
import { isFarOver } from './length.js';
import { normalise } from '../text/normalise.js';
import { cachedNumber } from './number/number.js';
import { ANY_TEXT } from './text.js';

/** A `Date` on the local clock, as in `2026-03-09 13:05`. The time is left out only as far as it is zero. */
function writeDate(value: Date): string {
  const wall = new Date(0);
  wall.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate());
  wall.setUTCHours(value.getHours(), value.getMinutes(), value.getSeconds(), value.getMilliseconds());
  return wall
    .toISOString()
    .replace(/(((T00:00)?:00)?\.000)?Z/, '')
    .replace('T', ' ');
}

const SPELLING = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d{3})?)?))?$/;
const FULL = '0000-00-00 00:00:00.000';

/** Every bundle has this, so it knows one spelling and shapes nothing. `date()` is the full format. */
const localDate: Format<Date> = {
  example: '2026-12-31',
  format: writeDate,
  toPlain: writeDate,
  parse(entered) {
    if (isFarOver(entered, FULL.length)) return unreadable('tooLong');
    const text = normalise(entered);
    const [, day, time = '00:00'] = SPELLING.exec(text) ?? [];
    if (!day) return unreadable(SPELLING.test(text + FULL.slice(text.length)) ? 'incomplete' : 'syntax');
    const value = new Date(`${day}T${time}`);
    // Date rolls 31 February over, and an hour that the clocks skip. A day may start in such an hour.
    const exists =
      !isNaN(+value) &&
      `${writeDate(value)} `.startsWith(`${day} ${/[1-9]/.test(time) ? time.slice(0, 5) : ''}`);
    // A year before 1700 or after 2199 is more likely a slip, or another calendar's.
    return exists
      ? readable(value, day < '17' || day > '22' ? 'ambiguous' : undefined)
      : unreadable('syntax');
  },
  adopt(value) {
    if (value instanceof Date && !isNaN(+value)) return value;
    throw new TypeError(`Expected a valid Date, got ${String(value)}.`);
  },
  compare: (a, b) => +a - +b,
};

/** The format for a field that was given none. */
export function defaultFormat(value: unknown): Format<unknown> {
  if (typeof value === 'number') return cachedNumber({});
  if (typeof value === 'bigint') return cachedNumber({ as: 'bigint' });
  if (value instanceof Date) return localDate;
  if (value === undefined || value === null || typeof value === 'string') return ANY_TEXT;
  throw new TypeError(`Option "format" is needed for a value such as ${String(value)}.`);
}

/** The same options, with the default format if they have none. */
export const withDefaultFormat = <Options extends { readonly format?: unknown; readonly value?: unknown }>(
  options: Options,
): Options => (options.format ? options : { ...options, format: defaultFormat(options.value) });
