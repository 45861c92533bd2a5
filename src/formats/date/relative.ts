import { localeData } from '../locale/data.js';
import { DATES } from '../../messages/english/dates.js';
import { wrongOption } from '../../messages/mistakes.js';
import { phrase } from '../../messages/phrase.js';
import { proposedText, type Change } from '../../text/change.js';
import { enteredAround, enteredText, unshaped, type Draft } from '../../text/draft.js';
import { checkFormat, readable, unreadable, type Format, type Reading } from '../format.js';
import { warnOfUnknown } from '../unknown-options.js';
import { DAY_LENGTH, dayAt, dayNumber, weekdayOf } from './calendar.js';
import { DATE_UNITS, fromIso, toIso, type Moment } from './moment.js';
import { LONGEST } from './reader.js';
import { isOfClock, learnRelativeWords, type Distance, type RelativeWords } from './relative-words.js';
import { addMonths, type DateStepContext } from './step.js';
import { simplify } from './vocabulary.js';
import { readYearless } from './yearless.js';

/** The clocks of `relativeDates`. */
export interface RelativeDatesOptions {
  /**
   * Gives the user's own day, as in `2026-03-09`. An empty field steps from it. The default is that of the
   * local clock.
   */
  readonly today?: (() => string) | undefined;
  /** Gives the present moment, for `now` and `+2h`. The default is `Date.now`. */
  readonly now?: (() => Date | number) | undefined;
}

const TODAY = 'a function that gives a day such as "2026-03-09"';
const NOW = 'a function that gives a Date';
const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;

/** The day at a distance from another, in ISO form, if a value can hold it. */
function dayFrom(start: Moment, { span, count }: Distance): string | undefined {
  const day =
    span === 'day' || span === 'week'
      ? dayAt(dayNumber(start) + count * (span === 'week' ? 7 : 1))
      : addMonths(start, count * (span === 'year' ? 12 : 1), 'gregory');
  return day && toIso({ ...start, ...day }, (unit) => DATE_UNITS.some((each) => each === unit));
}

/** What the local clock shows at an instant. */
const wallClock = (at: Date): string =>
  new Date(+at - at.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);

/**
 * A format of dates that also reads "tomorrow", "Friday", "now" and "in 3 days" in its locale, `+3`, `-2w` and `+2h`, and
 * a date with no year.
 */
