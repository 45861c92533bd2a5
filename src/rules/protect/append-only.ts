import { wrongOption } from '../../messages/mistakes.js';
import type { Change } from '../../text/change.js';
import type { Confined, ProtectedText, Protection } from '../protection.js';
import { mapSelection } from '../../text/selection.js';
import { guardRanges } from './confine.js';

/** The options of `appendOnly`. */
export interface AppendOnlyOptions {
  /**
   * What an empty console shows. A value whose last line starts with it is locked only that far, and any other
   * entirely.
   */
  readonly prompt?: string | undefined;
  /** Lets a selection, though never a bare caret, reach into the locked text, so that it can be copied. */
  readonly selectable?: boolean | undefined;
}

const lockedTo = (end: number): readonly number[] => (end ? [0, end] : []);

/** Locks all up to the end of what the application writes, and leaves the selection beside the same text. */
function write(change: Change, locked: readonly number[]): Confined {
  const { from, to, insert, before } = change;
  const end = from + insert.length;
  const follow = (offset: number) => (offset < from ? offset : Math.max(end, offset - to + end));
  const boundary = follow(locked[1] ?? 0);
  return {
    change: { ...change, selection: mapSelection(before.selection, follow) },
    locked: lockedTo(insert ? Math.max(boundary, end) : boundary),
  };
}

/** A console: a user edits only what follows the application's last write, and the application writes anywhere. */
export function appendOnly({ prompt = '', selectable = false }: AppendOnlyOptions = {}): Protection {
  if (typeof prompt !== 'string' || prompt.includes('\n')) wrongOption('prompt', 'one line of text', prompt);
  if (typeof selectable !== 'boolean') wrongOption('selectable', 'true or false', selectable);
  const guard = guardRanges({ start: false, end: true });
  return Object.freeze<Protection>({
    commitsWrites: true,
    isEmpty: ({ text }) => !text,
    open(shown) {
      const text = shown || prompt;
      const line = prompt ? `\n${text}`.lastIndexOf(`\n${prompt}`) : -1;
      const waiting = line >= 0 && !text.includes('\n', line);
      return { text, locked: lockedTo(waiting ? line + prompt.length : text.length) };
    },
    narrow: (change, locked) =>
      change.source === 'write' ? { change, locked } : guard.narrow(change, locked),
    confine: (change, locked) => (change.source === 'write' ? write : guard.confine)(change, locked),
    navigate: (selection, move, locked) =>
      selectable && selection.anchor !== selection.head ? selection : guard.navigate(selection, move, locked),
  });
}

const NOT_A_CONSOLE = 'lockEntered() needs a field with the option protect: appendOnly().';

/** The part of a field that `lockEntered` uses. */
interface Writable {
  getSnapshot(): ProtectedText;
  replace(from: number, to: number, text: string): void;
}

/** Locks what has been entered in an append-only field, with `output` written after it. Gives back that entry. */
export function lockEntered(field: Writable, output = ''): string {
  const { text, locked } = field.getSnapshot();
  if (!locked || locked.length > 2 || locked[0]) throw new TypeError(NOT_A_CONSOLE);
  const start = locked[1] ?? 0;
  const entry = text.slice(start);
  field.replace(start, text.length, entry + output);
  // Any other protection confines the write as it would a person's edit, and locks nothing.
  if (entry && field.getSnapshot().locked?.[1] === start) throw new TypeError(NOT_A_CONSOLE);
  return entry;
}
