import { enteredText, offsetAfter, unshaped, type Draft } from '../src/text/draft.js';
import { navigate } from '../src/field/edit.js';
import { guarded, sameValue } from '../src/field/guard.js';
import type { Standing } from '../src/field/message.js';
import type { Discarded } from '../src/field/notice.js';
import type { Phrase } from '../src/messages/phrase.js';
import type { FieldError } from '../src/messages/say.js';
import { NO_HISTORY, type Entry, type History } from '../src/text/history.js';
import type { Intent } from '../src/text/intent.js';
import { caret, carrySelection, startOf } from '../src/text/selection.js';
import type { Policy, Settings } from '../src/field/settings.js';
import { judgeValue, readDraft, type Verdict } from '../src/field/verdict.js';
import type { Trigger } from './submit.js';

/** Where a field is in its lifecycle. */
export type FieldState = 'idle' | 'editing' | 'invalid' | 'committing' | 'reverted';

/** A text that was entered before any script ran, in an input that a server had given the `rendered` one. */
export type EarlyText = Extract<Intent, { text: string }> & { readonly rendered: string };

export type EditEvent =
  | Intent
  | EarlyText
  /** A whole entry, such as a pasted cell. With a `misfit` it is that error, whatever the format makes of it. */
  | (Extract<Intent, { type: 'edit.replace' }> & {
      readonly commits: true;
      readonly misfit?: Phrase | undefined;
    })
  | { readonly type: 'edit.undo' }
  | { readonly type: 'edit.redo' }
  /** The person chose a suggestion. Its value is judged as it is, and does not go through its text. */
  | { readonly type: 'edit.pick'; readonly value: unknown }
  /** A held step makes a draft and leaves the commit for later. */
  | { readonly type: 'edit.step'; readonly count: number; readonly held?: boolean | undefined };

/** A value from the application. With a `fault` it stands in for one that could not be taken. */
export interface Given<T> {
  readonly value: T | null;
  readonly fault?: FieldError | undefined;
  /** It takes the place of the latest commit, as a bound property's answer or a server's late one does. */
  readonly adjusts?: 'clamped' | 'corrected' | undefined;
  /** The notice of an input that has gone, for the one that takes its place. */
  readonly inherits?: NoticeData | undefined;
}

/** All that a context holds of a notice. */
export type NoticeData = Pick<FieldContext, 'discardNotice' | 'adjusted' | 'entryNumber'>;

/** A value that is held elsewhere. */
export interface Held<T> {
  readonly value: T | null;
}

export type FieldEvent<T = unknown> =
  | EditEvent
  | { readonly type: 'focus' }
  /** A `policy` overrides the field's own, as for the draft that a `formnovalidate` button sends as it is. */
  | { readonly type: 'blur'; readonly policy?: Policy | undefined }
  | { readonly type: 'commit' }
  /** A submit that the person did not ask for. It commits a valid draft, and leaves its text, caret and run alone. */
  | { readonly type: 'autosave' }
  | { readonly type: 'revert' }
  /** Shows an error that is being held back because the entry is merely unfinished. */
  | { readonly type: 'showErrors' }
  /** A submit has been stopped for the present notice. It changes the notice's chart, and not the field's. */
  | { readonly type: 'acknowledge'; readonly trigger?: Trigger | undefined }
  /** Changes nothing, and has an adapter draw the field again. */
  | { readonly type: 'redraw' }
  | { readonly type: 'select'; readonly anchor: number; readonly head: number }
  | ({ readonly type: 'setValue' } & Given<T>)
  /** A bound value changed elsewhere, which may not replace a draft. */
  | ({ readonly type: 'receive' } & Given<T>)
  /** The value of a source that the field follows and cannot write to, or `null` once it follows none. */
  | { readonly type: 'follow'; readonly source: Held<T> | null }
  | ({ readonly type: 'reset' } & Given<T>)
  | { readonly type: 'configure'; readonly settings: Settings<T> }
  /** Without a value, the one that was sent stands. */
  | { readonly type: 'save.resolve'; readonly value?: T | null | undefined }
  | { readonly type: 'save.reject'; readonly message?: string | undefined }
  | { readonly type: 'save.timeout'; readonly message?: string | undefined };

/** A draft that has been handed over to be saved. */
export interface Save<T> {
  readonly draft: Draft;
  readonly verdict: Verdict<T>;
}

/** How a field stood before the first key of a run. It stands so again once they have all been taken back. */
export interface BeforeKeys<T> extends NoticeData, Pick<FieldContext<T>, 'discarded' | 'errorsShown'> {
  readonly entry: Entry<T>;
  /** Its verdict, if that was of a failed save, which the text alone does not give back. */
  readonly failed: Verdict<T> | null;
}

export interface FieldContext<T = unknown> extends Standing<T> {
  readonly value: T | null;
  /** The application gave a value that could not be taken. This is the error until there is a new value. */
  readonly fault: FieldError | null;
  readonly beforeKeys: BeforeKeys<T> | null;
  /** What came of the latest edit. `restored` is an undo back to the value's own text. */
  readonly outcome: 'drafted' | 'restored' | 'refused' | 'nothing';
  readonly history: History<T>;
  readonly discarded: Discarded | null;
  readonly conflict: Held<T> | null;
  readonly source: Held<T> | null;
  /** Counts the edits, so that `5k` entered twice makes two notices. Taking all of a run back restores it. */
  readonly entryNumber: number;
  /** The latest commit. A new object means a new commit. */
  readonly committed: Save<T> | null;
  /** The value's text as it was committed, with protected ranges that the text alone may not give back. */
  readonly kept: Draft | null;
  /** The value before the present entry, if some of that has been committed in passing. */
  readonly earlier: Held<T> | null;
  /** An earlier format showed all the digits of the value, and a later one has hidden some. */
  readonly wasShownWhole: boolean;
  /** The call in flight. */
  readonly saving: Save<T> | null;
  /** The newest draft that was handed over and not replaced since: `saving`, or the one to send after it. */
  readonly handed: Save<T> | null;
  /** A `setValue` came after the call in flight, so its result no longer counts. */
  readonly overtaken: boolean;
}

