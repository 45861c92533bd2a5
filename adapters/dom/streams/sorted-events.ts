import { Observable, type Subscriber } from 'rxjs';

/** The stream of the events of some types. */
export type On = <Kind extends Event>(...types: string[]) => Observable<Kind>;

/** An element's or a form's events, sorted by type, so that a key wakes only the streams that it concerns. */
export class SortedEvents {
  readonly #subscribers: Record<string, readonly Subscriber<Event>[] | undefined> = {};

  readonly on: On = <Kind extends Event>(...types: string[]) =>
    new Observable<Kind>((subscriber) => {
      const all = this.#subscribers;
      for (const type of types) all[type] = [...(all[type] ?? []), subscriber];
      return () => types.forEach((type) => (all[type] = all[type]!.filter((other) => other !== subscriber)));
    });

  next(event: Event): void {
    this.#subscribers[event.type]?.forEach((subscriber) => subscriber.next(event));
  }
}
