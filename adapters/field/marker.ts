import { hasDraft, type FieldView } from '../../machines/field-context.js';
import { readDraft } from '../../src/field/verdict.js';
import { unshaped } from '../../src/text/draft.js';
import { same } from '../../src/values/order.js';

// A scripted field sends plain text, and an input whose script never ran sends what is on show. `1.234` could be either.
// So a server renders an input with a `dirname`, which makes a browser send one more entry of that name, straight after
// the input's own. The script takes the attribute away while it is attached.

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
function renderingOf<T>(view: FieldView<T>, text: string): Record<string, string> | undefined {
  const { value, draft, settings } = view;
  const { format, secret } = settings;
  if (text.length > MOST_CHARACTERS || (text === draft.text && hasDraft(view))) return undefined;
  if (value === null) return text ? { value: '', text } : undefined;
  const plain = format.toPlain?.(value) ?? (typeof value === 'object' ? undefined : String(value));
  const reading = readDraft(unshaped(text), settings);
  const readsBack = reading.ok && same(format, reading.value, value);
  if (plain === text && readsBack && !reading.adjusted) return undefined;
  if (plain !== undefined && !secret && plain.length <= MOST_CHARACTERS) return { value: plain, text };
  return readsBack ? undefined : { text };
}

/**
 * The `dirname` of a field's input while it is not attached, if it needs one. `id` stands in for a name that is not known,
 * and keeps the form's markers apart. `text` is what the input holds.
 */
export function markerFor<T>(
  context: FieldView<T>,
  input: { readonly name: string } | { readonly id: string },
  text = context.draft.text,
): string | undefined {
  const rendering = renderingOf(context, text);
  if (!rendering && !context.settings.format.fromPlain) return undefined;
  return PREFIX + String(new URLSearchParams({ ...input, ...rendering }));
}

/** For an input that stays in its form when its field has let go of it, and sends the text on show again. */
export function mark<T>(input: HTMLInputElement | HTMLTextAreaElement, view: FieldView<T>): void {
  const { name, form } = input;
  const marker = name && form && !input.hasAttribute('dirname') && markerFor(view, { name });
  if (marker) input.setAttribute('dirname', marker);
}

export function readMarker(key: string): Marker {
  const said = new URLSearchParams(key.slice(PREFIX.length, 24 * MOST_CHARACTERS));
  const value = said.get('value');
  return { name: said.get('name'), text: said.get('text') ?? value, value };
}
