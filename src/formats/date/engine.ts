import type { Change } from '../../text/change.js';
import { NOTHING_ADDED, unshaped, type Draft, type Shaped } from '../../text/draft.js';
import { normalise } from '../../text/normalise.js';
import { DATES } from '../../messages/english/dates.js';
import { phrase } from '../../messages/phrase.js';
import { messagesFrom } from '../../messages/say.js';
import { readable, unreadable, withLive, type Format, type FormatOptions, type Reading } from '../format.js';
import { weekdayOf, type CalendarName } from './calendar.js';
import { hintFor } from './hint.js';
import { hasUnit, indexOfUnit, isTwelveHour, isWordy, split, type Layout } from './layout.js';
import {
  compareMoments,
  DATE_UNITS,
  fromIso,
  TIME_UNITS,
  toIso,
  type Moment,
  type NumericUnit,
} from './moment.js';
import { dialectOf, EXAMPLE, LONGEST, read } from './reader.js';
import { partsIn } from './parts.js';
import { finerLayouts, finerSeparator } from './seconds.js';
import { shapeDate } from './shape.js';
import { problem, type Dialect } from './statement.js';
import { carryInPart, stepMoment, unitAt } from './step.js';
import { ownWeekday, shapeAroundWeekday, withWeekday } from './weekday.js';
import { write } from './write.js';
import { yearsFor, type YearOptions } from './years.js';

/** The options of every date and time format. */
export interface CalendarOptions extends FormatOptions, YearOptions {
  /** Gives the order, separators, names, digits, clock and calendar. The default is the runtime's. */
  readonly locale?: string | undefined;
  /** The calendar that is shown and typed. The default is the locale's. Values are always Gregorian. */
  readonly calendar?: CalendarName | undefined;
  /** The digits that are shown. Any script's can be typed. The default is the locale's. */
  readonly numberingSystem?: string | undefined;
}

export const CALENDAR_OPTIONS = 'locale calendar numberingSystem twoDigitYearStart likelyYears';

/** Whether the parts add up to a value. `MMMM d` does not, and can only show one. */
function isWhole(has: (unit: NumericUnit) => boolean): boolean {
  const unbroken = (units: readonly NumericUnit[]) =>
    units.every((unit, at) => !at || !has(unit) || has(units[at - 1]!));
  return has('year')
    ? unbroken([...DATE_UNITS, ...TIME_UNITS])
    : !DATE_UNITS.some(has) && has('hour') && unbroken(TIME_UNITS);
}

/** A text whose year comes last, with the year first and its other two numbers either way round. */
const inBothOrders = (text: string): string[] =>
  ['$3-$1-$2', '$3-$2-$1'].map((order) =>
    normalise(text)
      .replace(/\b\d\b/g, '0$&')
      .replace(/^(\d\d)\D+(\d\d)\D+(\d{4})/, order),
  );

/** The format behind `date`, `time`, `dateTime` and `datePattern`. */
export function dateFormat(
  layout: Layout,
  options: CalendarOptions,
  origin: Required<Pick<Format<string>, 'localize' | 'recipe'>>,
): Format<string> {
  const { live, locale } = options;
  const has = (unit: NumericUnit) => hasUnit(layout, unit);
  const years = yearsFor(layout, options);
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

  const wordy = isWordy(layout);
  const weekdays = layout.parts[indexOfUnit(layout, 'weekday')]?.names;
  const own = dialectOf(layout, years);
  const finer = wordy ? [] : finerLayouts(layout).map((each) => dialectOf(each, years));
  /** The dialect that a text is in. Given `added`, seconds count only if it was the field that showed them. */
  const dialectFor = (text: string, added?: readonly number[]): Dialect =>
    finer.find((each) => {
      const offset = finerSeparator(text, each.layout);
      return offset !== undefined && (!added || added.includes(offset));
    }) ?? own;

  const spell = (value: string, dialect: Dialect): Shaped =>
    write(toMoment(value), dialect.layout, years) ?? { text: value, added: NOTHING_ADDED };
  function draft(value: string): Shaped {
    const { second, fraction } = toMoment(value);
    return spell(value, (fraction ? finer.at(-1) : second && !has('second') ? finer[0] : own) ?? own);
  }
  function parseIn(dialect: Dialect, text: string, added = NOTHING_ADDED): Reading<string> {
    const marks = {
      shaped: !wordy && added.length > 0,
      anyWeekday: !!weekdays && !!ownWeekday({ text, added }, weekdays),
    };
    const found = whole ? read(text, dialect, marks) : problem('syntax', 'date.displayOnly', own);
    return 'ok' in found ? found : readable(toIso(found, has), found.doubtful ? 'ambiguous' : undefined);
  }
  function shape(change: Change, added: readonly number[]): Draft | null {
    const { before, from, to } = change;
    const dialect = from || to < before.text.length ? dialectFor(before.text, added) : own;
    return shapeDate(change, added, dialect, { parse: (text) => parseIn(dialect, text), draft });
  }
  const weekdayIn = (value: string) => weekdays![weekdayOf(toMoment(value))]!;
  const aroundWeekday = {
    draft(value: string): Shaped {
      const { text } = spell(value, own);
      const cell = split(text, layout)?.[indexOfUnit(layout, 'weekday')];
      return cell ? withWeekday(text, cell.from, cell.text) : unshaped(text);
    },
    shape: (change: Change, added: readonly number[]) =>
      shapeAroundWeekday(change, added, weekdays!, (shaped) => {
        const reading = parseIn(own, shaped.text, shaped.added);
        return reading.ok ? weekdayIn(reading.value!) : undefined;
      }),
  };

  return withLive<string>(
    {
      example: own.example,
      ...origin,
      messages: messagesFrom({
        tooLow: phrase(DATES, 'date.tooLow'),
        tooHigh: phrase(DATES, 'date.tooHigh'),
      }),
      locale,
      hint: (language) => hintFor(layout, language),
      format: (value) => spell(value, own).text,
      parse: (text, added = NOTHING_ADDED) => parseIn(dialectFor(text, added), text, added),
      ...(wordy ? weekdays && aroundWeekday : { draft, shape }),
      disambiguate: inBothOrders,
      singleLine: true,
      partRanges: (text) => partsIn(text, dialectFor(text).layout),
      carry: (before, text) => carryInPart(before, text, dialectFor(text)),
      adopt(value) {
        if (!whole)
          throw new TypeError('It leaves out parts of a value, so it can only be a "displayFormat".');
        if (typeof value === 'string' && suits(value)) return value;
        return wrongKind(value);
      },
      compare: (a, b) => (a === b ? 0 : compareMoments(toMoment(a), toMoment(b))),
      step(value, count, context) {
        if (!whole) return undefined;
        const unit = unitAt(context, dialectFor(context.text));
        const moment = stepMoment(value === null ? undefined : toMoment(value), count, unit, context, layout);
        return moment && toIso(moment, has);
      },
      toPlain: (value) => value,
      fromPlain: (text) => (suits(text) ? readable(text) : unreadable('syntax')),
      inputMode: wordy || (has('hour') && isTwelveHour(layout)) || live === false ? 'text' : 'numeric',
    },
    live,
  );
}
