import { createActor, type Actor, type InspectionEvent, type Observer } from 'xstate';
import { configure } from '../../machines/field-configure.js';
import type { FieldContext, FieldEvent, FieldState, Save } from '../../machines/field-context.js';
import { fieldMachine } from '../../machines/field.js';
import { toSettings, type Settings, type Environment } from '../../src/field/settings.js';
import { reportNotice } from './notices.js';
import { save } from './saving.js';
import { sameSnapshot, snapshotOf, type FieldSnapshot } from './snapshot.js';
import type { Cause } from './stops.js';

export type { FieldSnapshot };

/** The page that a field is in, or was in last, as the gate needs it. */
export interface Page {
  /** What has led to the present submit. */
  gesture(): Cause;
  /** Takes the person to a field that has stopped their submit, or else shows its note, and says so. */
  reveal(): void;
  /** Only says so. Of the fields that stop one submit, the first does. */
  sayStopped(cause: Cause): void;
}

export type Inspect = Observer<InspectionEvent> | ((event: InspectionEvent) => void);

/** Told after each event, or with `undefined` when the field is disposed. It reads the runner for the rest. */
export type Watcher<T> = (event: FieldEvent<T> | undefined) => void;

/**
 * Runs one field's machine for the facade and the adapters. The actor is made at the first event, so a field that
 * nobody touches costs little. Watchers are called once it has settled, never from inside it, which lets a watcher
 * send an event and read the result at once.
 */
export class FieldRunner<T> {
  state: FieldState = 'idle';
  disposed = false;
  page: Page | undefined;
  #actor: Actor<typeof fieldMachine> | undefined;
  #queue: FieldEvent<T>[] | undefined;
  #watchers: readonly Watcher<T>[] = [];
  #snapshot: FieldSnapshot<T> | undefined;
  #snapshotOf: FieldContext<T> | undefined;
  #call: { readonly save: Save<T>; readonly controller: AbortController } | undefined;
  #observers: readonly Inspect[] | undefined;

  constructor(
    public context: FieldContext<T>,
    readonly id?: string,
    inspect?: Inspect,
  ) {
    if (!inspect) return;
    this.#observers = [inspect];
    this.#start();
  }

  #tellObservers(event: InspectionEvent): void {
    for (const observer of this.#observers ?? []) {
      try {
        if (typeof observer === 'function') observer(event);
        else observer.next?.(event);
      } catch (error) {
        this.report(error);
      }
    }
  }

  /** Has the field inspected from now on. A new observer has missed the start, and gets an event that stands for it. */
  addObserver(observer: Inspect): InspectionEvent | undefined {
    if (this.disposed || this.#observers?.includes(observer)) return undefined;
    const actorRef = this.#actor ?? this.#start();
    if (!this.#observers) actorRef.system.inspect((event) => this.#tellObservers(event));
    this.#observers = [...(this.#observers ?? []), observer];
    const [snapshot, rootId] = [actorRef.getSnapshot(), actorRef.sessionId];
    return { type: '@xstate.snapshot', event: { type: 'xstate.init' }, actorRef, snapshot, rootId };
  }

  #start(): Actor<typeof fieldMachine> {
    const input = this.context as FieldContext;
    const actor = createActor(fieldMachine, {
      input,
      ...(this.state !== 'idle' && {
        snapshot: fieldMachine.resolveState({ value: this.state, context: input }),
      }),
      ...(this.#observers && { inspect: (event: InspectionEvent) => this.#tellObservers(event) }),
      ...(this.id && { id: this.id }),
    });
    // Users' code is guarded where it is called, but may still give something unusable. That event then changes nothing.
    actor.subscribe({ error: (error) => ((this.#actor = undefined), this.report(error)) });
    return (this.#actor = actor).start();
  }

  /** The same object for as long as nothing in it changes. */
  get snapshot(): FieldSnapshot<T> {
    const { context } = this;
    if (context !== this.#snapshotOf) {
      const next = snapshotOf(this.state, context);
      if (!this.#snapshot || !sameSnapshot(this.#snapshot, next)) this.#snapshot = next;
      this.#snapshotOf = context;
    }
    return this.#snapshot!;
  }

  /** For a field that is still untouched, new settings only change the input that its actor will start from. */
  configure(settings: Settings<T>): void {
    const event = { type: 'configure', settings } as const;
    if (this.#actor || this.disposed) return this.send(event);
    const before = this.context;
    try {
      this.context = configure(this.context, settings);
    } catch (error) {
      this.report(error);
    }
    this.#notify(event);
    reportNotice(before, this.context, event);
  }

  /** Tells the field of the element that it is attached to. */
  setEnvironment(environment: Environment | undefined): void {
    this.configure(toSettings(this.context.settings.options, environment));
  }

  send(event: FieldEvent<T>): void {
    if (this.disposed) return;
    // An event sent from inside a filter or a validator waits for the one that is being decided.
    if (this.#queue) return void this.#queue.push(event);
    const queue: FieldEvent<T>[] = (this.#queue = []);
    const before = this.context;
    try {
      this.#transition(event as FieldEvent);
    } finally {
      this.#queue = undefined;
    }
    // Watchers hear of an accepted value before the next call starts, and of a call only if it outlasts this event.
    if (event.type.startsWith('save.')) this.#notify(event);
    const after = this.context;
    this.#startCall();
    this.#notify(event);
    reportNotice(before, after, event);
    for (const waiting of queue) this.send(waiting);
  }

  #transition(event: FieldEvent): void {
    const actor = this.#actor ?? this.#start();
    actor.send(event);
    const { value, context } = actor.getSnapshot();
    this.state = value;
    this.context = context as FieldContext<T>;
  }

  #startCall(): void {
    const { saving, settings } = this.context;
    if (saving === this.#call?.save || this.disposed) return;
    this.#call = saving ? { save: saving, controller: new AbortController() } : undefined;
    const call = this.#call;
    if (call)
      save(
        call.save.verdict.value,
        settings,
        call.controller,
        (end) => call === this.#call && this.send(end),
      );
  }

  #notify(event: FieldEvent<T> | undefined): void {
    for (const watcher of this.#watchers) {
      try {
        watcher(event);
      } catch (error) {
        this.report(error);
      }
    }
  }

  report(error: unknown): void {
    this.context.settings.onError(error);
  }

  /** Adapters that draw the field go `first`, so that subscribers find the page up to date. */
  watch(watcher: Watcher<T>, first = false): void {
    this.#watchers = first ? [watcher, ...this.#watchers] : [...this.#watchers, watcher];
  }

  unwatch(watcher: Watcher<T>): void {
    this.#watchers = this.#watchers.filter((other) => other !== watcher);
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.#call?.controller.abort();
    this.#actor?.stop();
    this.#notify(undefined);
    this.#watchers = [];
  }
}
