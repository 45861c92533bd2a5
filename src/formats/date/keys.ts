import { foldCharacters } from '../../text/normalise.js';
import { isEnded, type Entry } from './entry.js';
import { abuts, capacity, indexOfUnit, type Layout } from './layout.js';
import type { Dialect } from './statement.js';

/**
 * What became of a key. `unshaped` means that the person is writing something that the parts cannot follow, such
 * as 31/12/2026 in a month-first field. Refusing that key would leave 3/1/1220, so the text goes back to as typed.
 */
export type Fate = 'placed' | 'refused' | 'unshaped';

const SEPARATOR = /^[\s,./\-:،、。・･]$/;
const isDate = (layout: Layout, index: number): boolean =>
  /year|month|day/.test(layout.parts[index]?.unit ?? '');
const fold = (text: string): string => foldCharacters(text).toLowerCase();

/** Whether every number has all its digits, so that there is one way to have typed them. */
export const isFull = ({ cells }: Entry, layout: Layout): boolean =>
  layout.parts.every(({ unit, names }, index) => names ?? cells[index]!.length >= (unit === 'year' ? 4 : 2));

function typeDigit(entry: Entry, digit: string, layout: Layout): Fate {
  const { cells } = entry;
  const { parts } = layout;
  let { at, offset } = entry;
  const held = cells[at];
  const grows = parts[at]?.unit === 'year' && cells[at + 1] && held!.length < capacity(layout, at);
  if (
    held === undefined ||
    parts[at]!.names ||
    (offset === held.length && isEnded(held, at, layout) && !grows)
  ) {
    // After a typed separator, two digits are one part: 12/25 is not 2012/2/5, and neither is 2025/26 a day.
    const splits = parts[at + 1]?.unit === 'day' && held?.length === 1 && entry.typed[at] && !cells[at + 1];
    if (splits) return 'unshaped';
    const adjoins = abuts(layout, at) || parts[at]?.names;
    do at++;
    while (parts[at]?.names);
    if (at >= parts.length) return isFull(entry, layout) ? 'refused' : 'unshaped';
    // As after a separator, the digit starts the next part afresh.
    if (!adjoins) cells[at] = '';
    offset = 0;
  }
  const text = cells[at]!;
  // A full part has no room, so the digit takes the place of the one at the caret.
  const replaced = text.length >= capacity(layout, at) ? 1 : 0;
  cells[at] = text.slice(0, offset) + digit + text.slice(offset + replaced);
  Object.assign(entry, { at, offset: offset + 1 });
  return 'placed';
}

/** Takes a key as part of AM or PM, in the locale's words or as A or P. One name that fits is completed. */
function typePeriod(entry: Entry, key: string, layout: Layout): Fate | undefined {
  const { cells, typed } = entry;
  const index = indexOfUnit(layout, 'period');
  const names = layout.parts[index]?.names;
  // Until the date is there, an A is April's.
  if (!names || cells.some((cell, at) => !cell && at < index && isDate(layout, at))) return undefined;
  const held = cells[index]!;
  const inside = entry.at === index;
  const before = inside ? held.slice(0, entry.offset) : names.includes(held) ? '' : held;
  const starting = (start: string) => names.filter((name) => fold(name).startsWith(start));
  let start = fold(before) + key;
  if (!starting(start).length) start = key;
  let fitting = starting(start);
  let length = start.length;
  if (!fitting.length && /^[ap]$/.test(key)) [fitting, length] = [[names[key === 'a' ? 0 : 1]!], Infinity];
  if (!fitting.length) {
    const closing = inside && SEPARATOR.test(key) && !layout.parts[index + 1];
    // What follows is another word, and the P of "AM PST" must not turn the time to PM.
    if (held && closing && key === ' ' && before === held && !layout.literals[index + 1]) return 'unshaped';
    return held && (key === 'm' || closing) ? 'placed' : undefined;
  }

  const minute = indexOfUnit(layout, 'minute');
  // 130p is half past one, though it began as 13:0.
  if (!held && !typed[minute] && /^[0-5]$/.test(cells[minute]!)) return 'unshaped';
  if (!held && cells[indexOfUnit(layout, 'hour')])
    for (const later of [minute, indexOfUnit(layout, 'second')])
      if (cells[later] === '') {
        cells[later] = '00';
        if (entry.at <= later && index < later) Object.assign(entry, { at: later, offset: 2 });
      }
  cells[index] = fitting.length > 1 ? fitting[0]!.slice(0, length) : fitting[0]!;
  if (entry.at <= index) Object.assign(entry, { at: index, offset: Math.min(length, cells[index].length) });
  return 'placed';
}

