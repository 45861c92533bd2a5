import type { FieldView } from '../../machines/field-context.js';
import { readDraft } from '../../src/field/verdict.js';
import { unshaped } from '../../src/text/draft.js';
import { same } from '../../src/values/order.js';

// A scripted field sends plain text, and an input whose script never ran sends what is on show. `1.234` could be either.
// So a server renders an input with a `dirname`, which makes a browser send one more entry of that name, straight after
// the input's own. The script takes the attribute away.

const PREFIX = 'fieldwright-typed?';

/** A text that is longer is not repeated in the markup. */
const MOST_CHARACTERS = 500;

/** What an entry's name says of the input that it came with. */
export interface Marker {
  /** The input's name, if the server knew it. */
  readonly name: string | null;
  /** The text that the server rendered, unless that is to be read like any other. */
  readonly text: string | null;
  /** The plain text of the value that it stands for, unless that is a secret or too long. */
  readonly value: string | null;
}

export const isMarker = (key: string | null): key is string => !!key?.startsWith(PREFIX);

/** For an input that has its script, and so sends plain text. */
export function unmark(input: Pick<Element, 'getAttribute' | 'removeAttribute'>): void {
  if (isMarker(input.getAttribute('dirname'))) input.removeAttribute('dirname');
}

/** What a schema needs to know the rendered text again. A text such as `•••• 4242` must not pass for a value. */
function renderingOf<T>({ value, draft, settings }: FieldView<T>): Record<string, string> | undefined {
  const { format, secret } = settings;
  const { text } = draft;
  if (text.length > MOST_CHARACTERS) return undefined;
  if (value === null) return text ? { value: '', text } : undefined;
  const plain = format.toPlain?.(value) ?? (typeof value === 'object' ? undefined : String(value));
  const reading = readDraft(unshaped(text), settings);
  const readsBack = reading.ok && same(format, reading.value, value);
  if (plain === text && readsBack && !reading.adjusted) return undefined;
  if (plain !== undefined && !secret && plain.length <= MOST_CHARACTERS) return { value: plain, text };
  return readsBack ? undefined : { text };
}

/**
 * The `dirname` of a field's input in a server's markup, if it needs one. `id` stands in for a name that is not known,
 * and keeps the form's markers apart.
 */
export function markerFor<T>(
  context: FieldView<T>,
  input: { readonly name: string } | { readonly id: string },
): string | undefined {
  const rendering = renderingOf(context);
  if (!rendering && !context.settings.format.fromPlain) return undefined;
  return PREFIX + String(new URLSearchParams({ ...input, ...rendering }));
}

export function readMarker(key: string): Marker {
  const said = new URLSearchParams(key.slice(PREFIX.length, 24 * MOST_CHARACTERS));
  const value = said.get('value');
  return { name: said.get('name'), text: said.get('text') ?? value, value };
}
