import { mergeMap, type Observable } from 'rxjs';
import { hasDraft, type FieldEvent } from '../../../machines/field-context.js';
import { readPlain } from '../../../src/field/verdict.js';
import { same } from '../../../src/values/order.js';
import { unmark } from '../../field/marker.js';
import { bindings, type Binding } from '../page/binding.js';
import type { Addressed } from '../forms/members.js';
import { REDRAW } from '../streams/catch-up.js';
import { fromMutations, retryAfterLogging } from '../page/sources.js';

// htmx, Turbo and their like morph an input into what the server has rendered: its attributes become the server's, and
// its text the plain value. In German `1.125` reads as over a thousand, so it must not stay on show.

/** Sets the value that a server has rendered. A slow answer may replace an entry made since the form was sent, and says so. */
export function serverValue(binding: Binding, value: unknown): FieldEvent {
  const { sent, runner } = binding;
  const { committed, kept, settings } = runner.view;
  const isLate =
    sent !== undefined && sent !== committed && kept && !same(settings.format, value, runner.view.value);
  binding.sent = undefined;
  return { type: 'setValue', value, adjusts: isLate ? 'clamped' : undefined };
}

function* takeMarkup(binding: Binding): Generator<FieldEvent> {
  const { element, box, runner, host, editPhase } = binding;
  if (box.isCurrent || host.holdsValue || editPhase !== 'still' || element.value !== element.defaultValue)
    return;
  const value = readPlain(element.value, runner.view.settings);
  if (value === undefined) return;
  box.take();
  // What the person is typing, or has been told, is newer than the server's answer.
  const { view } = runner;
  if (!hasDraft(view) && !view.run && !view.discardNotice) yield serverValue(binding, value);
  else yield same(view.settings.format, value, view.value) ? REDRAW : { type: 'receive', value };
}

function* follow(records: readonly MutationRecord[]): Iterable<Addressed> {
  // A morph takes the field's own attributes away, even where the `value` attribute stays as it was.
  const morphed = records.filter(
    ({ attributeName, target }) =>
      attributeName !== 'data-state' || !(target as Element).hasAttribute('data-state'),
  );
  for (const binding of new Set(morphed.flatMap(({ target }) => bindings.get(target) ?? []))) {
    unmark(binding.element);
    for (const event of takeMarkup(binding)) yield [binding, event];
    binding.refresh();
  }
}

/** One observer serves all the inputs of a window or a shadow root. */
export function morphs(root: EventTarget): Observable<Addressed> | undefined {
  const tree = (root as Partial<Window>).document ?? (root as Node);
  const inside = (tree as Partial<Document>).documentElement ?? (tree as Element);
  const options = { subtree: true, attributeFilter: ['value', 'dirname', 'data-state'] };
  return inside.ownerDocument
    ? fromMutations(inside, [tree], options).pipe(mergeMap(follow), retryAfterLogging())
    : undefined;
}
