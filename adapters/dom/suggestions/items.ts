import { draftOf } from '../../../machines/field-context.js';
import type { Settings } from '../../../src/field/settings.js';
import { loosely } from '../../../src/formats/ready-made/loosely.js';
import { enteredText } from '../../../src/text/draft.js';
import { same } from '../../../src/values/order.js';

// Suggestions in a field's own spelling, and which of them suit an entry. Nothing here touches the DOM.

export interface Suggestion {
  readonly value: unknown;
  /** More about the value, to show beside its text. */
  readonly label?: string | undefined;
}

export interface ListItem extends Suggestion {
  readonly text: string;
  /** The loose spellings that an entry is looked for in. */
  readonly keys: readonly string[];
}

export function checkSuggestions(values: unknown): asserts values is readonly unknown[] | null | undefined {
  if (values != null && !Array.isArray(values))
    throw new TypeError(`Suggestions are an array of values, got a value of type ${typeof values}.`);
}

function itemOf({ value, label = '' }: Suggestion, settings: Settings<unknown>): ListItem {
  const text = settings.format.format(value);
  // Without its marks, `(555) 123` is found by `5551`.
  const entered = enteredText(draftOf(value, settings, true));
  return { value, label, text, keys: [text, entered, label].map(loosely) };
}

/** One item for each value that `read` finds among the sources. A source that it throws for is reported and left out. */
export function itemsOf<Source>(
  sources: readonly Source[],
  read: (source: Source) => Suggestion,
  settings: Settings<unknown>,
): ListItem[] {
  const byText = new Map<string, unknown[]>();
  return sources.flatMap((source) => {
    try {
      const suggestion = read(source);
      if (suggestion.value === null) return [];
      const item = itemOf(suggestion, settings);
      const alike = byText.get(item.text) ?? [];
      if (!item.text || alike.some((value) => same(settings.format, value, item.value))) return [];
      byText.set(item.text, [...alike, item.value]);
      return item;
    } catch (error) {
      settings.onError(error);
      return [];
    }
  });
}

/** The items that hold an entry in any of its spellings, with those that begin with it first. */
export function narrow(items: readonly ListItem[], spellings: readonly string[]): readonly ListItem[] {
  const wanted = spellings.map((spelling) => loosely(spelling).trimEnd());
  if (wanted.includes('')) return items;
  const has = (how: 'startsWith' | 'includes') => (item: ListItem) =>
    item.keys.some((key) => wanted.some((entry) => key[how](entry)));
  return [...new Set([...items.filter(has('startsWith')), ...items.filter(has('includes'))])];
}
