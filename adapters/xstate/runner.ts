import type { AnyActorScope } from 'xstate';
import type { FieldEvent } from '../../machines/field-context.js';
import { sameValue } from '../../src/field/guard.js';
import type { Notice } from '../../src/field/notice.js';
import { LiveField } from '../field/field.js';
import type { ChartSnapshot, Taken } from '../field/logic.js';
import { FieldRunner, type FieldActor } from '../field/runner.js';
import { resumeNotice, type Start } from '../persistence/restore.js';
import type { FieldEmitted } from './types.js';

/** XState asks for a persisted snapshot without saying whose it is. No two fields share a context. */
export const runnersByContext = new WeakMap<object, ActorRunner>();

/** The runner of an actor that the application has made. It also tells the actor's listeners and its parent. */
export class ActorRunner extends FieldRunner<unknown> {
  readonly field: LiveField<unknown>;
  /** The events that have come through the field, whose values have been checked there. */
  readonly sent = new WeakSet<object>();
  readonly #scope: AnyActorScope;
  readonly #outbox: FieldEmitted<unknown>[] = [];
  /** A restored notice that nobody has heard of. It waits for the actor's start. */
  #unreported: Notice | undefined;
  #isPaused = false;

  constructor(scope: AnyActorScope, { state, context, phase }: Start<unknown>, first: unknown) {
    super(context, scope.id === scope.sessionId ? undefined : scope.id, state, scope.self as FieldActor);
    this.#scope = scope;
    this.#unreported = resumeNotice(this, phase);
    this.field = new LiveField(this, first);
    runnersByContext.set(context, this);
    // A parent's actions run when the field has been drawn, and can call it as any subscriber can.
    this.watch(() => this.#flush());
  }

  start(): void {
    this.#isPaused = false;
    this.#scope.self.subscribe({ complete: () => this.dispose() });
    this.#scope.defer(() => (this.#unreported = void this.reportNotice(this.#unreported)));
  }

  /** React's Strict Mode and `<Activity>` stop an actor without completing it, and may start it again. */
  pause(): void {
    this.#isPaused = true;
  }

  /** A submit must not wait for an actor that may never run again. */
  override get isSaving(): boolean {
    return !this.#isPaused && super.isSaving;
  }

  override send(event: FieldEvent): void {
    this.sent.add(event);
    super.send(event);
  }

  override hear(snapshot: ChartSnapshot, taken: Taken): void {
    const before = this.context;
    const { committed, value, settings } = snapshot.context;
    // A parent that keeps the value has to hear of a form's reset too. It knows of its own `setValue`.
    const isNew = taken[0].type !== 'setValue' && !sameValue(settings, value, before.value);
    if (isNew || committed !== before.committed)
      this.#outbox.push({ type: 'field.commit', id: this.#scope.id, value });
    runnersByContext.set(snapshot.context, this);
    super.hear(snapshot, taken);
  }

  override reportNotice(notice: Notice | undefined): void {
    super.reportNotice(notice);
    if (notice) this.#outbox.push({ type: 'field.notice', id: this.#scope.id, ...notice });
    this.#flush();
  }

  #flush(): void {
    for (let event; (event = this.#outbox.shift());) {
      this.#scope.emit(event);
      this.#scope.self._parent?.send(event);
    }
  }
}
