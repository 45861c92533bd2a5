import type { Subscription } from 'rxjs';
import { createActor, type Actor, type InspectionEvent, type Observer } from 'xstate';
import { configure } from '../../machines/field-configure.js';
import {
  liveValueOf,
  type EditEvent,
  type FieldContext,
  type FieldEvent,
  type FieldState,
  type FieldView,
  type Save,
} from '../../machines/field-context.js';
import { takeEdit } from '../../machines/field-edits.js';
import type { Trigger } from '../../machines/submit.js';
import { sameValue } from '../../src/field/guard.js';
import type { Notice } from '../../src/field/notice.js';
import { toSettings, type Settings, type Environment } from '../../src/field/settings.js';
import { nameHiddenDigits } from './hidden-digits.js';
import { chartLogic, runners, type ChartSnapshot, type Taken } from './logic.js';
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

export type FieldActor = Actor<typeof chartLogic>;

/**
 * Carries out the effects of one field's actor, for the facade and the adapters. Unless the application has made the
 * actor, that is made at the first event, so a field that nobody touches costs little. Watchers are called once `send`
 * has returned from it, which lets a watcher send an event and read the result at once.
 */
export class FieldRunner<T> {
  disposed = false;
  place: Place | undefined;
  readonly notices = new Notices();
  /** The latest that were asked for, which may still be in the actor's mailbox. */
  settings: Settings<T>;
  #actor: FieldActor | undefined;
  #isSending = false;
  /** The last event sent, until the actor has taken it. One that is busy or has not started takes it later. */
  #unheard: FieldEvent<T> | undefined;
  readonly #taken: Taken<T>[] = [];
  #watchers: readonly Watcher<T>[] = [];
  #snapshot: FieldSnapshot<T> | undefined;
  #snapshotOf: FieldContext<T> | undefined;
  #call: { readonly save: Save<T>; readonly controller: AbortController } | undefined;
  #liveValue: T | null;
  #observers: readonly Inspect[] | undefined;

  constructor(
    public context: FieldContext<T>,
    readonly id?: string,
    public state: FieldState = 'idle',
    actor?: FieldActor,
  ) {
    this.settings = context.settings;
    this.#liveValue = liveValueOf(context);
    nameHiddenDigits(this);
    if (actor) runners.set((this.#actor = actor), this);
  }

  /** An application's options may have a member of a callback's name which is no function. */
  #tell<Item>(callback: ((item: Item) => void) | undefined, item: Item): void {
    try {
      if (typeof callback === 'function') callback(item);
    } catch (error) {
      this.report(error);
    }
  }

  #tellObservers(event: InspectionEvent): void {
    for (const observer of this.#observers ?? [])
      this.#tell(typeof observer === 'function' ? observer : observer.next?.bind(observer), event);
  }

  /** Has the field inspected from now on, unless it is by that observer already. Gives its actor. */
  addObserver(observer: Inspect): FieldActor | undefined {
    const known = this.#observers;
    if (this.disposed || known?.includes(observer)) return undefined;
    this.#observers = [...(known ?? []), observer];
    if (!known) this.#actor?.system.inspect((event) => this.#tellObservers(event));
    return this.#actor ?? this.#start();
  }

  #start(): FieldActor {
    const input = this.context as FieldContext;
    const actor = createActor(chartLogic, {
      input,
      ...(this.state !== 'idle' && {
        snapshot: chartLogic.resolveState({ value: this.state, context: input }),
      }),
      ...(this.#observers && { inspect: (event: InspectionEvent) => this.#tellObservers(event) }),
      ...(this.id && { id: this.id }),
    });
    runners.set((this.#actor = actor), this);
    return actor.start();
  }

  /** What adapters read. The context is for the facade, and for the tools that show the machine itself. */
  get view(): FieldView<T> {
    return this.context;
  }

  /** Whether a submit has to wait: for an event in the mailbox, or for a save that `setValue` has not overtaken. */
  get isSaving(): boolean {
    const { saving, handed, overtaken } = this.context;
    return !this.disposed && !!(this.#unheard ?? (saving && (handed || !overtaken)));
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
    this.settings = settings;
    if (this.#actor || this.disposed) return this.send(event);
    try {
      this.context = configure(this.context, settings);
    } catch (error) {
      this.report(error);
    }
    const notice = this.notices.follow(this.context);
    this.#notify(event);
    this.reportNotice(notice);
  }

  /** Tells the field that its input has gone, or is back. */
  setAbsence(absence: Notices['absence']): void {
    this.notices.absence = absence;
    this.reportNotice(this.notices.follow(this.context));
  }

  reportNotice(notice: Notice | undefined): void {
    if (notice) this.#tell(this.context.settings.onNotice, notice);
  }

  /** Tells the field of the element that it is attached to. */
  setEnvironment(environment: Environment | undefined): void {
    this.configure(toSettings(this.settings.options, environment));
  }

  send(event: FieldEvent<T>): void {
    if (this.disposed) return;
    const [actor, wasSending] = [this.#actor ?? this.#start(), this.#isSending];
    [this.#unheard, this.#isSending] = [event, true];
    actor.send(event as FieldEvent);
    this.#isSending = wasSending;
    this.#settle();
  }

  /** The actor has taken an event, from `send` or from the application's own chart. */
  hear({ value, context }: ChartSnapshot, taken: Taken): void {
    [this.state, this.context] = [value, context as FieldContext<T>];
    if (taken[0] === this.#unheard) this.#unheard = undefined;
    this.#taken.push(taken as Taken<T>);
    this.#settle();
  }

  #settle(): void {
    while (!this.#isSending && this.#taken.length) {
      const [event, ...errors] = this.#taken.shift()!;
      for (const error of errors) this.report(error);
      nameHiddenDigits(this, event);
      const notice = this.notices.follow(this.context);
      if (event.type === 'acknowledge')
        this.notices.send({ type: 'stop', trigger: event.trigger ?? { by: 'user' } });
      // Watchers hear of an accepted value before the next call starts, and of a call only if it outlasts this event.
      if (event.type.startsWith('save.')) this.#notify(event);
      this.#startCall();
      this.#notify(event);
      this.reportNotice(notice);
    }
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
    for (const watcher of this.#watchers) this.#tell(watcher, event);
    this.place?.review(event as FieldEvent);
    const [{ settings }, before] = [this.context, this.#liveValue];
    // The snapshot keeps an object that new options have only read again, or each render would lead to another.
    const live = (this.#liveValue = settings.onLiveValueChange
      ? this.snapshot.liveValue
      : liveValueOf(this.context));
    if (settings.onLiveValueChange && !sameValue(settings, before, live))
      this.#tell(settings.onLiveValueChange, live);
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
    // Only its parent can stop a child.
    if (!this.#actor?._parent) this.#actor?.stop();
    this.notices.send({ type: 'end' });
    this.#notify(undefined);
    this.#watchers = [];
  }
}
