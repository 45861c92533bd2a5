import type { ActorLogic, AnyActorRef, Snapshot } from 'xstate';
import type { FieldState } from '../../machines/field-context.js';
import type { Notice } from '../../src/field/notice.js';

/** The snapshot of a field's actor. Read the text and the value from `fieldOf(actor)`. */
export type FieldActorSnapshot = Snapshot<undefined> & {
  /** The state of the lifecycle. */
  readonly value: FieldState;
  /** Whether the field is in a state. */
  matches(state: FieldState): boolean;
};

/** What a chart can send to a field. Each does what the field's method of that name does. */
export type FieldActorEvent<T> =
  | { readonly type: 'focus' | 'blur' | 'commit' | 'revert' }
  | { readonly type: 'setValue'; readonly value: T | null }
  | { readonly type: 'reset'; readonly value?: T | null | undefined }
  | { readonly type: 'edit.setText'; readonly text: string };

/** What a field's actor emits, and sends to its parent. `id` is the actor's. */
export type FieldEmitted<T> =
  | { readonly type: 'field.commit'; readonly id: string; readonly value: T | null }
  | ({ readonly type: 'field.notice'; readonly id: string } & Notice);

/** Actor logic for a field. An actor's `input` may give it a first value of its own. */
export type FieldLogic<T> = ActorLogic<
  FieldActorSnapshot,
  FieldActorEvent<T>,
  { readonly value?: T | null | undefined } | undefined,
  AnyActorRef['system'],
  FieldEmitted<T>
>;
