import { unreadable, type Problem } from '../format.js';
import { normalise } from '../../text/normalise.js';
import { beginsEra, readEra } from './era.js';
import { isMisread, isOfTime, labelledIn, type Labelled } from './labels.js';
import { hasUnit, indexOfUnit, type Layout } from './layout.js';
import { writtenOrder } from './order.js';
import { readNamedDate, readNumericDate, type Form } from './read-date.js';
import { problem, type Dialect, type Statement } from './statement.js';
import { simplify, type Word } from './vocabulary.js';

// Reads a date or a time that is not in the format's own spelling. Every letter and digit has to be accounted for.

const ZONE =
  /\b(?:utc|gmt)\b|\d ?z$|(?:\d:\d\d(?:[.,]\d+)?|\dt\d{4,6})(?: ?[ap] ?m)?(?: ?[+-]\d\d?(?::?\d\d)?$| (?![ap] ?m)(?:[a-z]{1,2}[sd]t|[cew]et)$)/;
const STAMP = /^(\d{4})-?(\d\d)-?(\d\d)t(\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?$/;
const CLOCK = /(?<![\d:])(\d\d?) ?: ?(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?(?![\d:])/;
const ISO_START = /^\d{4}-\d\d?(?:-\d\d?)?(?![\d-])/;
/** What may stand between the numbers. An underscore is where a word was. */
const PUNCTUATION = /^[\d _,./\-:()'،、。，፣·་⹁]*$/;

/** What the words of a text say, and the rest of it. */
interface Wording {
  readonly rest: string;
  readonly said: Statement;
  readonly month?: Word | undefined;
  /** A word says that a number alone is an hour. */
  readonly sharp?: boolean;
  readonly labelled: readonly Labelled[];
  /** Two numbers stand together on one side of the month, as in `9-12 March`. */
  readonly paired?: boolean;
}

/** Whether the month, which is word number `at`, has a range or a list of days beside it. `Mar-9-26` has none. */
function isPaired(rest: string, at: number): boolean {
  const pieces = rest.split('_');
  const [before, after] = [pieces.slice(0, at + 1).join('_'), pieces.slice(at + 1).join('_')];
  return /\d[ .,/-]+\d\d?[ ._]*$/.test(before) || /^ ?\d\d?[ ._]*[-/] ?\d/.test(after);
}

/** Takes the words out of a text, and sorts out what they mean. */
function readWords(text: string, dialect: Dialect): Wording | Problem {
  if (!/\p{L}/u.test(text))
    return PUNCTUATION.test(text) ? { rest: text, said: {}, labelled: [] } : unreadable('syntax');
  const vocabulary = dialect.vocabulary();
  const written: string[] = [];
  const rest = text.replace(vocabulary.words, (word) => (written.push(word), '_'));
  const found = written.map(vocabulary.meaning);
  const words = found.filter((word) => word !== undefined);
  if (words.length < found.length || !PUNCTUATION.test(rest)) return unreadable('syntax');
  const month =
    words.findLast((word) => word.month && word.weekday === undefined) ??
    words.findLast((word) => word.month);
  if (month) words.splice(words.lastIndexOf(month), 1);
  const weekdays = words.filter((word) => (word.weekday ?? word.month) !== undefined);
  const periods = words.filter((word) => (word.period ?? word.hours) !== undefined);
  if (weekdays.length > 1 || periods.length > 1 || weekdays.some((word) => word.weekday === undefined))
    return unreadable('syntax');
  const calendar = words.find((word) => word.calendar && !word.month)?.calendar;
  return {
    rest,
    month,
    said: {
      weekday: weekdays[0]?.weekday,
      period: periods[0]?.period,
      hours: periods[0]?.hours,
      ...(calendar && { calendar, certain: true }),
    },
    sharp: !!periods[0] || words.some((word) => word.sharp),
    labelled: labelledIn(rest, written.map(vocabulary.label)),
    paired: !!month && isPaired(rest, found.lastIndexOf(month)),
  };
}

/** A time with no colon: `9 pm`, `930`, `13.05`, `13 h 05`, `15時`, `noon`. */
function readClock(numbers: readonly string[], { said, sharp }: Wording): Statement | Problem {
  const [first = ''] = numbers;
  const run = numbers.length === 1 ? /^(\d\d?)(\d\d)(\d\d)?$/.exec(first) : null;
  const [hour = said.hours?.length === 1 ? String(said.hours[0]) : undefined, minute, second] = run
    ? run.slice(1)
    : numbers;
  if (numbers.length > 3 || (!run && numbers.some((digits) => digits.length > 2)))
    return unreadable('syntax');
  // 13053 is 1:30:53, or the start of 13:05:30.
  const doubtful = !sharp && /^([01]\d|2[0-3])[0-5]\d[0-5]$/.test(first);
  return { hour, minute: minute ?? (sharp ? '00' : undefined), second, doubtful };
}

const isTimeFirst = (form: Form, layout: Layout): boolean =>
  !form && hasUnit(layout, 'hour') && indexOfUnit(layout, 'hour') < indexOfUnit(layout, 'day');

/** Takes the numbers of a time with no colon out of a text's numbers, which leaves those of the date. */
function takeClock(numbers: string[], wording: Wording, form: Form, layout: Layout): Statement | Problem {
  const dated = hasUnit(layout, 'year');
  const timeFirst = isTimeFirst(form, layout);
  // A date of eight digits may run straight into its time.
  const joined =
    dated && !timeFirst && (wording.sharp ? /^(\d{8})(\d{1,4})$/ : /^(\d{8})(\d{4})$/).exec(numbers.join());
  if (joined) numbers.splice(0, 1, ...joined.slice(1));
  const inRun = (timeFirst ? numbers.at(-1) : numbers[0])?.length ?? 0;
  const forDate = !dated ? 0 : wording.month ? 2 : inRun > 4 ? 1 : 3;
  const taken = timeFirst ? numbers.splice(0, numbers.length - forDate) : numbers.splice(forDate);
  const time = readClock(taken, wording);
  // A range, a date or a decimal is not a time: 9-10, 3/9, 9,5. The comma of 9,30 is the numeric keypad's only mark.
  const spelling = new RegExp(taken.join('(?:[ ._]+|,(?=\\d\\d))'));
  if (!('ok' in time) && taken.length > 1 && !spelling.test(wording.rest))
    return unreadable(/^\d\d?,\d$/.test(wording.rest) ? 'incomplete' : 'syntax');
  return time;
}

/** Whether the date has been left a number that the words give to a time, as the 10 of `March 9 at 10`. */
function borrowsHour(time: Statement, dateNumbers: number, wording: Wording, timeFirst: boolean): boolean {
  if (wording.sharp && !time.hour) return true;
  const first = timeFirst ? wording.rest.split(/\d+/).length - 1 - dateNumbers : 0;
  return wording.labelled.some(
    (each) => isOfTime(each) && each.index >= first && each.index < first + dateNumbers,
  );
}

/** Holds what has been read against the words that label its numbers. */
function checkLabels(said: Statement, { labelled }: Wording): Statement | Problem {
  if (labelled.some((each) => isMisread(each, said))) return unreadable('syntax');
  return { ...said, finished: labelled.some(({ unit }) => unit === (said.second ? 'second' : 'minute')) };
}

function formOf(text: string): Form {
  const [iso] = ISO_START.exec(text) ?? [];
  if (iso) return /^t\b|^t\d/.test(text.slice(iso.length)) ? 'isoStamp' : 'isoDate';
  return /^\d+ ?[年년]/.test(text) ? 'yearFirst' : undefined;
}

function readParts(text: string, dialect: Dialect): Statement | Problem {
  const { layout } = dialect;
  const wording = text.startsWith('-') ? unreadable('syntax') : readWords(text, dialect);
  if ('ok' in wording) return wording;
  const { month, said } = wording;
  const form = formOf(text);
  const clock = CLOCK.exec(wording.rest);
  const rest = clock ? wording.rest.replace(CLOCK, '_') : wording.rest;
  if (rest.includes(':')) return unreadable(rest.endsWith(':') ? 'incomplete' : 'syntax');
  const numbers: string[] = rest.match(/\d+/g) ?? [];
  let time: Statement | Problem = {};
  if (clock) {
    const [, hour, minute, second, fraction] = clock;
    // 2026-03-09 09:30 is a database's time stamp, unless it may be the format's own spelling, unfinished.
    const stamp = /^\d{4}-\d\d?-\d\d?[ t]\d\d:/.test(text) && writtenOrder(layout)[0] !== 'year';
    time = { hour, minute, second, fraction, stamp };
  } else if (hasUnit(layout, 'hour') || wording.sharp) time = takeClock(numbers, wording, form, layout);
  if ('ok' in time) return time;
  if (!hasUnit(layout, 'year'))
    return checkLabels({ ...said, ...time, year: numbers[0], month: month && String(month.month) }, wording);

  const date = month ? readNamedDate(numbers, month, dialect) : readNumericDate(numbers, form, dialect);
  if ('ok' in date) return date;
  if (!clock && borrowsHour(time, numbers.length, wording, isTimeFirst(form, layout)))
    return unreadable('incomplete');
  const doubtful = date.doubtful || time.doubtful || (wording.paired && date.year?.length === 2);
  return checkLabels({ ...date, ...time, ...said, doubtful }, wording);
}

/** Whether a text reads as far as a last word that is only begun, such as the `Ma` of `9 March`. */
function endsInsideWord(text: string, dialect: Dialect): boolean {
  const { layout } = dialect;
  const dated = hasUnit(layout, 'year');
  if (dated && beginsEra(text, layout.locale)) return true;
  return [...text.matchAll(/\p{L}/gu)].some(
    ({ index }) =>
      dialect.vocabulary().isUnfinished(text.slice(index)) &&
      !/[a-z]/.test(text[index - 1] ?? '') &&
      !('ok' in readWords(text.slice(0, index), dialect)),
  );
}

export function readFreely(original: string, dialect: Dialect): Statement | Problem {
  const { layout } = dialect;
  const text = simplify(
    normalise(original).replace(/\P{ASCII}/gu, (character) => {
      const digit = layout.digits.indexOf(character);
      return digit < 0 ? character : String(digit);
    }),
  )
    // Half past, in Chinese, Japanese and Korean.
    .replace(/(?<=[時时点點시] ?)[半반]/, '30');
  if (ZONE.test(text)) return problem('ambiguous', 'date.zone', dialect);
  const stamp = STAMP.exec(text);
  if (stamp) {
    const [, year, month, day, hour, minute, second, fraction] = stamp;
    return { year, month, day, hour, minute, second, fraction, calendar: 'gregory', stamp: true };
  }
  const era = hasUnit(layout, 'year') ? readEra(text, layout.locale) : undefined;
  const said = readParts(era?.text ?? text, dialect);
  if (!('ok' in said)) return era ? { ...said, era: era.span, calendar: 'gregory' } : said;
  return said.code === 'syntax' && text && endsInsideWord(era?.text ?? text, dialect)
    ? unreadable('incomplete')
    : said;
}
