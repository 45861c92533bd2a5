import {
  catchError,
  concatAll,
  defer,
  EMPTY,
  filter,
  mergeAll,
  Observable,
  take,
  type MonoTypeOperatorFunction,
  type ObservableInput,
} from 'rxjs';
import { logError } from '../../../src/messages/mistakes.js';
import { globalsOf } from './tree.js';

// What the page does, as observables. The streams mostly turn these into field events with `mergeMap` and a generator.
// RxJS takes a generator's items one by one, so it resumes after each has been dealt with, and sees the field as that left it.

// RxJS's `merge`, `concat`, `of` and `from` can take a scheduler, which puts half a kilobyte into each bundle.

export const merge = <Item>(...sources: ObservableInput<Item>[]): Observable<Item> =>
  defer(() => sources).pipe(mergeAll());

export const concat = <Item>(...sources: ObservableInput<Item>[]): Observable<Item> =>
  defer(() => sources).pipe(concatAll());

/** Events in the capture phase, which comes before the page's own listeners. */
export const fromEvents = <Kind extends Event>(
  target: EventTarget,
  types: readonly string[],
  options: AddEventListenerOptions = { capture: true },
): Observable<Kind> =>
  new Observable((subscriber) => {
    const listener = (event: Event) => subscriber.next(event as Kind);
    // Vitest takes a window's methods away after the last test, which may be before a notice has ended.
    const remove = target.removeEventListener.bind(target);
    for (const type of types) target.addEventListener(type, listener, options);
    return () => types.forEach((type) => remove(type, listener, options));
  });

/** `onStart` is given a way to look at the records that have not been delivered yet. */
export const fromMutations = (
  element: Element,
  targets: readonly Node[],
  options: MutationObserverInit,
  onStart?: (peek: () => MutationRecord[]) => void,
) =>
  new Observable<MutationRecord[]>((subscriber) => {
    const page = globalsOf(element);
    // As Vitest closes a window, it empties the page and takes the classes away. That is no removal to act on.
    if (!page.MutationObserver) return;
    const observer = new page.MutationObserver(
      (records) => page.MutationObserver && subscriber.next(records),
    );
    for (const target of targets) observer.observe(target, options);
    onStart?.(() => {
      const records = observer.takeRecords();
      queueMicrotask(() => subscriber.next(records));
      return records;
    });
    return () => observer.disconnect();
  });

/** `timer(0)` is a `setInterval`, which Chromium runs after the page's own `setTimeout` of the same task. */
export const nextTask = () =>
  new Observable<void>((subscriber) => {
    const { document } = globalThis;
    // Node's timers outlive the window of a test.
    const timer = setTimeout(
      () => document === globalThis.document && (subscriber.next(), subscriber.complete()),
    );
    return () => clearTimeout(timer);
  });

/** The first moment after an event and its default action. After a click, a microtask runs between listeners. */
export const afterEvent = (event: Event): Observable<unknown> =>
  merge<unknown>(defer(() => Promise.resolve()).pipe(filter(() => !event.eventPhase)), nextTask()).pipe(
    take(1),
  );

/** The moment when every listener has had its chance to cancel an event: just before its default action, if possible. */
export function afterListeners(event: Event): Observable<unknown> {
  const path = event.composedPath();
  const isLast = (heard: Event) =>
    heard === event && (event.cancelBubble || event.currentTarget === path.at(-1));
  const last = path.map((target) => fromEvents(target, [event.type], {}).pipe(filter(isLast)));
  return merge(...last, afterEvent(event)).pipe(take(1));
}

/** An error that comes as a stream is subscribed to would come again for ever. */
const MOST_RETRIES = 200;

/** Logs an error and subscribes again, since a dead stream would be a dead input. */
export function retryAfterLogging<Item>(): MonoTypeOperatorFunction<Item> {
  let retries = 0;
  return catchError((error: unknown, again) => (logError(error), retries++ < MOST_RETRIES ? again : EMPTY));
}
