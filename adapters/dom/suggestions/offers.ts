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

export interface Offer extends Suggestion {
  readonly text: string;
  /** The loose spellings that an entry is looked for in. */
  readonly keys: readonly string[];
}

export function checkSuggestions(values: unknown): asserts values is readonly unknown[] | null | undefined {
  if (values != null && !Array.isArray(values))
    throw new TypeError(`Suggestions are an array of values, got a value of type ${typeof values}.`);
}

function offerOf({ value, label = '' }: Suggestion, settings: Settings<unknown>): Offer {
  const text = settings.format.format(value);
  // Without its marks, `(555) 123` is found by `5551`.
  const entered = enteredText(draftOf(value, settings, true));
  return { value, label, text, keys: [text, entered, label].map(loosely) };
}

/** One offer for each value that `read` finds among the items. An item that it throws for is reported and left out. */
export function offersOf<Item>(
  items: readonly Item[],
  read: (item: Item) => Suggestion,
  settings: Settings<unknown>,
): Offer[] {
  const byText = new Map<string, unknown[]>();
  return items.flatMap((item) => {
    try {
      const suggestion = read(item);
      if (suggestion.value === null) return [];
      const offer = offerOf(suggestion, settings);
      const alike = byText.get(offer.text) ?? [];
      if (!offer.text || alike.some((value) => same(settings.format, value, offer.value))) return [];
      byText.set(offer.text, [...alike, offer.value]);
      return offer;
    } catch (error) {
      settings.onError(error);
      return [];
    }
  });
}

/** The offers that hold an entry in any of its spellings, with those that begin with it first. */
export function narrow(offers: readonly Offer[], spellings: readonly string[]): readonly Offer[] {
  const wanted = spellings.map((spelling) => loosely(spelling).trimEnd());
  if (wanted.includes('')) return offers;
  const has = (how: 'startsWith' | 'includes') => (offer: Offer) =>
    offer.keys.some((key) => wanted.some((entry) => key[how](entry)));
  return [...new Set([...offers.filter(has('startsWith')), ...offers.filter(has('includes'))])];
}
