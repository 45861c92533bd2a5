import { Observable, Subscription, type Observer, type Subscriber } from 'rxjs';

type Listener<T> = Partial<Observer<T>> | ((item: T) => void) | null | undefined;

/**
 * An Observable that hands what a subscriber throws to `report`. RxJS would throw it again from a timer,
 * which ends a Node process.
 */
export class Stream<T> extends Observable<T> {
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
    if (listener instanceof Subscription) return super.subscribe(listener as Partial<Observer<T>>);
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