/** Takes a separator, or a letter of the literal beside the caret, which ends the part. */
function typeSeparator(entry: Entry, key: string, layout: Layout): Fate | undefined {
  const { cells, typed, at, offset } = entry;
  const { parts, literals } = layout;
  const separator = SEPARATOR.test(key);
  const isIn = (index: number) => fold(literals[index] ?? '').includes(key);
  if (!offset && (separator || isIn(at))) return cells.some(Boolean) || isIn(0) ? 'placed' : 'refused';
  const beforeTime = isDate(layout, at) && !!parts[at + 1] && !isDate(layout, at + 1);
  if (!cells[at] || !(separator || (key === 't' && beforeTime) || isIn(at + 1))) return undefined;

  // Nor is 25/12 the 5th of February 2012.
  const pair = at === 1 && isDate(layout, 0) && !typed[1] && !cells[2] ? cells[0]! + cells[1]! : '';
  if (pair.length === 2 && Number(pair) <= 31) return 'unshaped';
  if (!isIn(at + 1)) {
    const yearLast = parts[0]!.unit !== 'year' && isDate(layout, 0);
    // 2026- starts an ISO date, and 25/12/ has filled three parts with two.
    const iso = key === '-' && !typed.includes(true) && cells.join('').length === 4;
    const overrun = beforeTime && /[./-]/.test(key) && cells[at].length < 4;
    if (yearLast && (iso || overrun)) return 'unshaped';
    if (at === parts.length - 1) {
      const over = isDate(layout, at) && (cells[at].length === 4 || isFull(entry, layout));
      return over ? 'refused' : 'unshaped';
    }
  }
  // The colon of a time with seconds, in a field that has none.
  if (key === ':' && parts[at + 1]?.names && !cells[at + 1]) return 'unshaped';
  // What is left of a part that is being typed over goes.
  if (offset && !parts[at]!.names) cells[at] = cells[at].slice(0, offset);
  if (!cells.slice(at + 1).some(Boolean)) typed[at + 1] = true;
  Object.assign(entry, { at: at + 1, offset: 0, selected: !!cells[at + 1] });
  return 'placed';
}

/** Types one character into an entry. */
export function typeKey(entry: Entry, character: string, dialect: Dialect): Fate {
  const { layout } = dialect;
  const own = layout.digits.indexOf(character);
  const key = own < 0 ? fold(character) : String(own);
  // A direction mark.
  if (!key) return 'placed';
  if (/^\d$/.test(key)) return typeDigit(entry, key, layout);
  // The A of a literal "at" is not the start of AM, unless AM is what comes next.
  const next = entry.offset ? entry.at + 1 : entry.at;
  const inLiteral = fold(layout.literals[next] ?? '').includes(key);
  const inPeriod = [entry.at, next].includes(indexOfUnit(layout, 'period'));
  const fate =
    (inLiteral && !inPeriod ? undefined : typePeriod(entry, key, layout)) ??
    typeSeparator(entry, key, layout);
  if (fate) return fate;
  const zone = /[+zug]/.test(key) && !!entry.cells[indexOfUnit(layout, 'minute')];
  const word = /\p{L}/u.test(key) && dialect.vocabulary().begins(key, entry.cells.some(Boolean));
  return zone || word ? 'unshaped' : 'refused';
}
