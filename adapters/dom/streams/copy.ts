import { mergeMap, type Observable } from 'rxjs';
import type { FieldEvent } from '../../../machines/field-context.js';
import { endOf, startOf } from '../../../src/text/selection.js';
import type { Binding } from '../page/binding.js';
import { isLocked } from '../page/tree.js';
import { catchUp } from './catch-up.js';
import type { On } from './events-by-type.js';

/** A spreadsheet takes a number or a date for text if it has `Intl`'s narrow spaces, minus sign or direction marks. */
const forCell = (text: string): string =>
  text
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/\u2212/g, '-')
    .replace(/[\u061c\u200e\u200f]/g, '');

/** Copying and cutting, where the browser's own text would not do. */
export const copying = (binding: Binding, on: On): Observable<FieldEvent> =>
  on<ClipboardEvent>('copy', 'cut').pipe(
    mergeMap(function* (event): Generator<FieldEvent> {
      const { element, runner } = binding;
      const text = element.value.slice(element.selectionStart!, element.selectionEnd!);
      if (!runner.view.settings.format.singleLine || element.type === 'password' || forCell(text) === text)
        return;
      if (event.defaultPrevented || !event.clipboardData) return;
      event.clipboardData.setData('text/plain', forCell(text));
      event.preventDefault();
      if (event.type === 'copy' || isLocked(element)) return;
      yield* catchUp(binding);
      const { selection } = runner.view.draft;
      yield { type: 'edit.replace', from: startOf(selection), to: endOf(selection), text: '', source: 'cut' };
    }),
  );
