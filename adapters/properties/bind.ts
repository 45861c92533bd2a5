import { Subscription, type Observable } from 'rxjs';
import { adoptValue } from '../../src/field/settings.js';
import { same } from '../../src/values/order.js';
import { intersect, type Bounds } from '../../src/values/range.js';
import type { Watcher } from '../field/runner.js';
import { runnerOf, type Field } from '../field/field.js';
import type { Cell } from './cell.js';
import {
  cells,
  isReadable,
  isSubscribable,
  type BoundedProperty,
  type ReadonlyProperty,
} from './property.js';

/** Narrows a field's own bounds by a property's, and gives the way to restore them. */
function handOverBounds<T>(field: Field<T>, cell: Cell<T>): { update(): void; restore(): void } {
  const runner = runnerOf(field);
  const { min, max, required } = runner.context.settings;
  let handed: (Bounds<T> & { required: boolean }) | undefined;
  return {
    update() {
      const { format } = runner.context.settings;
      const adopt = (bound: T | undefined, name: string) =>
        bound === Infinity || bound === -Infinity
          ? undefined
          : (adoptValue(format, bound, name) ?? undefined);
      const { allowed } = cell;
      const theirs = { min: adopt(allowed.min, 'min'), max: adopt(allowed.max, 'max') };
      // A property that cannot hold null makes an empty field an error, rather than a write that goes missing.
      const next = { ...intersect(format, [{ min, max }, theirs]), required: !!required || !cell.allowsNull };
      if (
        handed?.required === next.required &&
        same(format, handed.min, next.min) &&
        same(format, handed.max, next.max)
      )
        return;
      field.configure((handed = next));
    },
    restore: () => field.configure({ min, max, required }),
  };
}

/**
 * Keeps a field in step with application state. A property or a `BehaviorSubject` is bound both ways, and a
 * read-only property or any other Observable one way. A value from elsewhere never destroys a draft.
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
  let agreed = runner.context.value;

  function receive(item: T | null): void {
    const { settings, value } = runner.context;
    try {
      // A subject written to during its own notification goes on to deliver the older value.
      agreed = adoptValue(settings.format, isReadable<T>(values) ? values.getValue() : item, 'value');
      if (!same(settings.format, agreed, value)) runner.send({ type: 'receive', value: agreed });
    } catch (error) {
      runner.report(error);
    }
  }

  const watcher: Watcher<T> = (event) => {
    if (!event) return subscription.unsubscribe();
    const { settings, value } = runner.context;
    if (!write || !isReadable<T>(values) || values.hasError || same(settings.format, value, agreed)) return;
    try {
      write.call(source, (agreed = value));
    } finally {
      // A value that was clamped back to the old one, rejected or thrown out is not emitted, so it is fetched.
      receive(value);
    }
  };

  const bounds = cell && handOverBounds(field, cell);
  bounds?.update();
  runner.watch(watcher);
  subscription.add(() => runner.unwatch(watcher));
  subscription.add(
    values.subscribe({
      next: receive,
      error: (cause: unknown) =>
        runner.report(new Error('The bound source failed. The field keeps its last value.', { cause })),
    }),
  );
  if (bounds) {
    cell.watch(bounds.update);
    subscription.add(() => {
      cell.unwatch(bounds.update);
      bounds.restore();
    });
  }
  return subscription;
}
