import type { Change } from '../text/change.js';
import type { Move, Selection } from '../text/selection.js';

/** A text with its protected ranges, as ascending `from, to` pairs. */
export interface ProtectedText {
  readonly text: string;
  readonly locked?: readonly number[] | undefined;
}

export interface Confined {
  readonly change: Change;
  readonly locked: readonly number[];
}

/**
 * Keeps ranges of a text out of a person's reach. The ranges (`locked`, ascending `from, to` pairs) travel with
 * the draft, so one protection serves any number of fields and undo restores them with the text.
 */
export interface Protection {
  /** The text to show for a value's text (empty for `null`), and its protected ranges. */
  open(text: string): { readonly text: string; readonly locked: readonly number[] };
  /**
   * Restates a change for the filters, so that its proposed text is the one that `confine` would give, or refuses
   * it with `null`. The ranges are those of the restated change's `before`.
   */
  narrow?(change: Change, locked: readonly number[]): Confined | null;
  /** Narrows a change to its unprotected parts and gives the ranges after it, or refuses it with `null`. */
  confine(change: Change, locked: readonly number[]): Confined | null;
  /** Moves a selection's ends out of protected text. */
  navigate(selection: Selection, move: Move, locked: readonly number[]): Selection;
  /** Whether a text holds nothing of a person's, and so means `null`. By default a blank one does. */
  isEmpty?(draft: ProtectedText): boolean;
  /** The application's writes commit at once, even with focus, so that neither Escape nor undo can take them back. */
  readonly commitsWrites?: boolean | undefined;
}
