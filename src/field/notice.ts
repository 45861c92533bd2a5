import type { Doubt } from '../formats/format.js';
import type { FieldError } from '../messages/say.js';
import type { Change } from '../text/change.js';
import type { RefusalReason } from './edit.js';

// The three ways in which a field can end up with something other than what was entered.

/** An edit that was not made, or was made only in part. */
export interface Refusal {
  /** What rejected it. */
  readonly reason: RefusalReason;
  /** The sentence for the user. */
  readonly message: string;
  /** The edit. */
  readonly change: Change;
}

/** A draft that was thrown away. `undo()` brings it back. */
export interface Discarded {
  /** The draft's text. */
  readonly text: string;
  /**
   * Why it went. `escape` is Escape or `revert()`. `invalid` is leaving with an invalid draft, and `policy`
   * with a valid one under `REVERT`. `rejected` and `timeout` are a save that failed after a `COMMIT_OR_REVERT`
   * field was left. `replaced` is `setValue`, a bound value under `onConflict: 'replace'`, or a step from
   * unreadable text that is not just unfinished.
   */
  readonly reason: 'escape' | 'invalid' | 'policy' | 'rejected' | 'timeout' | 'replaced';
  /** What was wrong with it, if anything. */
  readonly error: FieldError | null;
}

/** An entry that was taken, though not exactly as it was made. */
export interface Adjusted {
  /** What the user entered. */
  readonly text: string;
  /** How the value differs. `dropped`, `ambiguous` and `clamped` stop a submit once. */
  readonly reason: Doubt | 'clamped' | 'corrected';
}

/** An adjustment as the field keeps it. */
export interface Adjustment extends Adjusted {
  /** The entry was taken as it was made. It is kept here only because its value has a warning. */
  readonly isExact?: true;
  /** No entry is to blame: a new format hides digits of the value, as yen do of 19.99. */
  readonly byFormat?: true;
}

/** A discard or an adjustment, as `onNotice` hears of it. */
export interface Notice {
  /** That of the discard or the adjustment. */
  readonly reason: Discarded['reason'] | Adjusted['reason'];
  /** What the user entered. */
  readonly text: string;
  /** The sentence for the user. */
  readonly message: string;
}

/** Whether the value may be far from what was meant, so that a submit is stopped once. */
export const isSerious = (adjusted: Adjusted | null): boolean =>
  !!adjusted && adjusted.reason !== 'rounded' && adjusted.reason !== 'corrected';

/** The start of a text, short enough to quote. It never ends on half a character. */
export const excerpt = (text: string, length = 80): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
