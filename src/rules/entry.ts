import { isImport, type Change } from '../text/change.js';
import { NOTHING_ADDED, type Shaped } from '../text/draft.js';
import { contextOf } from './context.js';
import { marksIn, marksInserted } from './marks.js';

// A field's text is the person's entry mixed with group marks, literals and protected text. Filters judge the entry.

/** A text in pieces, each of them entered by the person or not. */
export type Pieces = readonly (readonly [text: string, entered: boolean])[];

export const wholeOf = (pieces: Pieces): string => pieces.map(([text]) => text).join('');
export const entryIn = (pieces: Pieces): string => wholeOf(pieces.filter(([, entered]) => entered));

/** Cuts `from`..`to` of a text at the edges of the ranges that were not entered. */
function cut(text: string, fixed: readonly number[], from = 0, to = text.length): Pieces {
  const within = (offset: number) => Math.max(from, Math.min(offset, to));
  return [...fixed, to].map((end, i) => [text.slice(within(fixed[i - 1] ?? 0), within(end)), i % 2 === 0]);
}

const rangesOf = (offsets: readonly number[]): number[] => offsets.flatMap((offset) => [offset, offset + 1]);

/** A part of the text before a change. */
export function piecesBefore(change: Change, from?: number, to?: number): Pieces {
  const { text } = change.before;
  const { format, locked = [], added = NOTHING_ADDED } = contextOf(change);
  return cut(text, format?.shape ? rangesOf(marksIn({ text, added }, format)) : locked, from, to);
}

function shapeOf(change: Change): Shaped | null {
  const { format, added = NOTHING_ADDED } = contextOf(change);
  return format?.shape?.(change, added) ?? null;
}

/** What a change inserts. Characters that the format would have added itself, as in `12-34`, are not entered. */
export function piecesInserted(change: Change, shaped = shapeOf(change)): Pieces {
  const { format } = contextOf(change);
  return cut(change.insert, format?.shape ? rangesOf(marksInserted(change, shaped, format)) : []);
}

/**
 * Whether a change that the format refuses is a digit for which a mask has no room. That is left to the format,
 * since the field may yet make sense of it: the first digit may have been a country's code.
 */
function isSpareDigit(change: Change): boolean {
  const { format } = contextOf(change);
  return (
    !!format?.shape && !format.decimalMark && change.source === 'type' && /^\p{Nd}$/u.test(change.insert)
  );
}

/** The result of a change. */
export interface Proposal {
  /** The proposed text. */
  readonly made: Pieces;
  /** What the format makes of it, which is the same if it has no shaping or refuses the change. */
  readonly shown: Pieces;
  /**
   * What a filter has to pass. A key counts as the format takes it, since it may overwrite or turn the sign. An
   * import also counts as it came, or shaping would let a paste bring in characters that cannot be typed.
   */
  readonly judged: readonly Pieces[];
}

export function proposalOf(change: Change): Proposal {
  const shaped = shapeOf(change);
  const inserted = piecesInserted(change, shaped);
  const made = [...piecesBefore(change, 0, change.from), ...inserted, ...piecesBefore(change, change.to)];
  const shown = shaped ? cut(shaped.text, rangesOf(marksIn(shaped, contextOf(change).format!))) : made;
  if (shaped) return { made, shown, judged: isImport(change) ? [made, shown] : [shown] };
  return { made, shown, judged: isSpareDigit(change) ? [] : [made] };
}

/** What the user will have entered after a change: the text without group separators, literals or protected text. */
export const proposedEntry = (change: Change): string => entryIn(proposalOf(change).shown);

/** What the user had entered before a change. */
export const entryBefore = (change: Change): string => entryIn(piecesBefore(change));
