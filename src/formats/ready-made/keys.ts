import { isImport, proposedText, type Change } from '../../text/change.js';
import { unshaped, type Draft } from '../../text/draft.js';

/** The draft after a change with nothing added, and with `insert` in place of what the change inserts. */
export function asEntered(change: Change, insert = change.insert): Draft {
  const text = proposedText({ ...change, insert });
  const end = change.from + insert.length;
  return unshaped(text.slice(0, end), text.slice(end));
}

/** Shaping that only refuses keys. Imported text always arrives whole, for `parse` to judge. */
export const refusingKeys =
  (refuses: (key: string) => boolean) =>
  (change: Change): Draft | null =>
    change.insert && !isImport(change) && refuses(change.insert) ? null : asEntered(change);
