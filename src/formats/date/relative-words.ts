import { formatterFor, namesOf } from './intl.js';
import { simplify } from './vocabulary.js';

export const SPANS = ['day', 'week', 'month', 'year'] as const;
const CLOCK_SPANS = ['hour', 'minute'] as const;
export type Span = (typeof SPANS | typeof CLOCK_SPANS)[number] | 'weekday';

export const isOfClock = (span: Span): boolean => span === 'hour' || span === 'minute';

/** A way of saying how far a day is from today. */
interface Saying {
  /** Simplified, with `#` for its number if it has one. */
  readonly spelling: string;
  readonly span: Span;
  /** The number of spans, the sign of the number in the text, or a weekday's place from Monday. */
  readonly count: number;
}

/** A distance from today, and what else its text holds. */
export interface Distance {
  readonly span: Span;
  readonly count: number;
  readonly rest: string;
}

export interface RelativeWords {
  /** The distance that a text starts or ends with. It is `ambiguous` if its words stand for two. */
  find(text: string): Distance | 'ambiguous' | undefined;
  /** Whether a text is one that more keys could make a distance. */
  isBegun(text: string): boolean;
}

/** One number for each plural form that a language may have. */
const COUNTS = [1, 2, 3, 5, 7, 11, 21, 100];
/** A lone letter between spaces, as in "+3 à 9h", is no span. */
const SIGNED = /^([+-]) ?(\d+)(?![\d./:-])(?:(?! \p{L} ) ?(\p{L}[\p{L}\p{M}]*))?/u;

/** Numbers become `#`, and all that is neither a number nor a letter goes. */
const outline = (text: string): string => text.replace(/\d+/g, '#').replace(/[^#\p{L}\p{M}]/gu, '');

function sayingsOf(locale: string | undefined): Saying[] {
  return (['long', 'short'] as const).flatMap((style) => {
    const [named, counted] = (['auto', 'always'] as const).map(
      (numeric) => new Intl.RelativeTimeFormat(locale, { style, numeric }),
    );
    const now: Saying = { spelling: outline(simplify(named!.format(0, 'second'))), span: 'minute', count: 0 };
    const sayings = [...SPANS, ...CLOCK_SPANS].flatMap((span) => {
      const say = (format: Intl.RelativeTimeFormat, count: number): Saying => {
        const text = simplify(format.format(count, span));
        return { spelling: outline(text), span, count: /\d/.test(text) ? Math.sign(count) : count };
      };
      return [
        ...(isOfClock(span) ? [] : [-2, -1, 0, 1, 2]).map((count) => say(named!, count)),
        ...COUNTS.flatMap((count) => [say(counted!, count), say(counted!, -count)]),
      ];
    });
    return [...sayings, now];
  });
}

function weekdaysOf(locale: string | undefined): Saying[] {
  return (['long', 'short'] as const).flatMap((weekday) =>
    namesOf(formatterFor(locale, { weekday }), 'weekday', 'gregory').map((name, count) => ({
      spelling: simplify(name).replace(/[^\p{L}\p{M}\d]/gu, ''),
      span: 'weekday' as const,
      count,
    })),
  );
}

/** Finds a spelling at either end of a text, whatever spaces and hyphens it has been given. */
function patternFor(spelling: string, span: Span): RegExp {
  const body = [...spelling].map((each) => (each === '#' ? '(\\d+)' : each)).join('[ \'"-]?');
  // The 日 that ends 3月9日 is not Sunday.
  if (span === 'weekday') return new RegExp(`^${body}(?![a-z])`, 'u');
  return new RegExp(`^${body}(?![a-z${spelling.endsWith('#') ? '\\d' : ''}])|(?<![a-z\\d])${body}$`, 'u');
}

/** Learns a locale's words for days near today, and the English ones. Where they clash, the locale's stand. */
export function learnRelativeWords(locale: string | undefined): RelativeWords {
  const meanings = new Map<string, Saying[]>();
  for (const sayings of [sayingsOf(locale), weekdaysOf(locale), sayingsOf('en'), weekdaysOf('en')]) {
    const taken = new Set(meanings.keys());
    // Where Intl has no words for a language, it writes "+3 d", which is read by its sign.
    for (const saying of sayings.filter(
      ({ spelling }) => !taken.has(spelling) && !/^#([dwmyh]|min)$/.test(spelling),
    ))
      meanings.set(saying.spelling, [...(meanings.get(saying.spelling) ?? []), saying]);
  }
  const patterns = [...meanings]
    .sort(([a], [b]) => b.length - a.length)
    .map(([spelling, sayings]) => ({ pattern: patternFor(spelling, sayings[0]!.span), sayings }));
  const spanNames = [locale, 'en'].flatMap((each) =>
    [...SPANS, ...CLOCK_SPANS].flatMap((span) => {
      const units = new Intl.NumberFormat(each, { style: 'unit', unit: span, unitDisplay: 'long' });
      const names = COUNTS.map((count) => outline(simplify(units.format(count))).replace('#', ''));
      return [
        ...names,
        simplify(
          new Intl.DisplayNames(each, { type: 'dateTimeField' }).of(span === 'week' ? 'weekOfYear' : span)!,
        ),
      ].map((name) => ({ name, span }));
    }),
  );

  function findSigned(
    [whole, sign, digits, word]: RegExpExecArray,
    text: string,
  ): ReturnType<RelativeWords['find']> {
    const named = spanNames.filter(({ name }) => word && name.startsWith(word)).map(({ span }) => span);
    // The m of +2m is a month.
    const spans = new Set(named.every(isOfClock) ? named : named.filter((span) => !isOfClock(span)));
    const [span = 'day'] = spans;
    // A word that is no span, such as the "at" of "+3 at 9:30", is left for the date's own reader.
    const rest = (spans.size ? '' : (word ?? '')) + text.slice(whole.length);
    return spans.size > 1 ? 'ambiguous' : { span, count: Number(sign! + digits!), rest };
  }

  return {
    find(text) {
      const signed = SIGNED.exec(text);
      if (signed) return findSigned(signed, text);
      for (const { pattern, sayings } of patterns) {
        const found = pattern.exec(text);
        if (!found) continue;
        const { span, count } = sayings[0]!;
        // Hindi has one word for yesterday and tomorrow.
        if (sayings.some((other) => other.span !== span || other.count !== count)) return 'ambiguous';
        return { span, count: count * Number(found[1] ?? found[2] ?? 1), rest: text.replace(pattern, '') };
      }
      return undefined;
    },
    isBegun(text) {
      const start = outline(text);
      if (/^[+-]/.test(text) || !/\p{L}/u.test(start)) return /^[+-]$/.test(text);
      return [...meanings.keys()].some((spelling) => spelling.startsWith(start));
    },
  };
}
