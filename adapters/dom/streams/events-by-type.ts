import { merge, Subject, type Observable } from 'rxjs';

/** The stream of the events of some types. */
export type On = <Kind extends Event>(...types: string[]) => Observable<Kind>;

/** An element's or a form's events, with a subject for each type, so that a key wakes only the streams that it concerns. */
export class EventsByType {
  readonly #subjects: Record<string, Subject<Event> | undefined> = {};

  readonly on = ((...types) => merge(...types.map((type) => (this.#subjects[type] ??= new Subject())))) as On;

  next(event: Event): void {
    this.#subjects[event.type]?.next(event);
  }
}