/** What an adapter may know of a field: how it stands, but not its history, its calls or how its notices are numbered. */
export type FieldView<T = unknown> = Standing<T> &
  Pick<
    FieldContext<T>,
    | 'value'
    | 'fault'
    | 'committed'
    | 'discarded'
    | 'outcome'
    | 'kept'
    | 'handed'
    | 'conflict'
    | 'source'
    | 'wasShownWhole'
  >;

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
  // A protection that fails leaves nothing open to editing.
  const opened = guarded(settings, () => settings.protect!.open(text), { text, locked: [0, text.length] });
  const draft = { ...unshaped(opened.text), locked: opened.locked };
  return { ...draft, selection: navigate(draft, draft.selection, settings) };
}

/** `draftOf`, or the bare value if its format fails to write it. */
export const shownDraft = <T>(value: T | null, settings: Settings<T>, editable: boolean): Draft =>
  guarded(settings, () => draftOf(value, settings, editable), undefined) ?? unshaped(String(value));

/** The value that a value's own text says, or `undefined` if that cannot be read. */
export function shownValue<T>(value: T, settings: Settings<T>): T | null | undefined {
  const reading = readDraft(shownDraft(value, settings, true), settings);
  return reading.ok ? reading.value : undefined;
}

/** Whether a number has digits that its text does not show, as 19.99 has in yen. */
export const hidesDigits = <T>(value: T | null, settings: Settings<T>): boolean =>
  value !== null && !!settings.format.decimalMark && !sameValue(settings, shownValue(value, settings), value);

/** Replaces the text on show with a value's, keeping the selection beside the same characters. */
export function redraw<T>(before: Draft, value: T | null, settings: Settings<T>, editable: boolean): Draft {
  const draft = shownDraft(value, settings, editable);
  // Protected ranges that have moved with edits cannot always be found again from the text alone.
  if (before.locked && draft.locked && (before.text === draft.text || before.text === value))
    return { ...before, selection: navigate(before, before.selection, settings) };
  // A caret with nothing entered after it stays at the end, as padding arrives.
  const atEnd = !enteredText(before, startOf(before.selection));
  let { selection } = draft;
  if (value !== null && (!atEnd || (before.text === draft.text && before.added.length > 0)))
    selection =
      guarded(settings, () => settings.format.carry?.(before, draft.text), undefined) ??
      carrySelection(before, draft.text);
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
    source: null,
    fault: null,
    run: null,
    beforeKeys: null,
    outcome: 'nothing',
    errorsShown: false,
    lastRefusal: null,
    shownRefusal: null,
    discardNotice: null,
    adjusted: null,
    entryNumber: 0,
    committed: null,
    kept: null,
    earlier: null,
    wasShownWhole: false,
    saving: null,
    handed: null,
    overtaken: false,
  };
}

/** No run of keys, and nothing to say of an earlier entry. */
export const NOTHING_TO_SAY = {
  run: null,
  beforeKeys: null,
  shownRefusal: null,
  discardNotice: null,
  adjusted: null,
} as const;

/** Whether the text on show is a person's and is not the value yet. */
export const hasDraft = <T>(context: FieldView<T>): boolean => context.edited || context.handed !== null;

/** What a commit would store now, or else the value. */
export const liveValueOf = <T>(view: FieldView<T>): T | null =>
  hasDraft(view) && !view.verdict.error ? view.verdict.value : view.value;

/** A bound value that changed under the draft, or that a commit has left behind because it cannot be written to. */
export function conflictOf<T>({ conflict, source, value, settings }: FieldView<T>): Held<T> | null {
  return conflict ?? (source && !sameValue(settings, source.value, value) ? source : null);
}

/** The text that an edit starts from, which is never the display format's. */
export function editableDraft<T>(context: FieldView<T>): Draft {
  const { draft, focused, asTyped, value, settings } = context;
  return focused || asTyped || hasDraft(context) ? draft : redraw(draft, value, settings, true);
}

/** The present state as history keeps it. */
export function historyEntry<T>(context: FieldContext<T>, draft = editableDraft(context)): Entry<T> {
  const adjusted = context.run?.adjusted ?? context.adjusted;
  return hasDraft(context) ? { draft, adjusted } : { draft, adjusted, shown: { value: context.value } };
}

/** Drops any draft and shows the value. */
export function showValue<T>(context: FieldContext<T>): FieldContext<T> {
  const { draft, kept, value, fault, settings, focused } = context;
  const from =
    kept?.locked && kept.text === value && (draft.text !== value || !draft.locked)
      ? { ...kept, selection: draft.selection }
      : draft;
  const drawn = redraw(from, value, settings, focused);
  return {
    ...context,
    // The doubt about a paste outlasts its commit, for as long as it is said.
    draft: context.adjusted && kept?.doubt ? { ...drawn, doubt: kept.doubt } : drawn,
    verdict: fault ? { parsed: value, value, error: fault } : judgeValue(value, settings),
    edited: false,
    asTyped: false,
    conflict: null,
    handed: null,
  };
}
