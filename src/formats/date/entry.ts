import { joinPieces, type Draft, type Shaped } from '../../text/draft.js';
import {
  abuts,
  capacity,
  cellAt,
  inDigits,
  isTwelveHour,
  literalBefore,
  type Cell,
  type Layout,
} from './layout.js';

/** A draft as its parts. An edit works on a copy of its own, which is why nothing here is read-only. */
export interface Entry {
  /** The text of each part, with digits in ASCII. */
  cells: string[];
  /** Whether the person typed the literal before each part, and lastly the one after them all. */
  typed: boolean[];
  /** The part that has the caret. One past the last is after the closing literal. */
  at: number;
  /** The caret's place in that part. */
  offset: number;
  /** The whole part is selected, so that the next digit replaces it. */
  selected?: boolean;
}

export function emptyEntry({ parts, literals }: Layout): Entry {
  return { cells: parts.map(() => ''), typed: literals.map(() => false), at: 0, offset: 0 };
}

/** How many of a cell's characters lie before an offset in the text. */
function within({ text, from, to }: Cell, offset: number): number {
  return offset <= from
    ? 0
    : offset >= to
      ? text.length
      : Math.floor(((offset - from) * text.length) / (to - from));
}

/** The entry that a draft shows, once `from`..`to` is taken out. No part moves into the room of another. */
export function entryWithout(
  draft: Shaped,
  cells: readonly Cell[],
  from: number,
  to: number,
  layout: Layout,
): Entry {
  const entry = emptyEntry(layout);
  const end = cells.at(-1)!.to;
  let first: number | undefined;
  const wasTyped = (start: number, stop: number) =>
    start < stop && !draft.added.includes(start) && (from === to || to <= start || from >= stop);
  cells.forEach((cell, index) => {
    const [start, stop] = [within(cell, from), within(cell, to)];
    if (start < stop) first ??= index;
    entry.cells[index] = cell.text.slice(0, start) + cell.text.slice(stop);
    entry.typed[index] = index > 0 && wasTyped(cells[index - 1]!.to, cell.from);
  });
  entry.typed[layout.parts.length] = wasTyped(end, draft.text.length);
  if (!entry.cells.some(Boolean)) return emptyEntry(layout);
  if (from > end && entry.typed.at(-1)) return { ...entry, at: layout.parts.length };
  const at = first ?? cellAt(cells, from);
  return { ...entry, at, offset: Math.min(within(cells[at]!, from), entry.cells[at]!.length) };
}

/** Whether a part is over, so that a digit typed after it belongs to the next. */
export function isEnded(text: string, index: number, layout: Layout): boolean {
  const { unit, width, names } = layout.parts[index]!;
  if (names || text.length >= capacity(layout, index)) return true;
  if (unit === 'year') {
    // 19 and 20 may be the start of a year in full.
    const followed = index < layout.parts.length - 1;
    return width === 2 && followed && text.length === 2 && (abuts(layout, index) || !/19|20/.test(text));
  }
  const highestStart = { month: 1, day: 3, hour: isTwelveHour(layout) ? 1 : 2, minute: 5, second: 5 };
  return text.length === 1 && unit in highestStart && Number(text) > highestStart[unit as 'day'];
}

/** Writes an entry. A literal shows once it is typed or a part follows it. */
export function draftOf({ cells, typed, at, offset, selected }: Entry, layout: Layout): Draft {
  const filled = cells.findLastIndex(Boolean);
  const last =
    filled < 0 ? -1 : Math.max(filled === cells.length - 1 ? cells.length : filled, typed.lastIndexOf(true));
  const pieces: [string, boolean][] = [];
  let length = 0;
  let [anchor, head] = [0, 0];
  for (let index = 0; index <= last; index++) {
    const literal = literalBefore(layout, index, cells[index - 1]);
    const spell = (text = '') => (layout.parts[index]?.names ? text : inDigits(text, layout));
    const text = spell(cells[index]);
    const start = length + literal.length;
    length = start + text.length;
    pieces.push([literal, typed[index]!], [text, true]);
    if (index < at) anchor = head = length;
    else if (index === at) {
      anchor = start + spell(cells[index]?.slice(0, offset)).length;
      head = selected ? length : anchor;
    }
  }
  return { ...joinPieces(pieces), selection: { anchor, head } };
}
