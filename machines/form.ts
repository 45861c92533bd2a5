import { assign, setup } from 'xstate';
import type { FieldError } from '../src/messages/say.js';

export type FormState = 'ready' | 'committing' | 'waiting' | 'invalid' | 'submitted';

/** What the form needs to know of one field. */
export interface MemberStatus {
  readonly name: string;
  readonly saving: boolean;
  /** It has a valid draft that has not been handed over. */
  readonly committable: boolean;
  /** Its own error, or else that of a rule across fields. */
  readonly error: FieldError | null;
  /** A discard or an adjustment, if no submit has reported that yet. */
  readonly notice: FieldError | null;
}

export interface FormContext {
  readonly members: readonly MemberStatus[];
  /** The error of a rule that names no field. */
  readonly error: FieldError | null;
}

export type FormEvent = { type: 'submit' | 'reset' | 'committed' } | { type: 'update'; status: FormContext };

/** What stops a submit, if anything: the first field at fault, or else the form as a whole. */
export function firstProblem({
  members,
  error,
}: FormContext): { field: string | null; error: FieldError } | null {
  const member = members.find((status) => status.error ?? status.notice);
  return member
    ? { field: member.name, error: (member.error ?? member.notice)! }
    : error && { field: null, error };
}

const settled = {
  on: { submit: 'committing', reset: 'ready', update: { target: 'ready', actions: 'update' } },
} as const;

/** A form's submission. Whoever runs it commits the drafts in `committing`, and then sends `committed`. */
export const formMachine = setup({
  types: {} as { context: FormContext; events: FormEvent; input: FormContext },
  guards: {
    hasNewDrafts: ({ context }) => isAtRest(context) && context.members.some((member) => member.committable),
    hasProblem: ({ context }) => isAtRest(context) && firstProblem(context) !== null,
    isAtRest: ({ context }) => isAtRest(context),
  },
  actions: { update: assign(({ event }) => (event.type === 'update' ? event.status : {})) },
}).createMachine({
  id: 'form',
  initial: 'ready',
  context: ({ input }) => input,
  states: {
    ready: { on: { submit: 'committing', update: { actions: 'update' } } },
    committing: { on: { committed: 'waiting', reset: 'ready', update: { actions: 'update' } } },
    waiting: {
      always: [
        // What was typed during a slow save is part of what the person sees being submitted.
        { guard: 'hasNewDrafts', target: 'committing' },
        { guard: 'hasProblem', target: 'invalid' },
        { guard: 'isAtRest', target: 'submitted' },
      ],
      on: { reset: 'ready', update: { actions: 'update' } },
    },
    invalid: settled,
    submitted: settled,
  },
});

function isAtRest({ members }: FormContext): boolean {
  return !members.some((member) => member.saving);
}
