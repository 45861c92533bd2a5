import { DATES } from '../../messages/english/dates.js';
import { wrongOption } from '../../messages/mistakes.js';
import { phrase } from '../../messages/phrase.js';
import { proposedText, type Change } from '../../text/change.js';
import { enteredAround, unshaped, type Draft } from '../../text/draft.js';
import { checkFormat, unreadable, type Format, type Reading } from '../format.js';
import { dayAt, dayNumber, today as localDay } from './calendar.js';
import { DATE_UNITS, fromIso, toIso, type Moment } from './moment.js';
import { LONGEST } from './reader.js';
import { learnRelativeWords, type Distance, type RelativeWords } from './relative-words.js';
import { addMonths, type DateStepContext } from './step.js';
import { simplify } from './vocabulary.js';

export interface RelativeDatesOptions {
  /** Gives the person's own day, as in `2026-03-09`. The default is that of the local clock. */
  readonly today?: (() => string) | undefined;
}

const TODAY = 'a function that gives a day such as "2026-03-09"';
const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;

/** The day at a distance from another, in ISO form, if a value can hold it. */
function dayFrom(start: Moment, { span, count }: Distance): string | undefined {
  const day =
    span === 'day' || span === 'week'
      ? dayAt(dayNumber(start) + count * (span === 'week' ? 7 : 1))
      : addMonths(start, count * (span === 'year' ? 12 : 1), 'gregory');
  return day && toIso({ ...start, ...day }, (unit) => DATE_UNITS.some((each) => each === unit));
}

/** A format of dates that also reads "tomorrow" and "in 3 days" in its locale, and `+3` and `-2w`. */
export function relativeDates(inner: Format<string>, options?: RelativeDatesOptions): Format<string> {
  checkFormat(inner);
  const given = options?.today;
  if (given !== undefined && typeof given !== 'function') wrongOption('today', TODAY, given);
  let learned: RelativeWords | undefined;
  const words = () => (learned ??= learnRelativeWords(inner.locale));

  function today(): Moment {
    if (!given) return { ...fromIso('00:00')!, ...localDay() };
    const day = given();
    return (DAY_ONLY.test(day) && fromIso(day)) || wrongOption('today', TODAY, day);
  }

  /** A text as the words are matched against it. One with no letter and no sign has no need of them. */
  function candidate(text: string): string {
    const simple = text.length > LONGEST ? '' : simplify(text);
    return /^[+-]|\p{L}/u.test(simple) ? simple : '';
  }

  function readDistance(distance: Distance): Reading<string> {
    const day = dayFrom(today(), distance);
    if (!day) return unreadable('syntax', phrase(DATES, 'date.farYear', { example: inner.example }));
    // A format of months or years takes as much of the day as it holds.
    for (const length of distance.rest.trim() ? [] : [10, 7, 4]) {
      const reading = inner.fromPlain?.(day.slice(0, length));
      if (reading?.ok) return reading;
    }
    // With its T, a date is ISO in every locale. The rest is a time, which is the inner format's to read.
    return inner.parse(`${day}T ${distance.rest}`);
  }

  function parse(text: string, added?: readonly number[]): Reading<string> {
    const plain = inner.parse(text, added);
    const simple = !plain.ok && candidate(text);
    if (!simple) return plain;
    const found = words().find(simple);
    if (found === 'ambiguous') return unreadable('ambiguous');
    const reading = found ? readDistance(found) : plain;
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
    isFormula: (text) => isRelative(text) || !!inner.isFormula?.(text),
    ...(inner.step && {
      step(value, count, context) {
        const fromToday: DateStepContext = value === null ? { ...context, today: today() } : context;
        return inner.step!(value, count, fromToday);
      },
    }),
    ...(inner.localize && { localize: (locale) => relativeDates(inner.localize!(locale), options) }),
  });
}
