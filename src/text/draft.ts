import type { Phrase } from '../messages/phrase.js';
import { proposedText, type Change } from './change.js';
import { caret, type TextState } from './selection.js';

/** A text that knows which of its code units the format added. The user entered the rest. */
export interface Shaped {
  /** The text on show. */
  readonly text: string;
  /** The offsets of the code units that the format added, ascending. */
  readonly added: readonly number[];
  /** The text only stands in for an entry, as a zero does: what is entered at one of these offsets replaces all of it. */
  readonly standIn?: readonly number[] | undefined;
}

export type MarkRole = 'group' | 'decimal';

/** What a comma or a dot in a number is read as now, and what the person has shown that they mean by it. */
export interface TypedMark {
  readonly role: MarkRole | undefined;
  readonly meant: MarkRole | undefined;
  /** It is the field's own group mark, left by an edit that was made before the script ran. */
  readonly isOwn?: boolean | undefined;
}

/** What a person entered, and why the text that came of it may not be what they meant. */
export interface DoubtedEntry {
  readonly text: string;
  readonly reason: 'dropped' | 'ambiguous' | 'rounded' | 'clamped' | 'corrected';
}

/** A text that is being edited, with its selection. */
export interface Draft extends Shaped, TextState {
  /** Protected ranges as ascending `from, to` pairs, if the field protects text. */
  readonly locked?: readonly number[] | undefined;
  /** Kept by the field, for a number with a separator that could have either role. */
  readonly typedMark?: TypedMark | undefined;
  /** Kept by the field, for a text that `keepTyped` shows as it was typed. It is read as a paste is. */
  readonly verbatim?: boolean | undefined;
  /** Kept by the field, for a paste whose doubt shaping has written out of the text, as `$10` is for `10.000`. */
  readonly doubt?: DoubtedEntry | undefined;
  /** Kept by the field, for a text that only new options have made readable. It has no meaning to carry on to others. */
  readonly wasUnfinished?: boolean | undefined;
  /** Kept by the field, for a text that is an error wherever it could be read, as a pasted column heading is. */
  readonly misfit?: Phrase | undefined;
}

/** Whether an edit has turned a typed group mark into a decimal mark, or the other way. */
export const hasTurnedMark = ({ typedMark }: Pick<Draft, 'typedMark'>): boolean =>
  !!typedMark?.role && !!typedMark.meant && typedMark.role !== typedMark.meant;

export const NOTHING_ADDED: readonly number[] = [];

/** Joins pieces of text, each either entered by the user or added by the format. */
export function joinPieces(pieces: Iterable<readonly [text: string, entered: boolean]>): Shaped {
  let text = '';
  const added: number[] = [];
  for (const [piece, entered] of pieces) {
    if (!entered) for (let i = 0; i < piece.length; i++) added.push(text.length + i);
    text += piece;
  }
  return { text, added };
}

/** What the person entered between two offsets. */
export function enteredText({ text, added }: Shaped, from = 0, to = text.length): string {
  let entered = '';
  for (const offset of added) {
    if (offset < from || offset >= to) continue;
    entered += text.slice(from, offset);
    from = offset + 1;
  }
  return entered + text.slice(from, to);
}

/** What the user entered on either side of the range that a change replaces. */
export function enteredAround(change: Change, added: readonly number[]): [left: string, right: string] {
  const shaped = { text: change.before.text, added };
  return [enteredText(shaped, 0, change.from), enteredText(shaped, change.to)];
}

/** Whether protected text starts at an offset, or ends there. */
export const isLockedAt = ({ locked }: Draft, offset: number, edge: 'start' | 'end'): boolean =>
  !!locked?.some((at, index) => at === offset && index % 2 === (edge === 'end' ? 1 : 0));

/** The offset directly after `count` entered code units. With none, it is directly before the first one. */
export function offsetAfter({ text, added }: Shaped, count: number): number {
  let offset = Math.max(count, 1);
  for (const skipped of added) if (skipped < offset) offset++;
  return Math.min(count > 0 ? offset : offset - 1, text.length);
}

/** Puts the caret directly after `count` entered code units. */
export function caretAfter(shaped: Shaped, count: number): Draft {
  return { text: shaped.text, added: shaped.added, selection: caret(offsetAfter(shaped, count)) };
}

/** A draft in which every character counts as entered, with the caret between the two halves. */
export function unshaped(left: string, right = ''): Draft {
  return { text: left + right, added: NOTHING_ADDED, selection: caret(left.length) };
}

/** The draft after a change that is made as in a plain input. What the format had added still counts as added. */
export function verbatimAfter(change: Change, added: readonly number[]): Draft {
  const { from, to, insert } = change;
  return {
    text: proposedText(change),
    added: added.flatMap((at) => (at < from ? at : at < to ? [] : at + insert.length - (to - from))),
    selection: caret(from + insert.length),
    verbatim: true,
  };
}
