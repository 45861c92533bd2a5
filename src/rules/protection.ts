import type { Change, EditFilter } from '../text/change.js';
import type { Move, Selection } from '../text/selection.js';
import { isFunction, withoutOwnMembers, type Overridable } from '../values/own-members.js';

/** A text with its protected ranges, as ascending `from, to` pairs. */
export interface ProtectedText {
  readonly text: string;
  readonly locked?: readonly number[] | undefined;
}

export interface Blanks {
  /** Where each blank of a text starts and ends. */
  find(draft: ProtectedText): (readonly [from: number, to: number])[];
  /** The template with texts in its blanks. Those that it has no blank for are left out. */
  fill(entries: readonly string[]): { readonly text: string; readonly locked: readonly number[] };
}

export interface Confined {
  readonly change: Change;
  readonly locked: readonly number[];
}

export interface Narrowed extends Confined {
  /** What an import brings for later gaps. Each goes in at the start of its gap, as an edit of its own. */
  readonly rest?: readonly (readonly [gap: number, text: string])[] | undefined;
}

type FilterFor = (change: Change, locked: readonly number[]) => EditFilter | undefined;

/**
 * Keeps ranges of a text out of a user's reach. The ranges (`locked`, ascending `from, to` pairs) travel with
 * the draft, so one protection serves any number of fields and undo restores them with the text.
 */
export interface Protection {
  /** The text to show for a value's text (empty for `null`), and its protected ranges. */
  open(text: string): { readonly text: string; readonly locked: readonly number[] };
  /**
   * Restates a change for the filters as one that inserts only what was entered and, with its `rest`, gives the
   * text that `confine` would. `null` rejects it. The ranges are those of the restated change's `before`.
   */
  narrow?(change: Change, locked: readonly number[]): Narrowed | null;
  /** The filter of the place where a narrowed change falls. It runs before the field's own. */
  readonly filterFor?: Overridable<this, FilterFor | undefined>;
  /** Narrows a change to its unprotected parts and gives the ranges after it, or rejects it with `null`. */
  confine(change: Change, locked: readonly number[]): Confined | null;
  /** Moves a selection's ends out of protected text. */
  navigate(selection: Selection, move: Move, locked: readonly number[]): Selection;
  /** Whether a text holds nothing of a user's, and so means `null`. By default a blank one does. */
  isEmpty?(draft: ProtectedText): boolean;
  /** A template's blanks, which go with the user's text from one template to the next. */
  readonly blanks?: Overridable<this, Blanks | undefined>;
  /** The application's writes commit at once, even with focus, so that neither Escape nor undo can take them back. */
  readonly commitsWrites?: boolean | undefined;
}

/** The members that an application's protection may have for its own use, with the types that make them ours. */
const ADDED = {
  filterFor: isFunction,
  // An array has a `find` and a `fill` too.
  blanks: (member: unknown) => !Array.isArray(member) && isFunction((member as Partial<Blanks>).find),
};

/** What our functions take: a protection, even one with `blanks` of its own. */
export type AnyProtection = Protection | Omit<Protection, keyof typeof ADDED>;

export const usableProtection = (protection: AnyProtection): Protection =>
  withoutOwnMembers(protection, ADDED) as Protection;
