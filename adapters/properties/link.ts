import { Subscription, type BehaviorSubject } from 'rxjs';
import { same } from '../../src/values/order.js';
import type { Cell } from './cell.js';
import { cells, isReadable, type BoundedProperty } from './property.js';

type Linkable<T> = BoundedProperty<T> | BehaviorSubject<T>;

const cellOf = <T>(end: Linkable<T>) =>
  ('set' in Object(end) ? cells.get(end) : undefined) as Cell<T> | undefined;

const isSubject = <T>(end: Linkable<T>): end is BehaviorSubject<T> =>
  isReadable(end) && typeof (end as BehaviorSubject<T>).next === 'function';

/** A subject has no bounds, so it is told of the value that the property made of each of its own. */
function linkSubject<T>(cell: Cell<T>, subject: BehaviorSubject<T>, subjectLeads: boolean): Subscription {
  const subscription = new Subscription();
  const isLive = () => !subscription.closed && !subject.closed && !subject.hasError;
  const agrees = () => same(cell.order, subject.getValue(), cell.value);
  let told = cell.value;

  function tell(alive: unknown): void {
    if (!alive) subscription.unsubscribe();
    // A change of bounds alone must not undo a value that the subject is still delivering.
    else if (!same(cell.order, told, (told = cell.value)) && isLive() && !agrees()) subject.next(cell.value);
  }

  function hear(): void {
    if (agrees()) return;
    const heard = subject.getValue();
    try {
      cell.set(heard);
    } catch (error) {
      cell.report(error);
    }
    if (!agrees()) subject.next(cell.value);
    // Those who subscribed after the link are handed the correction first, and then the value that it corrects.
    if (!same(cell.order, heard, cell.value))
      queueMicrotask(() => isLive() && subject.next(subject.getValue()));
  }

  cell.refresh();
  if (subjectLeads) cell.set(subject.getValue());
  told = cell.value;
  if (!agrees()) subject.next(cell.value);
  cell.watch(tell);
  subscription.add(() => cell.unwatch(tell));
  subscription.add(
    subject.subscribe({
      next: hear,
      error: (cause: unknown) =>
        cell.report(new Error('The linked subject failed. The last value stays.', { cause })),
    }),
  );
  return subscription;
}

/**
 * Ties a property to another, or to a `BehaviorSubject`, so that they hold one value that both allow. `a`'s value
 * wins at the start. Throws if they allow none.
 */
export function link<T>(a: BoundedProperty<T>, b: Linkable<T>): Subscription;
export function link<T>(a: BehaviorSubject<T>, b: BoundedProperty<T>): Subscription;
// `call`, `bind` and `Parameters` see only the last overload.
export function link<T>(a: Linkable<T>, b: Linkable<T>): Subscription;
export function link<T>(a: Linkable<T>, b: Linkable<T>): Subscription {
  const [first, second] = [cellOf(a), cellOf(b)];
  if (first && second) return new Subscription(first.link(second));
  if (first && isSubject(b)) return linkSubject(first, b, false);
  if (second && isSubject(a)) return linkSubject(second, a, true);
  throw new TypeError(
    'link() needs two writable properties made by boundedProperty(), or one and a BehaviorSubject.',
  );
}
