import { daysInMonth, type Day } from './calendar.js';

/** A Gregorian day and a reading of a wall clock, with no zone. `fraction` is in milliseconds. */
export interface Moment extends Day {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly fraction: number;
}

export type DateUnit = keyof Day;
export type NumericUnit = keyof Moment;

export const DATE_UNITS: readonly DateUnit[] = ['year', 'month', 'day'];
export const TIME_UNITS = ['hour', 'minute', 'second', 'fraction'] as const;
export const LAST_YEAR = 9999;

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

const ISO_DATE = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;
const ISO_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?$/;

/** Reads a value of any kind. What it leaves out is the first of its range, and a time alone falls in 2000. */
export function fromIso(text: string): Moment | undefined {
  const [first = '', last, extra] = text.split('T', 3);
  const timeOnly = last === undefined && first.includes(':');
  const date = ISO_DATE.exec(timeOnly ? '2000' : first);
  const time = ISO_TIME.exec(timeOnly ? first : (last ?? '00:00'));
  if (!date || !time || extra !== undefined || (last && !date[3])) return undefined;
  const [year, month, day] = [Number(date[1]), Number(date[2] ?? 1), Number(date[3] ?? 1)];
  if (!year || !month || month > 12 || !day || day > daysInMonth('gregory', year, month)) return undefined;
  const [hour, minute, second] = [Number(time[1]), Number(time[2]), Number(time[3] ?? 0)];
  return { year, month, day, hour, minute, second, fraction: Number((time[4] ?? '').padEnd(3, '0')) };
}

/** Writes the kind of value that holds the given units. Seconds that are not zero are always kept. */
export function toIso(moment: Moment, has: (unit: NumericUnit) => boolean): string {
  const date = DATE_UNITS.filter(has)
    .map((unit) => pad(moment[unit], unit === 'year' ? 4 : 2))
    .join('-');
  if (!has('hour')) return date;
  const fraction = has('fraction') || moment.fraction ? `.${pad(moment.fraction, 3)}` : '';
  const second = date || has('second') || moment.second || fraction ? `:${pad(moment.second)}` : '';
  return `${date && `${date}T`}${pad(moment.hour)}:${pad(moment.minute)}${second}${fraction}`;
}

export function compareMoments(a: Moment, b: Moment): number {
  const unit = [...DATE_UNITS, ...TIME_UNITS].find((each) => a[each] !== b[each]);
  return unit ? Math.sign(a[unit] - b[unit]) : 0;
}

export const sameOrder = (a: readonly DateUnit[], b: readonly DateUnit[]): boolean => a.join() === b.join();
