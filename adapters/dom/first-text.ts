import { hasDraft, type FieldEvent } from '../../machines/field-context.js';
import { readPlain } from '../../src/field/verdict.js';
import { carrySelection, startOf } from '../../src/text/selection.js';
import type { Binding } from './page/binding.js';
import type { TextElement } from './page/options.js';
import { mayBeRestored } from './listeners/restoration.js';
import { isActive } from './page/tree.js';

/** The text that an earlier field left in each element, which is not something that a person typed. */
export const leftBehind = new WeakMap<TextElement, string>();

/** The value that the `value` attribute gives a field which has never had one. `undefined` if it cannot be read. */
function renderedValue({ element: { defaultValue }, runner, host }: Binding): unknown {
  const { settings, value, draft, committed } = runner.view;
  const isNew = value === null && !committed && !host.holdsValue;
  return isNew && defaultValue && defaultValue !== draft.text ? readPlain(defaultValue, settings) : null;
}

/** What the server rendered, and what was typed before any script ran. */
export function* firstText(binding: Binding): Generator<FieldEvent> {
  const { element, runner } = binding;
  const { value: text, defaultValue } = element;
  const known = leftBehind.get(element) === text || hasDraft(runner.view);
  const rendered = known ? null : renderedValue(binding);
  if (rendered != null) yield { type: 'setValue', value: rendered };
  const isNews = !known && text !== defaultValue && text !== runner.view.draft.text;
  const typed = isNews && !mayBeRestored(binding);
  const selection = isActive(element) && binding.box.takeSelection();
  if (selection) yield { type: 'focus' };
  if (typed && selection && startOf(selection) === text.length && text) {
    // The person is still typing, and `1.2` may be on its way to `1.234`. As a composition, it is the start of their run.
    const to = runner.view.draft.text.length;
    return yield { type: 'edit.replace', from: 0, to, text, source: 'compose', rendered: defaultValue };
  }
  if (typed) yield { type: 'edit.setText', text, rendered: defaultValue };
  else if (rendered === undefined) yield { type: 'edit.setText', text: defaultValue };
  const shown = runner.view.draft.text;
  if (selection && shown === text) yield { type: 'select', ...selection };
  else if (selection && typed) yield { type: 'select', ...carrySelection({ text, selection }, shown) };
}
