import { checkChoice } from '../../messages/mistakes.js';
import { normalise } from '../../text/normalise.js';
import { localeData } from '../locale/data.js';
import { CALENDARS, DAY_LENGTH, timeStampOf, yearShift, type CalendarName } from './calendar.js';
import { arrange, type Layout, type Part } from './layout.js';
import { DATE_UNITS, sameOrder, type DateUnit } from './moment.js';

type IntlOptions = Intl.DateTimeFormatOptions;
type Named = 'month' | 'weekday' | 'dayPeriod';

const HOUR = DAY_LENGTH / 24;
/** Monday 2 March 2026 at 01:02:03. */
const MONDAY = 1_772_413_323_000;

export const formatterFor = (locale: string | undefined, options: IntlOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

/** Engines differ on U+202F before AM and PM, even between two methods of one formatter. It becomes a space. */
export const partsAt = (formatter: Intl.DateTimeFormat, time = MONDAY): Intl.DateTimeFormatPart[] =>
  formatter.formatToParts(time).map(({ type, value }) => ({ type, value: value.replace(/\u202f/g, ' ') }));

export const partAt = (formatter: Intl.DateTimeFormat, type: string, time?: number): string =>
  partsAt(formatter, time).find((part) => part.type === type)?.value ?? '';

/** A time stamp in each month of a calendar, each weekday from Monday, or each half of the day. */
export function samples(type: Named, calendar: CalendarName): number[] {
  if (type === 'dayPeriod') return [MONDAY + 8 * HOUR, MONDAY + 14 * HOUR];
  if (type === 'weekday') return Array.from({ length: 7 }, (_, day) => MONDAY + day * DAY_LENGTH);
  const year = 2026 + yearShift(calendar);
  return Array.from({ length: 12 }, (_, at) => timeStampOf({ year, month: at + 1, day: 5 }, calendar) + HOUR);
}

export const namesOf = (formatter: Intl.DateTimeFormat, type: Named, calendar: CalendarName): string[] =>
  samples(type, calendar).map((time) => partAt(formatter, type, time));

const isSupported = (calendar: string): calendar is CalendarName =>
  (CALENDARS as readonly string[]).includes(calendar);

export const isDateUnit = (unit: string): unit is DateUnit =>
  (DATE_UNITS as readonly string[]).includes(unit);

export const orderOf = (parts: readonly Intl.DateTimeFormatPart[]): DateUnit[] =>
  parts.map(({ type }) => type).filter(isDateUnit);

/** The date of one of the table's rows, as `Intl` would give its parts. */
const partsOfRow = (row: string): Intl.DateTimeFormatPart[] =>
  [...row.slice(2, 5)].flatMap((initial) => [
    { type: 'literal', value: row[5]! },
    { type: DATE_UNITS.find((unit) => unit[0] === initial)!, value: '' },
  ]);

/** The locale, calendar and digits that options come to. A locale's own calendar gives way if it is not supported. */
export function resolveLocale(options: {
  readonly locale?: string | undefined;
  readonly calendar?: string | undefined;
  readonly numberingSystem?: string | undefined;
}): Pick<Layout, 'locale' | 'listed' | 'isGuess' | 'calendar' | 'digits'> {
  const { intl, row, isLacking, isUnknown = false } = localeData(options.locale, Intl.DateTimeFormat);
  const own = formatterFor(intl, { numberingSystem: options.numberingSystem }).resolvedOptions();
  const { locale, numberingSystem } = own;
  const asked = options.calendar ?? (locale.includes('-ca-') ? own.calendar : undefined);
  if (asked !== 'iso8601') checkChoice('calendar', asked, CALENDARS);
  const calendar = asked ?? own.calendar;
  const numbers = new Intl.NumberFormat(locale, { numberingSystem });
  const digits = Array.from({ length: 10 }, (_, digit) => numbers.format(digit));
  const listed = row ? partsOfRow(row) : undefined;
  const short = () => partsAt(formatterFor(intl, { dateStyle: 'short', calendar: 'gregory' }));
  // An engine that has the locale, and in that order, also knows its separators better.
  const agrees = listed && !isLacking && sameOrder(orderOf(listed), orderOf(short()));
  return {
    locale,
    listed: agrees ? undefined : listed,
    isGuess: isUnknown,
    digits,
    calendar: isSupported(calendar) ? calendar : 'gregory',
  };
}

/**
 * Puts a date in digits into the order of the locale's short style. Many locales have no spelling of their own for
 * a choice of parts, and `Intl` then falls back on another's.
 */
function inShortOrder(
  parts: Intl.DateTimeFormatPart[],
  { locale, calendar, listed }: Pick<Layout, 'locale' | 'calendar' | 'listed'>,
): Intl.DateTimeFormatPart[] {
  const isDate = ({ type }: Intl.DateTimeFormatPart) => isDateUnit(type);
  const span = (all: Readonly<typeof parts>) =>
    all.slice(all.findIndex(isDate), all.findLastIndex(isDate) + 1);
  const own = span(parts);
  const short = listed ?? partsAt(formatterFor(locale, { dateStyle: 'short', calendar }));
  const inDigitsAlone = own.every(({ type, value }) => type === 'literal' || /^\d+$/.test(value));
  const isInOrder = !listed && sameOrder(orderOf(own), orderOf(short));
  if (!inDigitsAlone || own.filter(isDate).length < 3 || isInOrder) return parts;
  const from = parts.findIndex(isDate);
  const after = parts.slice(from + own.length);
  // The 日 that closed the day goes with the spelling that it was part of.
  if (after[0]?.type === 'literal') after[0] = { type: 'literal', value: after[0].value.replace(/^日/, '') };
  const date = span(short).map((part) => (isDate(part) ? own.find(({ type }) => type === part.type)! : part));
  return [...parts.slice(0, from), ...date, ...after];
}

/** Learns a layout by having `Intl` write a moment whose every part but the year has one digit. */
export function learnLayout(base: ReturnType<typeof resolveLocale>, options: IntlOptions): Layout {
  const { locale, calendar } = base;
  const formatter = formatterFor(locale, { ...options, calendar, numberingSystem: 'latn' });
  let parts = partsAt(formatter, samples('month', calendar)[2]);
  if (options.day || base.listed) parts = inShortOrder(parts, base);
  const pieces = parts.map(({ type, value }): Part | string => {
    const width = /^\d+$/.test(normalise(value)) ? value.length : 0;
    if (type === 'dayPeriod') return { unit: 'period', width, names: namesOf(formatter, type, calendar) };
    if (type === 'weekday' || (type === 'month' && !width)) {
      const { numberingSystem } = options;
      const named = formatterFor(locale, { ...options, calendar, numberingSystem });
      return { unit: type, width, names: namesOf(named, type, calendar) };
    }
    // There is one era, so its name is a literal.
    const numeric = (['year', 'month', 'day', 'hour', 'minute', 'second'] as const).find((is) => is === type);
    return numeric ? { unit: numeric, width } : value;
  });
  return { ...base, ...arrange(pieces), hourCycle: formatter.resolvedOptions().hourCycle ?? 'h23' };
}
