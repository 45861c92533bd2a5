import type { Change } from '../src/edit/change.js';
import { enteredText, offsetAfter, unshaped, type Draft } from '../src/edit/draft.js';
import { navigate, type RefusalReason } from '../src/edit/edit.js';
import { NO_HISTORY, type Entry, type History } from '../src/edit/history.js';
import type { Intent } from '../src/edit/intent.js';
import { caret, carrySelection, startOf } from '../src/edit/selection.js';
import type { FieldError } from '../src/messages.js';
import type { Settings } from '../src/settings.js';
import { judgeValue, type Verdict } from '../src/verdict.js';

export type FieldState = 'idle' | 'editing' | 'invalid' | 'committing' | 'reverted';

export type FieldEvent<T = unknown> =
  | Intent
  | { readonly type: 'edit.undo' | 'edit.redo' }
  /** A held step makes a draft and leaves the commit for later. */
  | { readonly type: 'edit.step'; readonly count: number; readonly held?: boolean | undefined }
  | { readonly type: 'focus' | 'blur' | 'commit' | 'revert' }
  | { readonly type: 'select'; readonly anchor: number; readonly head: number }
  /** `receive` is a bound value changing elsewhere, which may not replace a draft. */
  | { readonly type: 'setValue' | 'receive'; readonly value: T | null }
  | { readonly type: 'configure'; readonly settings: Settings<T> }
  /** Without a value, the one that was sent stands. */
  | { readonly type: 'save.resolve'; readonly value?: T | null | undefined }
  | { readonly type: 'save.reject' | 'save.timeout'; readonly message?: string | undefined };

/** A draft that was thrown away. `error` is what was wrong with it, if anything. */
export interface Discarded {
  readonly text: string;
  readonly reason: 'escape' | 'invalid' | 'policy' | 'rejected' | 'timeout' | 'replaced';
  readonly error: FieldError | null;
}

export interface Refusal {
  readonly reason: RefusalReason;
  readonly message: string;
  readonly change: Change;
}

/** A draft that has been handed over to be saved. */
export interface Save<T> {
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
}

export interface FieldContext<T = unknown> {
  readonly settings: Settings<T>;
  readonly value: T | null;
  /** The text on show, whether it is a person's draft or the value's. */
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
  readonly focused: boolean;
  /** There is a draft that has not been handed over. */
  readonly edited: boolean;
  /** The text was committed as typed, and stays so until Enter or blur. */
  readonly asTyped: boolean;
  readonly history: History<T>;
  readonly discarded: Discarded | null;
  readonly conflict: { readonly value: T | null } | null;
  /** The latest refusal. A new object means a new refusal. */
  readonly refusal: Refusal | null;
  /** The latest commit. A new object means a new commit. */
  readonly committed: Save<T> | null;
  /** The value's text as it was committed, with protected ranges that the text alone may not give back. */
  readonly kept: Draft | null;
  /** The call in flight. */
  readonly saving: Save<T> | null;
  /** The newest draft that was handed over and not replaced since: `saving`, or the one to send after it. */
  readonly handed: Save<T> | null;
  /** A `setValue` came after the call in flight, so its result no longer counts. */
  readonly overtaken: boolean;
}

/** A value's text, for editing or for display, with the caret after what a person would have entered. */
export function draftOf<T>(value: T | null, settings: Settings<T>, editable: boolean): Draft {
  const { format, protect } = settings;
  let draft: Draft;
  if (value === null) draft = editable ? (format.blank ?? unshaped('')) : unshaped(settings.emptyText ?? '');
  else if (editable && format.draft) {
    const shaped = format.draft(value);
    draft = { ...shaped, selection: caret(offsetAfter(shaped, enteredText(shaped).length)) };
  } else draft = unshaped(((!editable && settings.displayFormat) || format).format(value));
  if (!protect || (!editable && (value === null ? settings.emptyText : settings.displayFormat))) return draft;
  return withProtection(draft, settings);
}

export function withProtection<T>({ text }: Draft, settings: Settings<T>): Draft {
  const opened = settings.protect!.open(text);
  const draft = { ...unshaped(opened.text), locked: opened.locked };
  return { ...draft, selection: navigate(draft, draft.selection, settings) };
}

/** Replaces the text on show with a value's, keeping the selection beside the same characters. */
export function redraw<T>(before: Draft, value: T | null, settings: Settings<T>, editable: boolean): Draft {
  let draft: Draft;
  try {
    draft = draftOf(value, settings, editable);
  } catch (error) {
    settings.onError(error);
    draft = unshaped(String(value));
  }
  // Protected ranges that have moved with edits cannot always be found again from the text alone.
  if (before.locked && draft.locked && (before.text === draft.text || before.text === value))
    return { ...before, selection: navigate(before, before.selection, settings) };
  // A caret with nothing entered after it stays at the end, as padding arrives.
  const atEnd = !enteredText(before, startOf(before.selection));
  let { selection } = draft;
  if (value !== null && (!atEnd || (before.text === draft.text && before.added.length > 0)))
    selection = settings.format.carry?.(before, draft.text) ?? carrySelection(before, draft.text);
  return {
    ...draft,
    selection: editable || draft.locked ? navigate(draft, selection, settings, selection) : selection,
  };
}

export function initialContext<T>(settings: Settings<T>, value: T | null): FieldContext<T> {
  return {
    settings,
    value,
    draft: draftOf(value, settings, false),
    verdict: judgeValue(value, settings),
    focused: false,
    edited: false,
    asTyped: false,
    history: NO_HISTORY,
    discarded: null,
    conflict: null,
    refusal: null,
    committed: null,
    kept: null,
    saving: null,
    handed: null,
    overtaken: false,
  };
}

/** Whether the text on show is a person's and is not the value yet. */
export const hasDraft = <T>(context: FieldContext<T>): boolean => context.edited || context.handed !== null;

/** The text that an edit starts from, which is never the display format's. */
export function editableDraft<T>(context: FieldContext<T>): Draft {
  const { draft, focused, asTyped, value, settings } = context;
  return focused || asTyped || hasDraft(context) ? draft : redraw(draft, value, settings, true);
}

/** The present state as history keeps it. */
export function entryOf<T>(context: FieldContext<T>, draft = editableDraft(context)): Entry<T> {
  return hasDraft(context) ? { draft } : { draft, shown: { value: context.value } };
}

/** Drops any draft and shows the value. */
export function showValue<T>(context: FieldContext<T>): FieldContext<T> {
  const { draft, kept, value, settings, focused } = context;
  const from =
    kept?.locked && kept.text === value && (draft.text !== value || !draft.locked)
      ? { ...kept, selection: draft.selection }
      : draft;
  return {
    ...context,
    draft: redraw(from, value, settings, focused),
    verdict: judgeValue(value, settings),
    edited: false,
    asTyped: false,
    conflict: null,
    handed: null,
  };
}
