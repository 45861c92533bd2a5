/** A caret or a selection. Offsets are in UTF-16 code units, as in the DOM. */
export interface Selection {
  /** The end that stays. */
  readonly anchor: number;
  /** The end that moves. */
  readonly head: number;
}

/** A text with its selection. */
export interface TextState {
  /** The text on show. */
  readonly text: string;
  /** The caret or the selection. */
  readonly selection: Selection;
}

/** Where a selection comes from, and which way its head is travelling. */
export interface Move {
  /** The text that it is in. */
  readonly text: string;
  /** The selection before. */
  readonly previous: Selection;
  /** Which way the head is going. */
  readonly direction: 'forward' | 'backward' | 'none';
}

/** A caret filter. It maps a proposed selection to the allowed one. */
export type NavigationFilter = (selection: Selection, move: Move) => Selection;

export const caret = (at: number): Selection => ({ anchor: at, head: at });
export const startOf = ({ anchor, head }: Selection): number => Math.min(anchor, head);
export const endOf = ({ anchor, head }: Selection): number => Math.max(anchor, head);
export const sameSelection = (a: Selection, b: Selection): boolean =>
  a.anchor === b.anchor && a.head === b.head;

export const looksAlike = (a: TextState, b: TextState): boolean =>
  a.text === b.text && sameSelection(a.selection, b.selection);

export function mapSelection({ anchor, head }: Selection, map: (offset: number) => number): Selection {
  return { anchor: map(anchor), head: map(head) };
}

export function clampSelection({ anchor, head }: Selection, length: number): Selection {
  return {
    anchor: Math.max(0, Math.min(Math.trunc(anchor) || 0, length)),
    head: Math.max(0, Math.min(Math.trunc(head) || 0, length)),
  };
}

const LOOK_AHEAD = 6;

/** Moves a selection to another spelling of the same value, keeping each end beside the same character. */
export function carrySelection({ text, selection }: TextState, next: string): Selection {
  if (text === next) return selection;
  return mapSelection(selection, (offset) => {
    if (offset >= text.length) return next.length;
    let at = 0;
    for (const character of text.slice(0, offset)) {
      // Punctuation comes and goes between spellings, so only letters and digits are looked for further on.
      const found = next.slice(at, at + LOOK_AHEAD).indexOf(character);
      if (found === 0 || (found > 0 && /[\p{L}\p{N}]/u.test(character))) at += found + character.length;
    }
    return at;
  });
}
