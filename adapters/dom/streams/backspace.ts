import { filter, mergeMap, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import { graphemeBefore } from '../../../src/text/graphemes.js';
import { endOf, startOf } from '../../../src/text/selection.js';
import type { Binding } from '../page/binding.js';
import { isLocked } from '../page/tree.js';
import { catchUp } from './catch-up.js';
import { isImeKey } from '../page/person.js';
import type { On } from './events-by-type.js';

// Backspace usually reaches the field as an `input` event. These are the cases in which that is not enough for it to
// take back the last key.

/**
 * Chromium on Android deletes by selecting the character before the caret, and then sends `beforeinput`. That is one
 * press of Backspace, and no selection of the person's.
 */
export function isSelectedToDelete({ box, runner }: Binding, { inputType }: InputEvent): boolean {
  const { text, selection } = runner.view.draft;
  if (inputType !== 'deleteContentBackward' || selection.anchor !== selection.head) return false;
  const now = box.takeSelection();
  return endOf(now) === selection.head && startOf(now) === graphemeBefore(text, selection.head);
}

/** How much an event deletes backwards, if it does. Most Android keyboards name no key, and WebKit sends only the key. */
function reachOf(event: KeyboardEvent | InputEvent): 'character' | 'more' | undefined {
  if ('inputType' in event) {
    if (event.isComposing || !/^delete.*Backward$/.test(event.inputType)) return undefined;
    return event.inputType === 'deleteContentBackward' ? 'character' : 'more';
  }
  if (event.key !== 'Backspace' || isImeKey(event)) return undefined;
  return event.ctrlKey || event.altKey || event.metaKey ? 'more' : 'character';
}

/** With the caret at the start the browser has nothing to delete and sends no `input`, but a refused key may be there. */
export function backspaceAtStart(binding: Binding, on: On): Observable<FieldEvent> {
  const { element, runner } = binding;
  return on<KeyboardEvent | InputEvent>('keydown', 'beforeinput').pipe(
    filter(
      (event) =>
        !!reachOf(event) && !element.selectionEnd && binding.editPhase === 'still' && !isLocked(element),
    ),
    mergeMap(function* (event): Iterable<FieldEvent> {
      yield* catchUp(binding);
      const { run, draft } = runner.view;
      if (!run?.keys.length || run.closed || endOf(draft.selection)) return;
      // The browser would otherwise delete from the text that the field is about to write.
      event.preventDefault();
      yield reachOf(event) === 'character'
        ? { type: 'edit.deleteBackward' }
        : { type: 'select', ...draft.selection };
    }),
  );
}
