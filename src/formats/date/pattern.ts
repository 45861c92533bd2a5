import type { Format } from '../format.js';
import { patternError } from '../pattern-error.js';
import { cachedFromIntl } from '../cache.js';
import { warnOfUnknown } from '../unknown-options.js';
import { CALENDAR_OPTIONS, dateFormat, type CalendarOptions } from './engine.js';
import { formatterFor, namesOf, partAt, resolveLocale, samples } from './intl.js';
import { abuts, arrange, type Layout, type Part, type Unit } from './layout.js';
import { hasNamedMonth } from './order.js';

/**
 * The options of `datePattern`: `locale`, `calendar`, `numberingSystem`, `twoDigitYearStart`, `likelyYears` and
 * `live`, as in `DateOptions`.
 */
export type DatePatternOptions = CalendarOptions;

const UNITS: Readonly<Record<string, Unit>> = {
  y: 'year',
  M: 'month',
  L: 'month',
  d: 'day',
  E: 'weekday',
  a: 'period',
  H: 'hour',
  k: 'hour',
  K: 'hour',
  h: 'hour',
  m: 'minute',
  s: 'second',
  S: 'fraction',
};
const CYCLES: Readonly<Record<string, Layout['hourCycle']>> = { H: 'h23', k: 'h24', K: 'h11', h: 'h12' };

/** A doubled quote, a quoted text, a run of one letter, or any other character. */
const TOKEN = /''|'((?:[^']|'')*)('?)|([a-zA-Z])\3*|[^]/g;
const LONGEST_PATTERN = 100;

function whyNot(letter: string): string {
  if ('zZX'.includes(letter)) return `values have no time zone, so remove "${letter}"`;
  if (letter === 'Y') return '"Y" is the year of a numbered week; write "y" for the year';
  if (letter === 'D') return '"D" is the day of the year; write "d" for the day of the month';
  if ('wWFu'.includes(letter)) return `"${letter}" counts weeks or their days, which is not supported`;
  return `"${letter}" is not a pattern letter; put literal letters in single quotes`;
}

function parsePattern(pattern: string, options: DatePatternOptions): Layout {
  const fail = (position: number, problem: string) =>
    patternError('date pattern', pattern, position, problem);
  if (pattern.length > LONGEST_PATTERN) fail(LONGEST_PATTERN, `use at most ${LONGEST_PATTERN} characters`);
  const base = resolveLocale(options);
  const { locale, calendar } = base;
  const { numberingSystem } = options;
  const intl = (asked: Intl.DateTimeFormatOptions) =>
    formatterFor(locale, { ...asked, calendar, numberingSystem });
  const pieces: (Part | string)[] = [];
  const seen = new Set<Unit>();
  let hourCycle: Layout['hourCycle'] = 'h23';

  function partFor(letter: string, unit: Unit, count: number): Part {
    const style = count > 3 ? 'long' : 'short';
    if (unit === 'period')
      return {
        unit,
        width: 0,
        names: namesOf(intl({ hour: 'numeric', hourCycle: 'h12' }), 'dayPeriod', calendar),
      };
    if (unit === 'weekday')
      return { unit, width: 0, names: namesOf(intl({ weekday: style }), unit, calendar) };
    if (unit === 'month' && count > 2) {
      // Beside a day, many languages inflect the month. Some write a number there, and have names only alone.
      const inflected = letter === 'M' && /d/.test(pattern.replace(/'.*?'/g, ''));
      const names = namesOf(intl({ month: style, day: 'numeric' }), unit, calendar);
      if (inflected && /\p{L}/u.test(names[0]!)) return { unit, width: 0, names };
      const alone = intl({ month: style });
      return { unit, width: 0, names: samples(unit, calendar).map((time) => alone.format(time)) };
    }
    return {
      unit,
      width: unit === 'fraction' ? 3 : unit === 'year' ? (count === 2 ? 2 : 4) : Math.min(count, 2),
    };
  }

  for (const { 0: token, 1: quoted, 2: closed, 3: letter, index } of pattern.matchAll(TOKEN)) {
    if (quoted !== undefined && !closed) fail(index, 'the quote is never closed');
    if (letter === 'G') pieces.push(partAt(intl({ era: token.length > 3 ? 'long' : 'short' }), 'era'));
    else if (letter) {
      const unit = UNITS[letter] ?? fail(index, whyNot(letter));
      if (seen.has(unit)) fail(index, `the ${unit} is given twice`);
      seen.add(unit);
      hourCycle = CYCLES[letter] ?? hourCycle;
      pieces.push(partFor(letter, unit, token.length));
    } else if (/^'?\p{Nd}/u.test(token) && typeof pieces.at(-1) === 'object')
      fail(index, 'a literal digit would run into the part before it');
    else pieces.push((quoted ?? token).replace(/''/g, "'"));
  }
  if (!seen.size) fail(0, 'there is no part, such as "yyyy" or "HH"');
  const arranged = arrange(pieces);
  // With nothing between two numbers, only their widths tell them apart.
  const parts = arranged.parts.map((part, at) =>
    abuts(arranged, at) && part.width === 1 ? { ...part, width: 2 } : part,
  );
  const layout = { ...base, ...arranged, parts, hourCycle };
  // A pattern in digits gives the order that an unknown locale does not.
  return { ...layout, isGuess: base.isGuess && hasNamedMonth(layout) };
}

/** A date, a time or both, from the letters of Java's `SimpleDateFormat`. The parts decide the kind of value. */
export function datePattern(pattern: string, given: DatePatternOptions = {}): Format<string> {
  warnOfUnknown('datePattern', given, CALENDAR_OPTIONS);
  if (typeof pattern !== 'string')
    throw new TypeError(`datePattern() needs a pattern such as "yyyy-MM-dd", got ${String(pattern)}.`);
  return cachedFromIntl(['datePattern', pattern, given], () => {
    const options = { ...given };
    const localize = (locale: string) => datePattern(pattern, { ...options, locale });
    return dateFormat(parsePattern(pattern, options), options, {
      localize,
      recipe: ['datePattern', pattern, options],
    });
  });
}
