import type { AnyActorScope } from 'xstate';
import type { FieldContext, FieldEvent } from '../../machines/field-context.js';
import { guarded } from '../../src/field/guard.js';
import { adoptValue, type Accepted, type TypedByFormat } from '../../src/field/settings.js';
import { withDefaultFormat } from '../../src/formats/default.js';
import { firstContext, type Field, type FieldOptions } from '../field/field.js';
import { chartLogic, runners, type ChartSnapshot } from '../field/logic.js';
import { persist } from '../persistence/persist.js';
import { emptied, restore, type Start } from '../persistence/restore.js';
import { ActorRunner, runnersByContext } from './runner.js';
import type { FieldActorEvent, FieldActorSnapshot, FieldLogic } from './types.js';

/** An actor has an `id` and an `inspect` of its own. */
type LogicOptions<T> = Omit<FieldOptions<T>, 'id' | 'inspect'>;

const runnerAt = (actor: object) => runners.get(actor) as ActorRunner | undefined;

function begin(scope: AnyActorScope, start: Start<unknown>, first: FieldContext): ChartSnapshot {
  new ActorRunner(scope, start, first.value);
  return chartLogic.resolveState({ value: start.state, context: start.context });
}

/** A value from the application's chart is checked as one that is given to a method is. */
function checked(event: FieldEvent, { settings }: FieldContext, first: unknown): FieldEvent | undefined {
  if (event.type !== 'setValue' && event.type !== 'reset') return event;
  const given = event.type === 'reset' && event.value === undefined ? first : event.value;
  const value = guarded(settings, () => adoptValue(settings.format, given, 'value'), undefined);
  return value === undefined ? undefined : { ...event, value };
}

/**
 * Actor logic for a field, for `createActor`, `invoke`, `spawn` and `useActor`. It takes the options of `createField`,
 * and throws at once for a wrong one. A persisted snapshot that cannot be restored goes to `onError`, and leaves the
 * field empty.
 */
export function fieldLogic<T>(options: TypedByFormat<LogicOptions<NoInfer<T>>, T>): FieldLogic<T>;
export function fieldLogic(options: LogicOptions<number> & { readonly value: number }): FieldLogic<number>;
export function fieldLogic(options?: Accepted<LogicOptions<string>, string>): FieldLogic<string>;
export function fieldLogic<T>(options: LogicOptions<T>): FieldLogic<T>;
export function fieldLogic<T>(given: object = {}): FieldLogic<T> {
  const { options } = firstContext<unknown>(withDefaultFormat(given)).settings;
  return Object.assign(Object.create(chartLogic) as FieldLogic<T>, {
    getInitialSnapshot(scope: AnyActorScope, { value }: { value?: unknown } = {}) {
      const context = firstContext(value === undefined ? options : { ...options, value });
      return begin(scope, { state: 'idle', context }, context);
    },
    restoreSnapshot(saved: unknown, scope: AnyActorScope) {
      const first = firstContext(options);
      return begin(
        scope,
        guarded(first.settings, () => restore(first, saved), emptied(first)),
        first,
      );
    },
    getPersistedSnapshot: ({ value, context }: ChartSnapshot) =>
      persist(value, context, runnersByContext.get(context)),
    start: (_: ChartSnapshot, { self }: AnyActorScope) => runnerAt(self)!.start(),
    transition(snapshot: ChartSnapshot, sent: FieldEvent, scope: AnyActorScope) {
      const runner = runnerAt(scope.self);
      const isStop = (sent.type as string) === 'xstate.stop';
      if (isStop) scope.defer(() => runner?.pause());
      if (runner?.disposed && !isStop) return snapshot;
      const event = runner?.sent.has(sent) ? sent : checked(sent, snapshot.context, runner?.field.first);
      return event ? chartLogic.transition(snapshot, event, scope) : snapshot;
    },
  });
}

/**
 * The actor of a `fieldLogic` as a `Field`, for `attach`, `bind` and `createForm`. It is the same object each time,
 * and is disposed when the actor stops.
 */
export function fieldOf<T>(actor: {
  send(event: FieldActorEvent<T>): void;
  getSnapshot(): FieldActorSnapshot;
}): Field<T> {
  const field = runnerAt(actor)?.field;
  if (field) return field as Field<T>;
  // An actor whose input was wrong has failed before it had a field.
  const cause = actor?.getSnapshot?.().error;
  throw new TypeError(`fieldOf() needs an actor of fieldLogic(), got ${String(cause ?? actor)}.`, { cause });
}
