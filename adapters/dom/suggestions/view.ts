import type { SnapshotFrom } from 'xstate';
import type { FieldView } from '../../../machines/field-context.js';
import type { suggestionsMachine } from '../../../machines/suggestions.js';
import { enteredText } from '../../../src/text/draft.js';
import { same } from '../../../src/values/order.js';
import { narrow, type ListItem } from './items.js';

// What a combo box should show. Nothing here touches the DOM.

export interface ListView {
  /** The list is expanded if it has any. */
  readonly items: readonly ListItem[];
  /** The index of the item that Enter would take, or -1. */
  readonly active: number;
}

export const NO_LIST: ListView = { items: [], active: -1 };

/**
 * What the person has entered, with and without the format's marks. A value that is merely on show is no entry. Keys that
 * the format has refused may spell a label, as `gross` does in a field of numbers.
 */
export function spellingsOf({ draft, edited, asTyped, run }: FieldView): string[] {
  if (run?.refused && run.keys.length) return [run.keys.map(({ text }) => text).join('')];
  return edited || asTyped ? [enteredText(draft), draft.text] : [''];
}

/** The view of a list that is open. */
export function listViewOf(
  list: SnapshotFrom<typeof suggestionsMachine>,
  { settings }: FieldView,
  all: readonly ListItem[],
  spellings: readonly string[],
): ListView {
  const items = narrow(all, spellings);
  const isActive = ({ value }: ListItem) => same(settings.format, value, list.context.active);
  return { items, active: list.matches('choosing') ? items.findIndex(isActive) : -1 };
}

export const inputAttributes = ({ items, active }: ListView, listId: string) => ({
  role: 'combobox',
  'aria-autocomplete': 'list',
  'aria-controls': listId,
  'aria-expanded': String(items.length > 0),
  'aria-activedescendant': active < 0 ? null : `${listId}-${active}`,
});
