import type { Doubt } from '../formats/format.js';
import type { FieldError } from '../messages/say.js';
import type { Change } from '../text/change.js';
import type { RefusalReason } from './edit.js';

// The three ways in which a field can end up with something other than what was entered.

/** An edit that was not made, or was made only in part. */
export interface Refusal {
  readonly reason: RefusalReason;
  readonly message: string;
  readonly change: Change;
}

/** A draft that was thrown away. `error` is what was wrong with it, if anything. */
export interface Discarded {
  readonly text: string;
  readonly reason: 'escape' | 'invalid' | 'policy' | 'rejected' | 'timeout' | 'replaced';
  readonly error: FieldError | null;
}

/** An entry that was taken, though not exactly as it was made. `text` is what the person entered. */
export interface Adjusted {
  readonly text: string;
  readonly reason: Doubt | 'clamped' | 'corrected';
}

/** A discard or an adjustment, as `onNotice` hears of it. */
export interface Notice {
  readonly reason: Discarded['reason'] | Adjusted['reason'];
  /** What the person entered. */
  readonly text: string;
  /** The sentence for the person. */
  readonly message: string;
}

/** Whether the value may be far from what was meant, so that a submit is stopped once. */
export const isSerious = (adjusted: Adjusted | null): boolean =>
  !!adjusted && adjusted.reason !== 'rounded' && adjusted.reason !== 'corrected';

/** The start of a text, short enough to quote. It never ends on half a character. */
export const excerpt = (text: string, length = 80): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
