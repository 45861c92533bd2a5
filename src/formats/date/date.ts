import { advice, wrongOption } from '../../messages/mistakes.js';
import type { Format } from '../format.js';
import { cachedFromIntl } from '../cache.js';
import { warnOfUnknown } from '../unknown-options.js';
import { CALENDAR_OPTIONS, dateFormat, type CalendarOptions } from './engine.js';
import { formatterFor, learnLayout, resolveLocale } from './intl.js';

type IntlOptions = Intl.DateTimeFormatOptions;

/**
 * The options of `date`. `dateStyle`, `weekday`, `era`, `year`, `month` and `day` are as in
 * `Intl.DateTimeFormat`, without narrow months and weekdays.
 *
 * One of `year`, `month` and `day` says how to write that part, and two choose the parts. A year and a month
 * make a value such as `2026-03`. A format that leaves out more, such as a month and a day, serves only as a
 * `displayFormat`. Equal options give the same format object.
 */
export interface DateOptions
  extends CalendarOptions, Pick<IntlOptions, 'dateStyle' | 'weekday' | 'era' | 'year' | 'month' | 'day'> {}

/**
 * The options of `time`. `timeStyle`, `hour`, `minute`, `second`, `hour12` and `hourCycle` are as in
 * `Intl.DateTimeFormat`. The long and full styles show no zone.
 */
export interface TimeOptions
  extends
    CalendarOptions,
    Pick<IntlOptions, 'timeStyle' | 'hour' | 'minute' | 'second' | 'hour12' | 'hourCycle'> {
  /** Shows seconds, as `second: '2-digit'` does. */
  readonly seconds?: boolean | undefined;
}

/** The options of `dateTime`: those of `date` and of `time`. */
export interface DateTimeOptions extends DateOptions, TimeOptions {}

function dateParts({ weekday, era, year, month, day }: DateOptions): IntlOptions {
  if (month === 'narrow') wrongOption('month', advice('wide enough to tell the months apart'), month);
  if (weekday === 'narrow') wrongOption('weekday', advice('wide enough to tell the days apart'), weekday);
  // Two parts are a choice of parts, as they are to Intl. One only says how to write that part.
  if ([year, month, day].filter(Boolean).length > 1) return { weekday, era, year, month, day };
  const plain = !month || month === '2-digit' ? '2-digit' : 'numeric';
  return { weekday, era, year: year ?? 'numeric', month: month ?? plain, day: day ?? plain };
}

function timeParts({
  locale,
  hour,
  minute = '2-digit',
  second,
  seconds,
  hour12,
  hourCycle,
}: TimeOptions): IntlOptions {
  const cycle = formatterFor(locale, {
    hour: 'numeric',
    ...clockOf({ hour12, hourCycle }),
  }).resolvedOptions();
  return {
    hour: hour ?? (cycle.hour12 ? 'numeric' : '2-digit'),
    minute,
    second: second ?? (seconds ? '2-digit' : undefined),
  };
}

/** Left to `hour12`, some engines write midnight as 24:00 and noon as 0:00. */
const clockOf = ({ hour12, hourCycle }: TimeOptions): IntlOptions => ({
  hourCycle: hour12 === undefined ? hourCycle : hour12 ? (hourCycle === 'h11' ? 'h11' : 'h12') : 'h23',
});

function intlOptions(name: Name, options: DateTimeOptions): IntlOptions {
  const [dated, timed] = [name !== 'time', name !== 'date'];
  const { dateStyle, timeStyle, seconds, second, numberingSystem } = options;
  if (dateStyle && !dated) wrongOption('dateStyle', advice('given to date() or dateTime()'), dateStyle);
  if (timeStyle && !timed) wrongOption('timeStyle', advice('given to time() or dateTime()'), timeStyle);
  const common = { numberingSystem, ...clockOf(options) };
  if (!dateStyle && !timeStyle)
    return { ...common, ...(dated && dateParts(options)), ...(timed && timeParts(options)) };
  const mixed = (['weekday', 'era', 'year', 'month', 'day', 'hour', 'minute'] as const).find(
    (key) => options[key],
  );
  if (mixed) wrongOption(mixed, advice('left out when there is a dateStyle or a timeStyle'), options[mixed]);
  // The long and full times only add a zone, which a value does not have.
  const precise = (seconds ?? second) || (timeStyle && timeStyle !== 'short');
  return {
    ...common,
    ...(dated && { dateStyle: dateStyle ?? 'short' }),
    ...(timed && { timeStyle: precise ? 'medium' : 'short' }),
  };
}

const OF_DATES = 'dateStyle weekday era year month day';
const OF_TIMES = 'timeStyle hour minute second seconds hour12 hourCycle';

/** The names of each format's options. */
export const OPTIONS = {
  date: `${CALENDAR_OPTIONS} ${OF_DATES}`,
  time: `${CALENDAR_OPTIONS} ${OF_TIMES}`,
  dateTime: `${CALENDAR_OPTIONS} ${OF_DATES} ${OF_TIMES}`,
};

type Name = keyof typeof OPTIONS;

function make(name: Name, given: DateTimeOptions): Format<string> {
  return cachedFromIntl([name, given], () => {
    warnOfUnknown(name, given, OPTIONS[name]);
    const options = { ...given };
    const base = resolveLocale(options);
    const layout = learnLayout(base, intlOptions(name, { ...options, locale: base.locale }));
    const localize = (locale: string) => make(name, { ...options, locale });
    return dateFormat(layout, options, { localize, recipe: [name, options] });
  });
}

/** A day in the locale's order, names, digits and calendar. The value is as in `2026-03-09`. */
export const date = (options: DateOptions = {}): Format<string> => make('date', options);

/** A time of day on the locale's clock. The value is as in `13:05`, or `13:05:30` with seconds. */
export const time = (options: TimeOptions = {}): Format<string> => make('time', options);

/** A day and a time of day, with no zone. The value is as in `2026-03-09T13:05:00`. */
export const dateTime = (options: DateTimeOptions = {}): Format<string> => make('dateTime', options);
