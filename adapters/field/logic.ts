import type { AnyActorScope, SnapshotFrom } from 'xstate';
import type { FieldEvent } from '../../machines/field-context.js';
import { fieldMachine } from '../../machines/field.js';

export type ChartSnapshot = SnapshotFrom<typeof fieldMachine>;

/** An event that an actor has taken, with what that threw. */
export type Taken<T = unknown> = readonly [event: FieldEvent<T>, ...errors: unknown[]];

/** Who carries out the effects of each field's actor. */
export const runners = new WeakMap<object, { hear(snapshot: ChartSnapshot, taken: Taken): void }>();

/** What every field's actor runs: the chart, with each step reported to the runner. */
export const chartLogic: typeof fieldMachine = Object.assign(
  Object.create(fieldMachine) as typeof fieldMachine,
  {
    transition(snapshot: ChartSnapshot, event: FieldEvent, scope: AnyActorScope): ChartSnapshot {
      let taken: Taken = [event];
      try {
        snapshot = fieldMachine.transition(snapshot, event, scope);
      } catch (error) {
        // Users' code is guarded where it is called, but may still give something unusable. That event changes nothing.
        taken = [event, error];
      }
      if (snapshot.status === 'active') scope.defer(() => runners.get(scope.self)?.hear(snapshot, taken));
      return snapshot;
    },
  },
);
