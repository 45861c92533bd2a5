import type { FieldEvent } from '../../../machines/field-context.js';
import { sourceOf, type Intent } from '../../../src/text/intent.js';
import type { Binding } from '../page/binding.js';
import { isActive } from '../page/tree.js';

/**
 * Whether a text that the field has just written has to be said. A screen reader says nothing of it, or only the part
 * that differs: `,345` when Backspace makes `134` of `1,345`. It reads a spinbutton's new value by itself.
 */
export function needsAnnouncing({ element, runner }: Binding, event: FieldEvent): boolean {
  const { text, added, selection } = runner.view.draft;
  const isCompleted = added.includes(selection.head) && /^\p{L}/u.test(text.slice(selection.head));
  if (isCompleted && /^edit\.(insert|replace)$/.test(event.type)) return isActive(element);
  if (event.type === 'edit.step') return !isActive(element) || element.getAttribute('role') !== 'spinbutton';
  const isDeletion = /^edit\.(delete|replace)/.test(event.type) && sourceOf(event as Intent) === 'delete';
  return isActive(element) && (isDeletion || /^(commit|revert|edit\.(undo|redo))$/.test(event.type));
}

/** The text and the name of the part that is selected, as in `month: 03`. A screen reader knows nothing of parts. */
export function selectedPart({ options, runner }: Binding): [text: string, name: string] | undefined {
  const { draft, settings } = runner.view;
  const { anchor, head } = draft.selection;
  const parts = options.parts === true && anchor !== head ? settings.format.partRanges?.(draft.text) : [];
  const unit = parts?.find(({ from, to }) => from === anchor && to === head)?.unit;
  if (!unit) return undefined;
  const name = new Intl.DisplayNames(settings.language, { type: 'dateTimeField' }).of(unit)!;
  return [draft.text.slice(anchor, head), name];
}
