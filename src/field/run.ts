import { createChange, type Change } from '../text/change.js';
import { enteredText, isLockedAt, type Draft } from '../text/draft.js';
import { graphemes } from '../text/graphemes.js';
import { isAlphanumeric } from '../text/parts.js';
import { endOf, startOf } from '../text/selection.js';
import type { Adjusted, Refusal } from './notice.js';

// A run is what a plain input would hold: the text that was there, the range of it that is gone, and the keys that
// have taken its place. The draft on show is a function of it.

/** A key as it was struck. A confirmed composition is one key. */
export interface Key {
  readonly text: string;
  readonly source: 'type' | 'compose';
}

export const keysOf = (text: string): Key[] => graphemes(text).map((key) => ({ text: key, source: 'type' }));

/** Deletions and keys made one after another, with no sign that the person has looked at the field in between. */
export interface Run {
  /** The draft before the run. Its selection is all that the run has deleted or typed over. */
  readonly base: Draft;
  /** The draft that the first key meets: `base`, or what the deletions left of it. */
  readonly start: Draft;
  /** The format, or `allowInvalid: false`, refused one of those deletions. */
  readonly deletionRefused: boolean;
  /** What was still to be said of the text when this run took over from another. */
  readonly inherited: Adjusted | null;

  /** Refused ones included. All that follows comes of playing these on `start`. */
  readonly keys: readonly Key[];
  /** The keys as the filters left them. */
  readonly text: string;
  /** A key or a deletion was refused. */
  readonly refused: boolean;
  /** A sign or a mark acted away from the caret, as `-` does after `100`. */
  readonly actedElsewhere: boolean;
  /** Something was refused, or the entry went on after a key had acted elsewhere. */
  readonly broken: boolean;
  /** What shaping alone has made of the keys, while another reading is on show. The next key goes on from it. */
  readonly shaped: Draft | null;
  /** What has to be said if the run ends here. */
  readonly adjusted: Adjusted | null;

  /** The refusal that its latest key met. */
  readonly refusal: Refusal | null;
  /** The run and the draft on show before that key. */
  readonly previous: { readonly run: Run; readonly draft: Draft } | null;

  /** Under `keepTyped`: the text on show cannot be read, and more keys may still make sense of it. */
  readonly mayBecomeValid?: boolean | undefined;
  /** The key that the latest edit took back. */
  readonly takenBack?: string | undefined;
  /** The person has selected again, so the next edit starts a new run. */
  readonly closed?: boolean | undefined;
}

/** The run as it was before its first key. */
export function withoutKeys(run: Pick<Run, 'base' | 'start' | 'deletionRefused' | 'inherited'>): Run {
  const { base, start, deletionRefused, inherited } = run;
  return {
    ...{ base, start, deletionRefused, inherited },
    keys: [],
    text: '',
    refused: deletionRefused,
    actedElsewhere: false,
    broken: deletionRefused,
    shaped: null,
    adjusted: inherited,
    refusal: null,
    previous: null,
  };
}

export const startRun = (base: Draft, inherited: Adjusted | null = null): Run =>
  withoutKeys({ base, start: base, deletionRefused: false, inherited });

/** Whether the caret went on past a key, or past what the format wrote for it. */
export function advanced(before: Draft, after: Draft): boolean {
  const [from, to] = [startOf(before.selection), endOf(after.selection)];
  const grew = (was: string, is: string) => is.length > was.length && is.startsWith(was);
  return (
    grew(before.text.slice(0, from), after.text.slice(0, to)) ||
    grew(enteredText(before, 0, from), enteredText(after, 0, to))
  );
}

/** Adds a key, which the filters made `text` of. It took the draft from `before` to `after`, or was refused. */
export function extendRun(run: Run, key: Key, text: string, before: Draft, after: Draft | undefined): Run {
  return {
    ...run,
    keys: [...run.keys, key],
    text: run.text + text,
    refused: run.refused || !after,
    actedElsewhere: run.actedElsewhere || (!!after && !isAlphanumeric(text) && !advanced(before, after)),
    broken: run.broken || !after || (run.actedElsewhere && isAlphanumeric(text)),
    takenBack: undefined,
  };
}

/** The run as one paste, which replaces the text up to `to`. */
export const pasteOf = ({ base, text }: Run, to = endOf(base.selection)): Change =>
  createChange(base, startOf(base.selection), to, text, 'paste');

// In a protected text, the blank that the run is in stands for the whole.
const endsText = ({ base }: Run): boolean =>
  isLockedAt(base, endOf(base.selection), 'start') || !enteredText(base, endOf(base.selection));
export const startsText = ({ base }: Run): boolean =>
  isLockedAt(base, startOf(base.selection), 'end') || !enteredText(base, 0, startOf(base.selection));

/** Whether nothing that was entered before the run is left. */
export const isWholeText = (run: Run): boolean => endsText(run) && startsText(run);
