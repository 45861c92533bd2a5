import type { ChangeSource } from './change.js';
import type { DoubtedEntry, Draft } from './draft.js';

export interface Entry<T> {
  readonly draft: Draft;
  /** Present if the text was showing a value, which it may have rounded. Going back restores that value exactly. */
  readonly shown?: { readonly value: T | null } | undefined;
  /** What there was to say of the text. It comes back with it. */
  readonly adjusted?: DoubtedEntry | null | undefined;
}

export interface History<T> {
  readonly past: readonly Entry<T>[];
  readonly future: readonly Entry<T>[];
  /** The kind of key being repeated. More of the same joins the newest step. */
  readonly streak?: ChangeSource | undefined;
}

export const NO_HISTORY: History<never> = { past: [], future: [] };

const MAX_STEPS = 100;
const MAX_CHARACTERS = 4_000_000;

function push<T>(entries: readonly Entry<T>[], entry: Entry<T>): Entry<T>[] {
  const kept = [...entries.slice(1 - MAX_STEPS), entry];
  let size = kept.reduce((sum, { draft }) => sum + draft.text.length, 0);
  while (size > MAX_CHARACTERS && kept.length > 1) size -= kept.shift()!.draft.text.length;
  return kept;
}

/** Remembers the state before an edit. */
export function record<T>(history: History<T>, before: Entry<T>, source?: ChangeSource): History<T> {
  const streak = source === 'type' || source === 'delete' ? source : undefined;
  return streak && streak === history.streak
    ? history
    : { past: push(history.past, before), future: [], streak };
}

export function endStreak<T>(history: History<T>): History<T> {
  return history.streak ? { past: history.past, future: history.future } : history;
}

/** One step back or forward: the entry to restore and the history after it, or `null` at the end. */
export function travel<T>(
  { past, future }: History<T>,
  current: Entry<T>,
  back: boolean,
): [Entry<T>, History<T>] | null {
  const entry = (back ? past : future).at(-1);
  if (!entry) return null;
  return back
    ? [entry, { past: past.slice(0, -1), future: push(future, current) }]
    : [entry, { past: push(past, current), future: future.slice(0, -1) }];
}
