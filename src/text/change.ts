import type { Phrase } from '../messages/phrase.js';
import { caret, mapSelection, type Selection, type TextState } from './selection.js';

/**
 * Where an edit comes from. `fill` is a whole text from outside, as autofill gives. `write` is the
 * application's own, and skips filters.
 */
export type ChangeSource = 'type' | 'paste' | 'drop' | 'compose' | 'fill' | 'delete' | 'cut' | 'write';

/** One proposed edit: `from`..`to` of the text before gives way to `insert`, and `selection` follows. */
export interface Change {
  /** The text and the selection before the edit. */
  readonly before: TextState;
  /** The start of the range that gives way. */
  readonly from: number;
  /** The end of that range. */
  readonly to: number;
  /** What takes its place. */
  readonly insert: string;
  /** The selection afterwards. */
  readonly selection: Selection;
  /** Where the edit comes from. */
  readonly source: ChangeSource;
  /** Set by a filter that let only part of the edit through. The field says it as it would a refusal. */
  readonly notice?: string | undefined;
  /** A built-in filter's notice, ready to be said in any language. `notice` is its English. */
  readonly phrase?: Phrase | undefined;
}

/** Passes a change, rewrites it, or rejects it with `null`. */
export interface EditFilter {
  (change: Change): Change | null;
  /** What a user is told when this filter rejects. */
  readonly reason?: string | undefined;
  /** A built-in filter's reason, ready to be said in any language. `reason` is its English. */
  readonly phrase?: Phrase | undefined;
  /** Replaces the field's text if the filter is installed on text that it would reject. */
  readonly defaultText?: string | undefined;
}

/** A change that leaves the caret after what it inserts. */
export function createChange(
  { text, selection }: TextState,
  from: number,
  to: number,
  insert: string,
  source: ChangeSource,
): Change {
  return { before: { text, selection }, from, to, insert, selection: caret(from + insert.length), source };
}

/** Throws unless a change's range lies inside the text that it is meant for. */
export function checkRange({ from, to, insert }: Pick<Change, 'from' | 'to' | 'insert'>, text: string): void {
  const fits = Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= text.length;
  if (!fits || typeof insert !== 'string')
    throw new RangeError(
      `A change needs a string to insert and a range within 0..${text.length}, got ${from}..${to}.`,
    );
}

/** The text after a change, with all that is on show. */
export function proposedText({ before, from, to, insert }: Change): string {
  return before.text.slice(0, from) + insert + before.text.slice(to);
}

/** Whether a change inserts anything. */
export const isAddition = (change: Change): boolean => change.insert !== '';
/** Whether a change takes anything out. */
export const isDeletion = (change: Change): boolean => change.to > change.from;
/** Whether a change does both. */
export const isReplacement = (change: Change): boolean => isAddition(change) && isDeletion(change);

/** Whether the text came in one piece, by paste, drop, composition or autofill, and so has to be read whole. */
export const isImport = (change: Change): boolean => change.source !== 'type' && isAddition(change);

/** Rewrites parts of a change. Unless a selection is given, each of its ends stays beside the same text. */
export function rewrite(
  change: Change,
  parts: Partial<Pick<Change, 'from' | 'to' | 'insert' | 'selection' | 'notice'>>,
): Change {
  const { from = change.from, to = change.to, insert = change.insert } = parts;
  const oldEnd = change.from + change.insert.length;
  const end = from + insert.length;
  const fromBefore = (offset: number) => (offset <= from ? offset : Math.max(end, offset - to + end));
  const follow = (offset: number) => {
    if (offset === oldEnd) return end;
    if (offset > oldEnd) return fromBefore(offset - oldEnd + change.to);
    return offset < change.from ? fromBefore(offset) : Math.min(from + offset - change.from, end);
  };
  return {
    ...change,
    ...(parts.notice !== undefined && { notice: parts.notice }),
    from,
    to,
    insert,
    selection: parts.selection ?? mapSelection(change.selection, follow),
  };
}
