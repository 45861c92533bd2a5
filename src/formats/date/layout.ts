import type { CalendarName } from './calendar.js';
import type { NumericUnit } from './moment.js';

export type Unit = NumericUnit | 'weekday' | 'period';

export interface Part {
  readonly unit: Unit;
  /** The fewest digits written. A year of width 2 drops its century where that can be read back. */
  readonly width: number;
  /** Present if the part is a word: months from the first, weekdays from Monday, or AM and PM. */
  readonly names?: readonly string[] | undefined;
}

/** How a format spells a moment. Both `Intl` options and patterns come down to this. */
export interface Layout {
  /** The locale whose words `Intl` gives. */
  readonly locale: string;
  /** The locale's date in digits, if it is the table's and not `Intl`'s. */
  readonly listed: readonly Intl.DateTimeFormatPart[] | undefined;
  /** Nothing says in which order the locale writes a date, so only a year in full settles it. */
  readonly isGuess: boolean;
  readonly calendar: CalendarName;
  /** The digits from 0 to 9. */
  readonly digits: readonly string[];
  readonly hourCycle: 'h11' | 'h12' | 'h23' | 'h24';
  readonly parts: readonly Part[];
  /** The text before each part, and lastly the text after them all. */
  readonly literals: readonly string[];
}

/** What a text holds for one part, and where. Digits are given in ASCII. */
export interface Cell {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** Sorts a run of parts and literal texts into a layout's two lists. */
export function arrange(pieces: readonly (Part | string)[]): Pick<Layout, 'parts' | 'literals'> {
  const parts: Part[] = [];
  const literals = [''];
  for (const piece of pieces) {
    if (typeof piece === 'string') literals[parts.length] += piece;
    else literals[parts.push(piece)] = '';
  }
  return { parts, literals };
}

export const indexOfUnit = ({ parts }: Layout, unit: Unit): number =>
  parts.findIndex((part) => part.unit === unit);
export const hasUnit = (layout: Layout, unit: Unit): boolean => indexOfUnit(layout, unit) >= 0;
export const isTwelveHour = ({ hourCycle }: Layout): boolean => hourCycle === 'h11' || hourCycle === 'h12';

/** Whether a month or a weekday is spelled out. Such a text is typed freely. */
export const isWordy = ({ parts }: Layout): boolean =>
  parts.some(({ unit, names }) => names && unit !== 'period');

/** Whether a part's digits run straight into the next one's, as in `yyyyMMdd`. */
export function abuts({ parts, literals }: Pick<Layout, 'parts' | 'literals'>, index: number): boolean {
  const [part, next] = [parts[index], parts[index + 1]];
  return !!part && !!next && !part.names && !next.names && !literals[index + 1];
}

/** The most digits that a part holds. */
export function capacity(layout: Layout, index: number): number {
  const { unit, width } = layout.parts[index]!;
  if (unit === 'year') return width === 2 && abuts(layout, index) ? 2 : 4;
  return unit === 'fraction' ? 3 : 2;
}

/** The text before a part. Where there is none, a space keeps it apart from an unfinished part on its left. */
export function literalBefore(layout: Layout, index: number, previous = ''): string {
  return abuts(layout, index - 1) && previous.length < capacity(layout, index - 1)
    ? ' '
    : layout.literals[index]!;
}

export const inDigits = (text: string, { digits }: Layout): string =>
  text.replace(/\d/g, (digit) => digits[Number(digit)]!);

/** What deleting letters at either end can leave of a name, and the name itself. */
const piecesOf = (name: string): string[] =>
  Array.from({ length: name.length }, (_, at) => [name.slice(0, at + 1), name.slice(at)]).flat();

/** The longest name at an offset that the next literal follows. AM or PM may be unfinished, or half deleted. */
function nameAt(text: string, at: number, { unit, names = [] }: Part, next: string): string {
  let found = '';
  for (const name of unit === 'period' ? names.flatMap(piecesOf) : names) {
    const end = at + name.length;
    const fits = text.startsWith(name, at) && (end === text.length || text.startsWith(next, end));
    if (fits && name.length > found.length) found = name;
  }
  return found;
}

/**
 * The cells of a text that is spelled the layout's way as far as it goes. Any cell may be empty. With `anyWord`, other
 * letters or a number may stand for a name.
 */
export function split(text: string, layout: Layout, anyWord = false): Cell[] | undefined {
  const { parts, literals, digits } = layout;
  const cells: Cell[] = [];
  let at = 0;
  for (const [index, part] of parts.entries()) {
    if (index && at === text.length) return cells;
    const literal = text && literalBefore(layout, index, cells.at(-1)?.text);
    if (!text.startsWith(literal, at)) return undefined;
    const from = (at += literal.length);
    let held = nameAt(text, at, part, literals[index + 1]!);
    if (anyWord && part.names) held ||= /^(\p{Nd}+|[\p{L}\p{M}]+)?/u.exec(text.slice(at, at + 30))![0];
    at += held.length;
    while (!part.names && held.length < capacity(layout, index)) {
      const digit = digits.findIndex((each) => text.startsWith(each, at));
      if (digit < 0) break;
      held += digit;
      at += digits[digit]!.length;
    }
    cells.push({ text: held, from, to: at });
  }
  return at === text.length || text.slice(at) === literals.at(-1) ? cells : undefined;
}

/** The index of the cell that an offset is in or directly after. From inside a literal, it is the next cell. */
export function cellAt(cells: readonly Cell[], offset: number): number {
  const index = cells.findIndex(({ to }) => offset <= to);
  return index < 0 ? cells.length - 1 : index;
}
