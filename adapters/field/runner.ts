import type { Subscription } from 'rxjs';
import { createActor, type Actor, type InspectionEvent, type Observer } from 'xstate';
import { configure } from '../../machines/field-configure.js';
import type {
  EditEvent,
  FieldContext,
  FieldEvent,
  FieldState,
  FieldView,
  Save,
} from '../../machines/field-context.js';
import { takeEdit } from '../../machines/field-edits.js';
import { fieldMachine } from '../../machines/field.js';
import type { Trigger } from '../../machines/submit.js';
import type { Notice } from '../../src/field/notice.js';
import { toSettings, type Settings, type Environment } from '../../src/field/settings.js';
import { Notices } from './notices.js';
import { save } from './saving.js';
import { sameSnapshot, snapshotOf, type FieldSnapshot } from './snapshot.js';

export type { FieldSnapshot };

/** A field's place in a page, or its last one, as a submit needs it. */
export interface Place {
  /** What has led to the present submit. */
  trigger(): Trigger;
  /** Catches up with the page and the field. */
  review(event?: FieldEvent): void;
  /** Shows that the field has stopped a submit. The first such field takes focus, and says that nothing was sent. */
  showStop(message: string, trigger: Trigger, isFirst: boolean): void;
  /** Shows that a submit is waiting for the field's save. */
  showWait(): Subscription | undefined;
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
  place: Place | undefined;
  readonly notices = new Notices();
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

  /** What adapters read. The context is for the facade, and for the tools that show the machine itself. */
  get view(): FieldView<T> {
    return this.context;
  }

  /** Whether a save is in flight whose result counts. That of one which `setValue` has overtaken does not. */
  get isSaving(): boolean {
    const { saving, handed, overtaken } = this.context;
    return !!saving && !this.disposed && (!!handed || !overtaken);
  }

  /** How the field would stand after an edit. */
  foresee(edit: EditEvent): FieldView<T> {
    return takeEdit(this.context, edit);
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
    try {
      this.context = configure(this.context, settings);
    } catch (error) {
      this.report(error);
    }
    const notice = this.notices.follow(this.context);
    this.#notify(event);
    this.#reportNotice(notice);
  }

  /** Tells the field that its input has gone, or is back. */
  setAbsence(absence: Notices['absence']): void {
    this.notices.absence = absence;
    this.#reportNotice(this.notices.follow(this.context));
  }

  /** An application's options may have a member named `onNotice` which is no function. */
  #reportNotice(notice: Notice | undefined): void {
    const { onNotice } = this.context.settings;
    try {
      if (notice && typeof onNotice === 'function') onNotice(notice);
    } catch (error) {
      this.report(error);
    }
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
    try {
      this.#transition(event as FieldEvent);
    } finally {
      this.#queue = undefined;
    }
    const notice = this.notices.follow(this.context);
    if (event.type === 'acknowledge')
      this.notices.send({ type: 'stop', trigger: event.trigger ?? { by: 'user' } });
    // Watchers hear of an accepted value before the next call starts, and of a call only if it outlasts this event.
    if (event.type.startsWith('save.')) this.#notify(event);
    this.#startCall();
    this.#notify(event);
    this.#reportNotice(notice);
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

  /** After a form's reset: aborts the save whose value it has replaced, so that later saves need not wait for it. */
  abortOvertakenSave(): void {
    if (!this.context.overtaken) return;
    this.#call?.controller.abort();
    this.send({ type: 'save.resolve' });
  }

  #notify(event: FieldEvent<T> | undefined): void {
    for (const watcher of this.#watchers) {
      try {
        watcher(event);
      } catch (error) {
        this.report(error);
      }
    }
    this.place?.review(event as FieldEvent);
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
    this.notices.send({ type: 'end' });
    this.#notify(undefined);
    this.#watchers = [];
  }
}
