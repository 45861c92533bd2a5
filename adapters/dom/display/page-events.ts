import type { FieldView, FieldEvent } from '../../../machines/field-context.js';
import { globalsOf } from '../page/tree.js';
import type { Taken } from '../page/text-box.js';

// What a native input would have told the page, told of what the field made of an edit.

const ours = new WeakSet<Event>();

/** The adapter's own listeners pass over the events that it sends. */
export const isOurs = (event: Event): boolean => ours.has(event);

export function emit(element: Element, type: string, detail?: unknown): void {
  const page = globalsOf(element);
  const init = { bubbles: true, composed: type !== 'change', detail };
  const event = detail ? new page.CustomEvent(type, init) : new page.Event(type, init);
  ours.add(event);
  element.dispatchEvent(event);
}

/** What has happened to a field since it was last drawn. */
export interface News {
  /** The text is a person's doing, or the policy's. The application is not told of what it did itself. */
  readonly edited: boolean;
  readonly changed: boolean;
  readonly committed: boolean;
}

export function newsOf(before: FieldView, page: FieldView, event: FieldEvent | undefined): News {
  const { discarded } = page;
  const reverted = !!discarded && discarded !== before.discarded && discarded.reason !== 'replaced';
  const committed = page.committed !== before.committed;
  // An entry takes its shape at its commit. If that was made in passing, it does so at Enter or on leaving.
  const isOver = committed || (before.asTyped && (event?.type === 'commit' || event?.type === 'blur'));
  // A `displayFormat`'s text, such as •••• 4242, is no entry.
  const reshaped = isOver && (page.focused || !page.settings.displayFormat);
  return {
    edited: reverted || reshaped || !!event?.type.startsWith('edit.'),
    changed: page.draft !== before.draft,
    committed,
  };
}

/** One `input` for each new text, none for a refused key, and one `change` for each commit. */
export function tellPage(element: Element, news: News, taken: Taken | undefined, wrote: boolean): void {
  const { edited, changed, committed } = news;
  const report = taken?.report;
  // The browser's event cannot be waited for, so ours takes its place when `change` has to follow it.
  if (committed || !changed) report?.stopImmediatePropagation();
  if (report ? committed : taken ? changed || wrote : edited && wrote) emit(element, 'input');
  if (committed) emit(element, 'change');
}
