import { NOTHING_ADDED, type Shaped } from '../../text/draft.js';
import { wrongOption } from '../../messages/mistakes.js';
import {
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Problem,
  type Reading,
} from '../format.js';
import type { CalendarName } from './calendar.js';
import { hasUnit, isTwelveHour, isWordy, split, type Layout } from './layout.js';
import {
  compareMoments,
  DATE_UNITS,
  fromIso,
  TIME_UNITS,
  toIso,
  type Moment,
  type NumericUnit,
} from './moment.js';
import { readFreely } from './read-free.js';
import { resolve, statementOf, type Dialect } from './read.js';
import { LONGEST, shapeDate } from './shape.js';
import { carryInPart, stepMoment } from './step.js';
import { learnVocabulary, type Vocabulary } from './vocabulary.js';
import { write } from './write.js';
import { yearsFor } from './years.js';

/** The options of every date and time format. */
export interface CalendarOptions extends FormatOptions {
  readonly locale?: string | undefined;
  /** The calendar that is shown and typed. The default is the locale's. Values are always Gregorian. */
  readonly calendar?: CalendarName | undefined;
  readonly numberingSystem?: string | undefined;
  /** The first of the hundred Gregorian years that two digits can mean. The default is 80 years ago. */
  readonly twoDigitYearStart?: number | undefined;
}

/** Its day cannot be a month, and its hour is in the afternoon. */
const EXAMPLE: Moment = { year: 2026, month: 12, day: 31, hour: 13, minute: 45, second: 30, fraction: 0 };

/** Whether the parts add up to a value. `MMMM d` does not, and can only show one. */
function isWhole(has: (unit: NumericUnit) => boolean): boolean {
  const unbroken = (units: readonly NumericUnit[]) =>
    units.every((unit, at) => !at || !has(unit) || has(units[at - 1]!));
  return has('year')
    ? unbroken([...DATE_UNITS, ...TIME_UNITS])
    : !DATE_UNITS.some(has) && has('hour') && unbroken(TIME_UNITS);
}

/** The format behind `date`, `time`, `dateTime` and `datePattern`. */
export function dateFormat(
  layout: Layout,
  { twoDigitYearStart: start, live }: CalendarOptions,
  origin: Required<Pick<Format<string>, 'localize' | 'recipe'>>,
): Format<string> {
  if (start !== undefined && !(Number.isInteger(start) && start >= 1000 && start <= 9900))
    wrongOption('twoDigitYearStart', 'a year such as 1950', start);
  const has = (unit: NumericUnit) => hasUnit(layout, unit);
  const years = yearsFor(layout, start);
  const whole = isWhole(has);
  const exampleValue = toIso({ ...EXAMPLE, second: has('second') ? EXAMPLE.second : 0 }, has);

  function wrongKind(value: unknown): never {
    throw new TypeError(
      `Expected an ISO string with no zone, such as "${exampleValue}", got ${String(value)}.`,
    );
  }
  function toMoment(value: unknown): Moment {
    const moment = typeof value === 'string' && fromIso(value);
    if (moment) return moment;
    return wrongKind(value);
  }
  /** Whether a value is of this format's kind. A time may give its seconds or leave them out. */
  const suits = (value: string) => {
    const outline = (iso: string) => iso.replace(/:.*/, ':').replace(/\d/g, '0');
    return value.length <= LONGEST && outline(value) === outline(exampleValue) && !!fromIso(value);
  };

  const draft = (value: string): Shaped =>
    write(toMoment(value), layout, years) ?? { text: value, added: NOTHING_ADDED };
  const example = write(EXAMPLE, layout, years)!.text;
  let vocabulary: Vocabulary | undefined;
  const dialect: Dialect = {
    layout,
    years,
    example,
    vocabulary: () => (vocabulary ??= learnVocabulary(layout)),
  };

  function read(entered: string): Moment | Problem {
    const text = entered.length > LONGEST ? entered.trim() : entered;
    if (text.length > LONGEST) return unreadable('tooLong');
    if (!whole) return unreadable('syntax', 'This field cannot be edited.');
    const cells = split(text, layout) ?? split(text.trim(), layout);
    const said = cells ? statementOf(cells, layout) : readFreely(text, dialect);
    return 'ok' in said ? said : resolve(said, dialect);
  }
  function parse(text: string): Reading<string> {
    const moment = read(text);
    return 'ok' in moment ? moment : readable(toIso(moment, has));
  }

  const wordy = isWordy(layout);
  return withLive<string>(
    {
      example,
      ...origin,
      messages: { tooLow: 'Enter {min} or later.', tooHigh: 'Enter {max} or earlier.' },
      format: (value) => draft(value).text,
      parse,
      ...(!wordy && { draft, shape: (change, added) => shapeDate(change, added, dialect, { parse, draft }) }),
      carry: (before, text) => carryInPart(before, text, layout, read),
      adopt(value) {
        if (!whole)
          throw new TypeError('It leaves out parts of a value, so it can only be a "displayFormat".');
        if (typeof value === 'string' && suits(value)) return value;
        return wrongKind(value);
      },
      compare: (a, b) => (a === b ? 0 : compareMoments(toMoment(a), toMoment(b))),
      step(value, count, context) {
        const moment = whole
          ? stepMoment(value === null ? undefined : toMoment(value), count, context, layout, read)
          : undefined;
        return moment && toIso(moment, has);
      },
      toPlain: (value) => value,
      fromPlain: (text) => (suits(text) ? readable(text) : unreadable('syntax')),
      inputMode: wordy || (has('hour') && isTwelveHour(layout)) || live === false ? 'text' : 'numeric',
    },
    live,
  );
}
