import { Subject, type Observable } from 'rxjs';

/** The stream of the events of some types. */
export type On = <Kind extends Event>(...types: string[]) => Observable<Kind>;

/** An element's or a form's events. Each set of types has a subject, so that a key wakes only the streams that it concerns. */
export class EventsByType {
  readonly #bySet: Record<string, Subject<Event> | undefined> = {};
  readonly #byType: Record<string, Subject<Event>[] | undefined> = {};

  readonly on = ((...types) => (this.#bySet[String(types)] ??= this.#add(types))) as On;

  #add(types: readonly string[]): Subject<Event> {
    const subject = new Subject<Event>();
    for (const type of types) this.#byType[type] = [...(this.#byType[type] ?? []), subject];
    return subject;
  }

  next(event: Event): void {
    this.#byType[event.type]?.forEach((subject) => subject.next(event));
  }
}
