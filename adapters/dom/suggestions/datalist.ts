import { Subscription } from 'rxjs';
import { adoptValue } from '../../../src/field/settings.js';
import { changesOf } from '../../field/stream.js';
import { bindings, type Binding } from '../page/binding.js';
import { fromEvents } from '../page/sources.js';
import { writeAttribute } from '../page/tree.js';
import { checkSuggestions, itemsOf } from './items.js';

/** The suggestions of an input. */
export interface Suggestions<T> {
  /**
   * Replaces them. Without `values`, they are the format's own. A value that does not suit the format throws,
   * and the list stays as it was.
   */
  set(values?: readonly T[] | null): void;
  /** Removes the list. */
  detach(): void;
}

/** An input finds its list by id, within its own tree. */
function place(list: HTMLDataListElement, input: HTMLInputElement): void {
  const root = input.getRootNode();
  if (root !== input && list.getRootNode() !== root) ((root as Document).body ?? root).appendChild(list);
}

/** A browser tells only the text that was picked, so of several values with one text the first is offered. */
function fill(
  list: HTMLDataListElement,
  binding: Binding,
  values: readonly unknown[] | null | undefined,
): void {
  const { settings } = binding.runner.view;
  const { format } = settings;
  const read = (value: unknown) => ({ value: adoptValue(format, value, 'suggestions') });
  const byText = new Map<string, unknown>();
  for (const { text, value } of itemsOf(values ?? format.suggestions?.() ?? [], read, settings))
    if (!byText.has(text)) byText.set(text, value);
  list.replaceChildren();
  for (const value of byText.keys())
    list.append(Object.assign(list.ownerDocument.createElement('option'), { value }));
  binding.suggested = byText;
}

/**
 * Gives an attached input a `<datalist>` of values, or of its format's own, in the field's spelling. Detaching the
 * input detaches it too.
 */
export function attachSuggestions<T>(input: HTMLInputElement, values?: readonly T[] | null): Suggestions<T> {
  const binding = bindings.get(input);
  if (!binding || input.localName !== 'input')
    throw new TypeError('attachSuggestions() needs an <input> that has been given to attach().');
  if (binding.suggested) throw new Error('This input has suggestions already. Replace them with set().');
  const { runner } = binding;
  const subscription = new Subscription();
  const list = input.ownerDocument.createElement('datalist');
  list.id = `fieldwright-suggestions-${Math.random().toString(36).slice(2)}`;
  let current: readonly T[] | null | undefined;

  function set(given?: readonly T[] | null): void {
    if (subscription.closed) return;
    checkSuggestions(given);
    for (const value of given ?? []) adoptValue(runner.view.settings.format, value, 'suggestions');
    fill(list, binding!, (current = given && [...given]));
  }
  set(values);

  const theirs = input.getAttribute('list');
  input.setAttribute('list', list.id);
  place(list, input);
  binding.refresh();
  const formats = changesOf(runner, () => runner.view.settings.format, Object.is, false);
  subscription.add(formats.subscribe(() => fill(list, binding, current)));
  subscription.add(fromEvents(input, ['focus']).subscribe(() => place(list, input)));
  subscription.add(() => {
    binding.suggested = undefined;
    list.remove();
    writeAttribute(input, 'list', theirs);
    binding.refresh();
  });
  binding.lifetime.add(subscription);
  return { set, detach: () => subscription.unsubscribe() };
}
