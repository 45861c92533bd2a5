import {
  conflictOf,
  editableDraft,
  hasDraft,
  liveValueOf,
  type FieldContext,
  type FieldState,
} from '../../machines/field-context.js';
import { dueAdjustment, dueWarning, messageOf } from '../../src/field/message.js';
import type { Adjusted, Discarded } from '../../src/field/notice.js';
import type { FieldError } from '../../src/messages/say.js';
import { enteredText } from '../../src/text/draft.js';
import { sameSelection, type Selection } from '../../src/text/selection.js';

/** All that there is to know of a field at one moment. */
export interface FieldSnapshot<T> {
  /** The state of the lifecycle. */
  readonly state: FieldState;
  /** The committed value. An empty field's is `null`. */
  readonly value: T | null;
  /** The valid draft's value, or else the committed one. It is for totals and previews, and Escape takes it back. */
  readonly liveValue: T | null;
  /** The text on show. */
  readonly text: string;
  /** The characters of the text without the format's own separators: `2025` for `(202) 5`. */
  readonly entered: string;
  /** The caret or the selection. */
  readonly selection: Selection;
  /** Whether the user is in the field. */
  readonly focused: boolean;
  /** The text is a draft that is not the value yet. */
  readonly edited: boolean;
  /** The text as it stands could be committed. */
  readonly valid: boolean;
  /** Why the text could not be committed, or `null`. */
  readonly error: FieldError | null;
  /** The draft that was thrown away, or `null`. Focus clears it, while its message stays. */
  readonly discarded: Discarded | null;
  /** An entry that was taken, though not exactly as it was made, or `null`. */
  readonly adjusted: Adjusted | null;
  /** What `warn` or `usual` has against the value that the user entered, or `null`. */
  readonly warning: string | null;
  /**
   * The one sentence to show now, or `''`: a refusal, a discard, an error that is due, an adjustment, a warning or a sum's
   * result.
   */
  readonly message: string;
  /** A bound value that changed under the draft, or could not take a commit, or else `null`. Escape takes it. */
  readonly conflict: { readonly value: T | null } | null;
  /** The protected ranges as `from, to` pairs. Only a field with `protect` has it. */
  readonly locked?: readonly number[] | undefined;
}

export function snapshotOf<T>(state: FieldState, context: FieldContext<T>): FieldSnapshot<T> {
  const { value, draft, verdict, focused, discarded } = context;
  const adjusted = dueAdjustment(context);
  return {
    state,
    value,
    liveValue: liveValueOf(context),
    text: draft.text,
    entered: enteredText(editableDraft(context)),
    selection: draft.selection,
    focused,
    edited: hasDraft(context),
    valid: !verdict.error,
    error: verdict.error,
    discarded,
    adjusted: adjusted?.byFormat ? { text: adjusted.text, reason: adjusted.reason } : adjusted,
    warning: dueWarning(context),
    message: messageOf(context),
    conflict: conflictOf(context),
    ...(draft.locked && { locked: draft.locked }),
  };
}

/** The parts of a snapshot that change exactly when their identity does. */
const BY_IDENTITY = [
  'text',
  'entered',
  'state',
  'value',
  'warning',
  'focused',
  'edited',
  'discarded',
  'message',
  'conflict',
] as const;

export function sameSnapshot<T>(a: FieldSnapshot<T>, b: FieldSnapshot<T>): boolean {
  return (
    BY_IDENTITY.every((key) => a[key] === b[key]) &&
    // Each reading makes a new object, but none that differs while the text is the same.
    (typeof a.liveValue === 'object' || a.liveValue === b.liveValue) &&
    sameSelection(a.selection, b.selection) &&
    (a.locked === b.locked || String(a.locked) === String(b.locked)) &&
    a.adjusted?.text === b.adjusted?.text &&
    a.adjusted?.reason === b.adjusted?.reason &&
    a.error?.code === b.error?.code &&
    a.error?.message === b.error?.message
  );
}
