import { Observable, type Subscriber } from 'rxjs';

/** The stream of the events of some types. */
export type On = <Kind extends Event>(...types: string[]) => Observable<Kind>;

/** An element's or a form's events. Subscribers are kept by type, so that a key wakes only the streams that it concerns. */
export class EventsByType {
  readonly #byType: Record<string, readonly Subscriber<Event>[] | undefined> = {};

  readonly on = ((...types) =>
    new Observable<Event>((subscriber) => {
      const byType = this.#byType;
      for (const type of types) byType[type] = [...(byType[type] ?? []), subscriber];
      return () =>
        types.forEach((type) => (byType[type] = byType[type]!.filter((other) => other !== subscriber)));
    })) as On;

  next(event: Event): void {
    this.#byType[event.type]?.forEach((subscriber) => subscriber.next(event));
  }
}
