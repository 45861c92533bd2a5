import { filter, Observable, type OperatorFunction, type Subscription } from 'rxjs';
import { logError } from '../../../src/messages/mistakes.js';
import { windowOf } from '../tree.js';

// RxJS's own `fromEvent`, `merge`, `mergeMap`, `switchMap` and `timer` accept promises, iterators and schedulers,
// which adds 4 kB to every bundle. These do the same jobs for observables alone.

/** Events in the capture phase, which comes before the page's own listeners. */
export const eventsOn = (
  target: EventTarget,
  types: readonly string[],
  options: AddEventListenerOptions = { capture: true },
) =>
  new Observable<Event>((subscriber) => {
    const listener = (event: Event) => subscriber.next(event);
    for (const type of types) target.addEventListener(type, listener, options);
    return () => types.forEach((type) => target.removeEventListener(type, listener, options));
  });

export const mutationsOf = (element: Element, targets: readonly Node[], options: MutationObserverInit) =>
  new Observable<MutationRecord[]>((subscriber) => {
    const observer = new (windowOf(element) ?? globalThis).MutationObserver((records) =>
      subscriber.next(records),
    );
    for (const target of targets) observer.observe(target, options);
    return () => observer.disconnect();
  });

export const merged = <Item>(...sources: Observable<Item>[]) =>
  new Observable<Item>((subscriber) => {
    for (const source of sources) subscriber.add(source.subscribe((item) => subscriber.next(item)));
  });

/** Items to give now, and streams of items to give later. */
export type Given<Item> = Iterable<Item | Observable<Item>>;

/**
 * Gives what `read` makes of each item. A generator resumes after its item has been dealt with, so it sees the field
 * as that left it. What `read` throws is logged, and the stream goes on: a dead stream would be a dead input.
 */
export const giving =
  <From, To>(read: (item: From) => Given<To>): OperatorFunction<From, To> =>
  (source) =>
    new Observable<To>((subscriber) => {
      let open = 1;
      const next = (item: To) => subscriber.next(item);
      const complete = () => --open || subscriber.complete();
      const give = (given: To | Observable<To>) => {
        if (!(given instanceof Observable)) return next(given);
        open++;
        subscriber.add(given.subscribe({ next, complete }));
      };
      const readSafely = (item: From) => {
        try {
          for (const given of read(item)) give(given);
        } catch (error) {
          logError(error);
        }
      };
      return source.subscribe({ next: readSafely, complete });
    });

/** Follows the stream that `choose` gives for the latest item, if it gives one. */
export const switching =
  <From, To>(choose: (item: From) => Observable<To> | undefined): OperatorFunction<From, To> =>
  (source) =>
    new Observable<To>((subscriber) => {
      let current: Subscription | undefined;
      return source.subscribe((item) => {
        current?.unsubscribe();
        subscriber.add((current = choose(item)?.subscribe((given) => subscriber.next(given))));
      });
    });

export const nextTask = () =>
  new Observable<void>((subscriber) => {
    const timer = setTimeout(() => (subscriber.next(), subscriber.complete()));
    return () => clearTimeout(timer);
  });

/** The first moment after an event and its default action. After a click, a microtask runs between listeners. */
export const afterEvent = (event: Event) =>
  new Observable<void>((subscriber) => {
    const end = () => (subscriber.next(), subscriber.complete());
    void Promise.resolve().then(() => event.eventPhase || end());
    return nextTask().subscribe(end);
  });

/** The moment when every listener has had its chance to cancel an event: just before its default action, if possible. */
export const afterListeners = (event: Event) =>
  new Observable<void>((subscriber) => {
    const path = event.composedPath();
    const isLast = (heard: Event) =>
      heard === event && (event.cancelBubble || event.currentTarget === path.at(-1));
    const last = path.map((target) => eventsOn(target, [event.type], {}).pipe(filter(isLast)));
    return merged<unknown>(...last, afterEvent(event)).subscribe(
      () => (subscriber.next(), subscriber.complete()),
    );
  });
