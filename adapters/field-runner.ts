import { createActor, type Actor, type InspectionEvent, type Observer } from 'xstate';
import {
  hasDraft,
  type Discarded,
  type FieldContext,
  type FieldEvent,
  type FieldState,
  type Save,
} from '../machines/field-context.js';
import { fieldMachine, takeInPlace } from '../machines/field.js';
import { sameSelection, type Selection } from '../src/edit/selection.js';
import type { FieldError } from '../src/messages.js';
import { save } from './saving.js';

export interface FieldSnapshot<T> {
  readonly state: FieldState;
  readonly value: T | null;
  readonly text: string;
  readonly selection: Selection;
  readonly focused: boolean;
  /** The text is a draft that is not the value yet. */
  readonly edited: boolean;
  /** The text as it stands could be committed. */
  readonly valid: boolean;
  readonly error: FieldError | null;
  readonly discarded: Discarded | null;
  /** A bound value changed under the draft. Escape takes it. */
  readonly conflict: { readonly value: T | null } | null;
  /** The protected ranges as `from, to` pairs. Only a field with `protect` has it. */
  readonly locked?: readonly number[] | undefined;
}

export type Inspect = Observer<InspectionEvent> | ((event: InspectionEvent) => void);

/** Told after each event, or with `undefined` when the field is disposed. It reads the runner for the rest. */
export type Watcher<T> = (event: FieldEvent<T> | undefined) => void;

/** The parts of a snapshot that change exactly when their identity does. */
const BY_IDENTITY = ['text', 'state', 'value', 'focused', 'edited', 'discarded', 'conflict'] as const;

function sameSnapshot<T>(a: FieldSnapshot<T>, b: FieldSnapshot<T>): boolean {
  return (
    BY_IDENTITY.every((key) => a[key] === b[key]) &&
    sameSelection(a.selection, b.selection) &&
    (a.locked === b.locked || String(a.locked) === String(b.locked)) &&
    a.error?.code === b.error?.code &&
    a.error?.message === b.error?.message
  );
}

/**
 * Runs one field's machine for the facade and the adapters. The actor is made at the first event, so a field that
 * nobody touches costs little. Watchers are called once it has settled, never from inside it, which lets a watcher
 * send an event and read the result at once.
 */
export class FieldRunner<T> {
  state: FieldState = 'idle';
  disposed = false;
  #actor: Actor<typeof fieldMachine> | undefined;
  #queue: FieldEvent<T>[] | undefined;
  #watchers: readonly Watcher<T>[] = [];
  #snapshot: FieldSnapshot<T> | undefined;
  #snapshotOf: FieldContext<T> | undefined;
  #call: { readonly save: Save<T>; readonly controller: AbortController } | undefined;

  constructor(
    public context: FieldContext<T>,
    readonly inspection?: { readonly id: string | undefined; readonly inspect: Inspect },
  ) {
    if (inspection) this.#start();
  }

  #start(): Actor<typeof fieldMachine> {
    const { id, inspect } = this.inspection ?? {};
    const input = this.context as FieldContext;

    const observe = (event: InspectionEvent) => {
      try {
        if (typeof inspect === 'function') inspect(event);
        else inspect?.next?.(event);
      } catch (error) {
        this.report(error);
      }
    };
    // XState walks a restored context to its last leaf, and a user's value may be cyclic. So it is filled in after.
    const resumed =
      this.state !== 'idle' && fieldMachine.resolveState({ value: this.state, context: {} as FieldContext });
    this.#actor = createActor(fieldMachine, {
      input,
      ...(resumed && { snapshot: resumed }),
      ...(inspect && { inspect: observe }),
      ...(id && { id }),
    });
    if (resumed) Object.assign(this.#actor.getSnapshot().context, input);
    this.#actor.subscribe({ error: (error) => this.report(error) });
    return this.#actor.start();
  }

  /** The same object for as long as nothing in it changes. */
  get snapshot(): FieldSnapshot<T> {
    const { context } = this;
    if (context !== this.#snapshotOf) {
      const { value, draft, verdict, focused, discarded, conflict } = context;
      const next: FieldSnapshot<T> = {
        state: this.state,
        value,
        text: draft.text,
        selection: draft.selection,
        focused,
        edited: hasDraft(context),
        valid: !verdict.error,
        error: verdict.error,
        discarded,
        conflict,
        ...(draft.locked && { locked: draft.locked }),
      };
      if (!this.#snapshot || !sameSnapshot(this.#snapshot, next)) this.#snapshot = next;
      this.#snapshotOf = context;
    }
    return this.#snapshot!;
  }

  send(event: FieldEvent<T>): void {
    if (this.disposed) return;
    // An event sent from inside a filter or a validator waits for the one that is being decided.
    if (this.#queue) return void this.#queue.push(event);
    const queue: FieldEvent<T>[] = (this.#queue = []);
    try {
      this.#transition(event as FieldEvent);
    } catch (error) {
      this.report(error);
    }
    this.#queue = undefined;
    // Watchers hear of an accepted value before the next call starts, and of a call only if it outlasts this event.
    if (event.type.startsWith('save.')) this.#notify(event);
    this.#startCall();
    this.#notify(event);
    for (const waiting of queue) this.send(waiting);
  }

  #transition(event: FieldEvent): void {
    const actor = this.#actor ?? this.#start();
    const own = actor.getSnapshot().context;
    // An inspector sees every event and keeps every context. Otherwise the actor's context is ours alone to use:
    // it is brought up to date in place with the edits that went past the actor, and is never handed out.
    const shared = !!this.inspection;
    if (!shared) Object.assign(own, this.context);
    let next =
      !shared && event.type.startsWith('edit.')
        ? takeInPlace(this.state, { context: own, event })
        : undefined;
    if (!next) {
      actor.send(event);
      const { status, value, context } = actor.getSnapshot();
      // What a format's own method throws ends the actor. The next event starts another from the last good state.
      if (status === 'error') this.#actor = undefined;
      this.state = value as FieldState;
      next = shared || context === own ? context : { ...context };
    }
    if (next !== own) this.context = next as FieldContext<T>;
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
