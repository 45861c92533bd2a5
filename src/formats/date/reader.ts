import { unreadable, type Problem } from '../format.js';
import { split, type Layout } from './layout.js';
import type { Moment } from './moment.js';
import { hasNamedMonth, hasRival, learnOrders, type Orders } from './order.js';
import { readFreely } from './read-free.js';
import { resolve, type Found } from './read.js';
import { statementOf, type Dialect, type Statement } from './statement.js';
import { learnVocabulary, type Vocabulary } from './vocabulary.js';
import { write } from './write.js';
import type { Years } from './years.js';

/** Longer than any date. Nothing past this length is looked into. */
export const LONGEST = 200;

/** Its day cannot be a month, and its hour is in the afternoon. */
export const EXAMPLE: Moment = {
  year: 2026,
  month: 12,
  day: 31,
  hour: 13,
  minute: 45,
  second: 30,
  fraction: 0,
};

export function dialectOf(layout: Layout, years: Years): Dialect {
  let vocabulary: Vocabulary | undefined;
  let orders: Orders | undefined;
  return {
    layout,
    years,
    example: write(EXAMPLE, layout, years)!.text,
    orders: () => (orders ??= learnOrders(layout)),
    vocabulary: () => (vocabulary ??= learnVocabulary(layout)),
  };
}

/** What the field knows of a text that it has shaped. */
interface Known {
  /** It put separators in the text, so the order is its own. */
  readonly shaped?: boolean;
  /** It wrote the weekday, which says nothing of what the person means. */
  readonly anyWeekday?: boolean;
}

const resolveKnown = (said: Statement, dialect: Dialect, { anyWeekday }: Known) =>
  resolve(anyWeekday ? { ...said, weekday: undefined } : said, dialect);

function readOwnSpelling(text: string, dialect: Dialect, known: Known): Found | Problem | undefined {
  const { layout } = dialect;
  const cells = split(text, layout) ?? split(text.trim(), layout);
  const said = cells && statementOf(cells, layout);
  if (!said || 'ok' in said) return said;
  const orders = dialect.orders();
  const doubtful = !known.shaped && !hasNamedMonth(layout) && hasRival(said, orders.own, orders, layout);
  return resolveKnown({ ...said, doubtful }, dialect, known);
}

/** Reads a text in any spelling. */
export function read(entered: string, dialect: Dialect, known: Known = {}): Found | Problem {
  const text = entered.length > LONGEST ? entered.trim() : entered;
  if (text.length > LONGEST) return unreadable('tooLong');
  const own = readOwnSpelling(text, dialect, known);
  // Where the layout is "13 h 05" or "13時05分", its start is a whole hour too, and 5分 is a whole minute.
  if (own && !('ok' in own && own.code === 'incomplete' && /\d ?(?:[h時时시分분秒초s]|min) ?$/.test(text)))
    return own;
  const said = readFreely(text, dialect);
  return 'ok' in said ? said : resolveKnown(said, dialect, known);
}
