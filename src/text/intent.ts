import { createChange, type Change, type ChangeSource } from './change.js';
import { enteredText, isLockedAt, type Draft } from './draft.js';
import { graphemeAfter, graphemeBefore } from './graphemes.js';
import { endOf, startOf } from './selection.js';

/** What a person asks for, before it is known which range that touches. */
export type Intent =
  | { readonly type: 'edit.insert'; readonly text: string; readonly source: ChangeSource }
  | { readonly type: 'edit.deleteBackward' }
  | { readonly type: 'edit.deleteForward' }
  | { readonly type: 'edit.setText'; readonly text: string }
  | {
      readonly type: 'edit.replace';
      readonly from: number;
      readonly to: number;
      readonly text: string;
      readonly source: ChangeSource;
    };

/** The range of the nearest entered grapheme on one side of an offset; empty if there is none. */
export function nearestEntered({ text, added }: Draft, offset: number, forward: boolean): [number, number] {
  if (forward) {
    while (added.includes(offset)) offset++;
    return [offset, graphemeAfter(text, offset)];
  }
  while (added.includes(offset - 1)) offset--;
  return [graphemeBefore(text, offset), offset];
}

export const sourceOf = (intent: Intent): ChangeSource =>
  'source' in intent ? intent.source : intent.type === 'edit.setText' ? 'fill' : 'delete';

/** The change that an intent makes to a draft, or `null` if there is nothing to change. */
export function changeFor(draft: Draft, intent: Intent, overwrite = false): Change | null {
  let from = startOf(draft.selection);
  let to = endOf(draft.selection);
  const insert = 'text' in intent ? intent.text : '';
  const source = sourceOf(intent);

  if (intent.type === 'edit.setText') [from, to] = [0, draft.text.length];
  else if (intent.type === 'edit.replace') ({ from, to } = intent);
  else if (intent.type === 'edit.insert') {
    if (overwrite && insert && source === 'type' && from === to) {
      const [start, end] = nearestEntered(draft, from, true);
      if (end > start && draft.text[start] !== '\n' && !isLockedAt(draft, from, 'start')) to = end;
    }
  } else if (!enteredText(draft, from, to)) {
    const forward = intent.type === 'edit.deleteForward';
    [from, to] = nearestEntered(draft, forward ? to : from, forward);
  }
  if (insert && draft.standIn?.includes(from) && draft.standIn.includes(to)) {
    [from, to] = [0, draft.text.length];
    return createChange({ ...draft, selection: { anchor: from, head: to } }, from, to, insert, source);
  }
  return from === to && !insert ? null : createChange(draft, from, to, insert, source);
}