export function relativeDates(inner: Format<string>, options?: RelativeDatesOptions): Format<string> {
  checkFormat(inner);
  warnOfUnknown('relativeDates', options, 'today now', false);
  const { today: given, now = () => Date.now() } = options ?? {};
  if (typeof now !== 'function') wrongOption('now', NOW, now);
  if (given !== undefined && typeof given !== 'function') wrongOption('today', TODAY, given);
  let learned: RelativeWords | undefined;
  const words = () => (learned ??= learnRelativeWords(localeData(inner.locale, Intl.DateTimeFormat).intl));

  function present(): Date {
    const at = new Date(now());
    return isNaN(+at) ? wrongOption('now', NOW, at) : at;
  }

  function today(): Moment {
    const day = given ? given() : wallClock(present()).slice(0, 10);
    return (DAY_ONLY.test(day) && fromIso(day)) || wrongOption('today', TODAY, day);
  }

  /** A text as the words are matched against it. One with no letter and no sign has no need of them. */
  function candidate(text: string): string {
    const simple = text.length > LONGEST ? '' : simplify(text);
    return /^[+-]|\p{L}/u.test(simple) ? simple : '';
  }

  const farYear = () => unreadable('syntax', phrase(DATES, 'date.farYear', { example: inner.example }));

  /** So many hours or minutes from now, to the minute or the second that the format shows. */
  function readClock({ span, count, rest }: Distance): Reading<string> {
    if (rest.trim()) return unreadable('syntax');
    const start = present();
    const at = new Date(+start + count * (span === 'hour' ? 3_600_000 : 60_000));
    if (!(at.getFullYear() > 1000 && at.getFullYear() < 9999)) return farYear();
    // The application's own day stands, whatever the clock says.
    const days = dayNumber(today()) - dayNumber(fromIso(wallClock(start))!);
    const wall = new Date(Date.parse(`${wallClock(at)}Z`) + days * DAY_LENGTH).toISOString().slice(0, 19);
    const spellings = [
      at.toISOString(),
      wall,
      wall.slice(11),
      ...(count ? [] : [10, 7, 4].map((length) => wall.slice(0, length))),
    ];
    const found = spellings.map((text) => inner.fromPlain?.(text)).find((reading) => reading?.ok);
    if (found?.ok) return inner.parse(inner.format(found.value!));
    return unreadable('precision', phrase(DATES, 'date.withoutTime', { example: inner.example }));
  }

  /** The coming day of that name. On that very day it may be meant for today as well. */
  function readWeekday({ count, rest }: Distance): Reading<string> {
    const ahead = (count - weekdayOf(today()) + 7) % 7;
    const reading = readDistance({ span: 'day', count: ahead || 7, rest });
    return reading.ok && !ahead ? readable(reading.value, 'ambiguous') : reading;
  }

  function readDistance(distance: Distance): Reading<string> {
    if (isOfClock(distance.span)) return readClock(distance);
    if (distance.span === 'weekday') return readWeekday(distance);
    const day = dayFrom(today(), distance);
    if (!day) return farYear();
    // A format of months or years takes as much of the day as it holds.
    for (const length of distance.rest.trim() ? [] : [10, 7, 4]) {
      const reading = inner.fromPlain?.(day.slice(0, length));
      if (reading?.ok) return reading;
    }
    // With its T, a date is ISO in every locale. The rest is a time, which is the inner format's to read.
    return inner.parse(`${day}T ${distance.rest}`);
  }

  const withYear = (text: string) => (text.length > LONGEST ? undefined : readYearless(text, today, inner));

  function parse(text: string, added?: readonly number[]): Reading<string> {
    const plain = inner.parse(text, added);
    if (plain.ok) return plain;
    // Digits alone, as in 0309, are on their way to a year. So is a date whose year has just been deleted.
    const isDigits = !!added && /^\p{Nd}*$/u.test(enteredText({ text, added }));
    const [simple, yearless] = [candidate(text), isDigits ? undefined : withYear(text)];
    const found = simple ? words().find(simple) : undefined;
    if (found === 'ambiguous') return unreadable('ambiguous');
    const reading = found ? readDistance(found) : plain;
    // The Spanish "mar 9" is 9 March, or Tuesday at nine.
    if (yearless) return reading.ok ? unreadable('ambiguous') : yearless;
    if (!simple) return plain;
    return !reading.ok && reading.code === 'syntax' && words().isBegun(simple)
      ? unreadable('incomplete')
      : reading;
  }

  const isRelative = (text: string): boolean => {
    const simple = candidate(text);
    return !!simple && (!!words().find(simple) || words().isBegun(simple)) && !inner.parse(text).ok;
  };

  function shape(change: Change, added: readonly number[]): Draft | null {
    const [left, right] = enteredAround(change, added);
    // The space of "3 days ago" was shown as a separator.
    const start =
      (/^\p{L}/u.test(change.insert) ? left.replace(/^(\p{Nd}+)[/.-] ?$/u, '$1 ') : left) + change.insert;
    if (isRelative(start + right) && !inner.parse(proposedText(change)).ok) return unshaped(start, right);
    return inner.shape!(change, added);
  }

  return Object.freeze<Format<string>>({
    ...inner,
    recipe: inner.recipe && ['relativeDates', inner.recipe, options],
    inputMode: 'text',
    parse,
    shape: inner.shape && shape,
    isFormula: (text) =>
      isRelative(text) || (!inner.parse(text).ok && !!withYear(text)) || !!inner.isFormula?.(text),
    ...(inner.step && {
      step(value, count, context) {
        const fromToday: DateStepContext = value === null ? { ...context, today: today() } : context;
        return inner.step!(value, count, fromToday);
      },
    }),
    ...(inner.localize && { localize: (locale) => relativeDates(inner.localize!(locale), options) }),
  });
}
