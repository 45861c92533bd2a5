import type { Change } from './change.js';
import type { Move, Selection } from './selection.js';

/**
 * Keeps ranges of a text out of a person's reach. The ranges (`locked`, ascending `from, to` pairs) travel with
 * the draft, so one protection serves any number of fields and undo restores them with the text.
 */
export interface Protection {
  /** The text to show for a value's text (empty for `null`), and its protected ranges. */
  open(text: string): { readonly text: string; readonly locked: readonly number[] };
  /** Narrows a change to its unprotected parts and gives the ranges after it, or refuses it with `null`. */
  confine(
    change: Change,
    locked: readonly number[],
  ): { readonly change: Change; readonly locked: readonly number[] } | null;
  /** Moves a selection's ends out of protected text. */
  navigate(selection: Selection, move: Move, locked: readonly number[]): Selection;
}
