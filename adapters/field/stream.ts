import {
  observable,
  Observable,
  type Observer,
  type Subscribable,
  type Subscriber,
  type Subscription,
  type Unsubscribable,
} from 'rxjs';

export type Listener<T> = Partial<Observer<T>> | ((item: T) => void) | null | undefined;

/** What RxJS's `from`, XState's `useSelector` and Svelte's `$` take. */
export interface Store<Item> {
  /** Hands over the present item, and then each new one. */
  subscribe(observer: Partial<Observer<Item>>): Unsubscribable;
  subscribe(
    next: (item: Item) => void,
    error?: (error: unknown) => void,
    complete?: () => void,
  ): Unsubscribable;
  /** The same, for any library of observables. */
  [Symbol.observable](): Subscribable<Item>;
}

/** `Symbol.observable`, or the key that libraries agree on where there is none. */
export const OBSERVABLE = observable as '@@observable';

/** `useSelector` calls `unsubscribe` with no `this`, which RxJS's own needs. */
export function subscribeTo<Item>(items: Observable<Item>, listeners: Listener<Item>[]): Unsubscribable {
  const subscription = items.subscribe(...(listeners as []));
  return { unsubscribe: () => subscription.unsubscribe() };
}

/** Goes by shape, since the operator may come from another copy of RxJS. */
const isSubscriber = (listener: unknown): boolean =>
  typeof listener === 'object' &&
  !!listener &&
  'closed' in listener &&
  'add' in listener &&
  'unsubscribe' in listener;

/**
 * An Observable that hands what a subscriber throws to `report`. RxJS would throw it again from a timer,
 * which ends a Node process.
 */
class Stream<T> extends Observable<T> {
  readonly #report: (error: unknown) => void;

  constructor(start: (subscriber: Subscriber<T>) => (() => void) | void, report: (error: unknown) => void) {
    super(start);
    this.#report = report;
  }

  override subscribe(
    listener?: Listener<T>,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    // An operator's own subscriber has to be passed on as it is, or unsubscribing would not reach the source.
    if (isSubscriber(listener)) return super.subscribe(listener as Partial<Observer<T>>);
    const observer =
      typeof listener === 'object' && listener ? listener : { next: listener, error, complete };
    return super.subscribe({
      next: (item) => {
        try {
          observer.next?.(item);
        } catch (thrown) {
          this.#report(thrown);
        }
      },
      error: (thrown: unknown) => (observer.error ? observer.error(thrown) : this.#report(thrown)),
      complete: () => observer.complete?.(),
    });
  }
}

/** Something that says when it may have changed. It calls a listener with no argument when it has ended. */
export interface Source {
  watch(listener: (alive?: unknown) => void): void;
  unwatch(listener: (alive?: unknown) => void): void;
  readonly disposed: boolean;
  report(error: unknown): void;
}

/**
 * Replays the current item and then emits each change. The item is read at the moment of delivery, so a subscriber
 * is never handed one that a write from inside a notification has overtaken.
 */
export function changesOf<Item>(
  source: Source,
  read: () => Item,
  equal: (a: Item, b: Item) => boolean = Object.is,
  replay = true,
): Observable<Item> {
  return new Stream<Item>(
    (subscriber) => {
      let last = read();
      const listener = (alive?: unknown) => {
        if (!alive) return subscriber.complete();
        const item = read();
        if (!equal(item, last)) subscriber.next((last = item));
      };
      source.watch(listener);
      if (replay) subscriber.next(last);
      if (source.disposed) subscriber.complete();
      return () => source.unwatch(listener);
    },
    (error) => source.report(error),
  );
}
