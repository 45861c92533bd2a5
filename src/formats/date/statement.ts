import { DATES } from '../../messages/english/dates.js';
import { phrase, type Slots } from '../../messages/phrase.js';
import { unreadable, type Problem } from '../format.js';
import type { CalendarName } from './calendar.js';
import type { Era } from './era.js';
import { inDigits, type Cell, type Layout } from './layout.js';
import type { NumericUnit } from './moment.js';
import type { Orders } from './order.js';
import type { Vocabulary } from './vocabulary.js';
import type { Years } from './years.js';

/** All that reading and shaping know of one format. */
export interface Dialect {
  readonly layout: Layout;
  readonly years: Years;
  readonly example: string;
  /** Learned on first use. */
  orders(): Orders;
  /** Learned on first use. A text with no letters needs none of it. */
  vocabulary(): Vocabulary;
}

/** What a text says, before any check that it exists. Numbers are the digits as written. */
export interface Statement extends Partial<Record<NumericUnit, string | undefined>> {
  weekday?: number | undefined;
  period?: number | undefined;
  /** The hours of a part of the day that the text names, such as the evening. */
  hours?: readonly number[] | undefined;
  /** The month is given by name. */
  named?: boolean | undefined;
  /** The calendar that the text's form or words point to. */
  calendar?: CalendarName | undefined;
  /** The text names its calendar, so its year is not in doubt. */
  certain?: boolean | undefined;
  /** The era that the year was counted in. */
  era?: Era | undefined;
  /** The text is a time stamp, whose hours run to 23 in any locale. */
  stamp?: boolean | undefined;
  /** The last number of the time has its own word, as in 15時5分, so no digit is still to come. */
  finished?: boolean | undefined;
  /** The text has another reading, though a less likely one. */
  doubtful?: boolean | undefined;
}

/** What the cells of a text in the layout's own spelling say. */
export function statementOf(cells: readonly Cell[], layout: Layout): Statement | Problem {
  const said: Statement = {};
  for (const [index, { text }] of cells.entries()) {
    const { unit, names } = layout.parts[index]!;
    if (!text) continue;
    const named = names?.indexOf(text);
    if (named === -1) return unreadable('incomplete');
    if (unit === 'weekday' || unit === 'period') said[unit] = named;
    else said[unit] = named === undefined ? text : String(named + 1);
  }
  return said;
}

type Key = keyof typeof DATES;

export const problem = (code: Problem['code'], key: Key, { example }: Dialect, slots?: Slots): Problem =>
  unreadable(code, phrase(DATES, key, { example, ...slots }));

export function outOfRange(key: Key, least: number, most: number, dialect: Dialect): Problem {
  const [first, last] = [least, most].map((number) => inDigits(String(number), dialect.layout));
  return problem('syntax', key, dialect, { first, last, count: most });
}
