import { Subscription, type Observable } from 'rxjs';
import { adoptValue } from '../../src/field/settings.js';
import { boundPassed, same } from '../../src/values/order.js';
import { wrongValueError } from '../field/wrong-value.js';
import type { Watcher } from '../field/runner.js';
import { runnerOf, type Field } from '../field/field.js';
import type { Cell, SetResult } from './cell.js';
import { handOverRules } from './hand-over.js';
import {
  cells,
  isReadable,
  isSubscribable,
  type BoundedProperty,
  type ReadonlyProperty,
} from './property.js';

/**
 * Keeps a field in step with application state. A property or a `BehaviorSubject` is bound both ways, and a
 * read-only property or any other Observable one way, with a `conflict` while the field differs. A value
 * from elsewhere never destroys a draft.
 */
export function bind<T>(
  field: Field<T>,
  source: ReadonlyProperty<NoInfer<T>> | ReadonlyProperty<NoInfer<T> | null> | Observable<NoInfer<T> | null>,
): Subscription {
  const runner = runnerOf(field);
  const cell = cells.get(source) as Cell<T> | undefined;
  const values = (cell ? (source as ReadonlyProperty<T>).value$ : source) as Observable<T | null>;
  if (!isSubscribable(values))
    throw new TypeError(`bind() needs a property or an Observable, got ${String(source)}.`);
  const writable = source as Partial<BoundedProperty<T | null>> & { next?(value: T | null): void };
  const write = cell ? writable.set : isReadable(source) ? writable.next : undefined;

  const subscription = new Subscription();
  /** The value that both sides last agreed on. Passing on only what differs from it is what stops echoes. */
  let agreed: T | null | undefined = runner.view.value;
  let { committed } = runner.view;
  /** What the source says during a write is its answer, which is fetched when the write is over. */
  let writing = false;

  function receive(item: T | null, adjusts?: 'clamped' | 'corrected'): void {
    if (writing) return;
    const { settings, value, fault } = runner.view;
    try {
      // A subject written to during its own notification goes on to deliver the older value.
      agreed = adoptValue(settings.format, isReadable<T>(values) ? values.getValue() : item, 'value');
      if (fault || !same(settings.format, agreed, value))
        runner.send({ type: 'receive', value: agreed, adjusts });
      if (!write) runner.send({ type: 'follow', source: { value: agreed } });
    } catch (error) {
      agreed = undefined;
      runner.send({ type: 'receive', value, fault: wrongValueError(settings) });
      runner.report(error);
    }
  }

  /** Whether the value is a person's entry, and a bound has just moved past it. */
  function isOvertakenByBound(): boolean {
    const { value, kept, adjusted } = runner.view;
    return !!cell && value !== null && !!(kept ?? adjusted) && !!boundPassed(cell.order, value, cell.allowed);
  }

  const watcher: Watcher<T> = (event) => {
    if (!event) return subscription.unsubscribe();
    const { settings, value, fault } = runner.view;
    const isEntry = committed !== (committed = runner.view.committed);
    if (!write || !isReadable<T>(values) || values.hasError) return;
    if (fault || same(settings.format, value, agreed)) return;
    let taken = false;
    writing = true;
    try {
      const result = write.call(source, (agreed = value)) as SetResult<T> | undefined;
      taken = !result || same(settings.format, result.value, value);
    } finally {
      writing = false;
      // The property's own rule may be far from what was meant. A subscriber's correction is like that of `onCommit`.
      receive(value, isEntry ? (taken ? 'corrected' : 'clamped') : undefined);
    }
  };

  const bounds = cell && handOverRules(field, cell);
  bounds?.update();
  runner.watch(watcher);
  subscription.add(() => runner.unwatch(watcher));
  subscription.add(
    values.subscribe({
      next: (item) => receive(item, isOvertakenByBound() ? 'clamped' : undefined),
      error: (cause: unknown) =>
        runner.report(new Error('The bound source failed. The field keeps its last value.', { cause })),
    }),
  );
  if (!write) subscription.add(() => runner.send({ type: 'follow', source: null }));
  if (bounds) {
    cell.watch(bounds.update);
    subscription.add(() => {
      cell.unwatch(bounds.update);
      bounds.restore();
    });
  }
  return subscription;
}
