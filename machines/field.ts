import { assign } from 'xstate';
import type { Policy } from '../src/field/settings.js';
import { configure } from './field-configure.js';
import { hasDraft, showValue, type FieldContext, type FieldEvent } from './field-context.js';
import { asksToCommit, finishesCode, isEdit, select, takeEdit } from './field-edits.js';
import * as update from './field-updates.js';
import { setup } from './setup.js';

interface Step {
  readonly context: FieldContext;
  readonly event: FieldEvent;
}

/** The event that the chart runs an action for. */
type EventOf<Type> = Extract<FieldEvent, { type: Type }>;

const hasValidDraft = ({ context }: Step): boolean => context.edited && !context.verdict.error;
const policyIs = ({ context, event }: Step, policies: readonly Policy[]): boolean =>
  policies.includes((event.type === 'blur' && event.policy) || context.settings.policy);
const callFailed = ({ context, event }: Step): boolean => event.type !== 'save.resolve' && !context.overtaken;

const field = setup({
  types: {} as { context: FieldContext; events: FieldEvent; input: FieldContext },
  guards: {
    policyIs,
    hasValidDraft,
    hasInvalidDraft: ({ context }) => context.edited && !!context.verdict.error,
    hasNoDraft: ({ context }) => !context.edited,
    hasNewDraft: ({ context }) => context.edited,
    commitsAtOnce({ context, event }) {
      if (!isEdit(event) || context.outcome !== 'drafted' || !hasValidDraft({ context, event })) return false;
      if (asksToCommit(context, event) || finishesCode(context, event)) return true;
      return !!context.settings.commitOnValidEdit && event.type !== 'edit.step';
    },
    hasSoundDraft: (step) => hasValidDraft(step) && update.isSound(step.context),
    keepsDraft: ({ context }) => hasDraft(context) && context.settings.onConflict !== 'replace',
    hasSaveFailed: ({ context }) => update.saveFailed(context),
    hasNothingToCall: ({ context }) => !context.settings.onCommit && !context.edited && !context.overtaken,
    hasNextCall: ({ context }) => context.handed !== null && context.handed !== context.saving,
    leavingCommitsNewDraft: (step) => hasValidDraft(step) && policyIs(step, ['COMMIT', 'COMMIT_OR_REVERT']),
    leavingDiscardsNewDraft: (step) => step.context.edited && policyIs(step, ['COMMIT_OR_REVERT', 'REVERT']),
    hasCallFailed: callFailed,
    hasCallFailedAfterLeaving: (step) =>
      callFailed(step) && !step.context.focused && policyIs(step, ['COMMIT_OR_REVERT']),
    wasDiscardedMeanwhile: ({ context }) => !!context.discarded && context.discarded.reason !== 'replaced',
  },
  actions: {
    takeEdit: assign(({ context, event }) => (isEdit(event) ? takeEdit(context, event) : context)),
    select: assign(({ context, event }) => select(context, event as EventOf<'select'>)),
    configure: assign(({ context, event }) => configure(context, (event as EventOf<'configure'>).settings)),
    focus: assign(({ context }) => update.focus(context)),
    blur: assign(({ context }) => update.blur(context)),
    finishEntry: assign(({ context }) => update.finishEntry(context)),
    tellDoubt: assign(({ context }) => update.tellDoubt(context)),
    showErrors: assign({ errorsShown: true, shownRefusal: null }),
    dismiss: assign(({ context }) => update.tellKept(update.dismiss(context))),
    showValue: assign(({ context }) => showValue(context)),
    discard: assign(({ context, event }) =>
      event.type === 'revert' ? update.tellKept(update.discard(context, 'escape')) : update.discard(context),
    ),
    setValue: assign(({ context, event }) =>
      update.setValue(context, event as EventOf<'setValue' | 'receive'>, event.type === 'receive'),
    ),
    reset: assign(({ context, event }) => update.reset(context, event as EventOf<'reset'>)),
    follow: assign(({ event }) => ({ source: (event as EventOf<'follow'>).source })),
    noteConflict: assign(({ context, event }) => update.noteConflict(context, event as EventOf<'receive'>)),
    handOver: assign(({ context, event }) =>
      update.handOver(context, event.type === 'autosave' || (isEdit(event) && !asksToCommit(context, event))),
    ),
    accept: assign(({ context }) => update.accept(context)),
    endCall: assign(({ context, event }) =>
      event.type === 'save.resolve' ? update.accept(context, event.value) : update.endCall(context),
    ),
    fail: assign(({ context, event }) => {
      const { type, message } = event as EventOf<'save.reject' | 'save.timeout'>;
      return update.fail(context, type === 'save.timeout' ? 'timeout' : 'rejected', message);
    }),
  },
});

const under = (...policies: Policy[]) => ({ type: 'policyIs', params: policies }) as const;

// An edit or a new configuration is taken in any state. These then lead to the state that suits the draft.
const toCommitting = { guard: 'commitsAtOnce', target: 'committing', actions: 'handOver' } as const;
const toEditing = { guard: 'hasValidDraft', target: 'editing' } as const;
const toInvalid = { guard: 'hasInvalidDraft', target: 'invalid' } as const;
const toIdle = { guard: 'hasNoDraft', target: 'idle' } as const;

const withDraft = {
  revert: { target: 'reverted', actions: 'discard' },
  setValue: { target: 'idle', actions: 'setValue' },
  reset: { target: 'idle', actions: 'reset' },
  receive: [
    { guard: 'keepsDraft', actions: 'noteConflict' },
    { target: 'reverted', actions: 'setValue' },
  ],
} as const;

/**
 * A field's lifecycle. It has no side effects: whoever runs it calls `onCommit` when `context.saving` changes,
 * and sends the result back as a `save.*` event. Its input is the first context.
 */
export const fieldMachine = field.createMachine({
  id: 'field',
  initial: 'idle',
  context: ({ input }) => input,
  // What an event does unless a state has more to say.
  on: {
    'edit.*': { actions: 'takeEdit' },
    select: { actions: 'select' },
    configure: { actions: 'configure' },
    focus: { actions: 'focus' },
    blur: { actions: 'blur' },
    commit: { actions: 'finishEntry' },
    autosave: { actions: 'tellDoubt' },
    revert: { actions: 'dismiss' },
    setValue: { actions: 'setValue' },
    receive: { actions: 'setValue' },
    reset: { actions: 'reset' },
    follow: { actions: 'follow' },
    showErrors: { actions: 'showErrors' },
  },
  states: {
    idle: {
      always: [toCommitting, toEditing, toInvalid],
      on: { commit: { actions: ['finishEntry', 'showValue'] } },
    },
    editing: {
      always: [toCommitting, toInvalid, toIdle],
      on: {
        ...withDraft,
        commit: { target: 'committing', actions: ['finishEntry', 'handOver'] },
        autosave: { guard: 'hasSoundDraft', target: 'committing', actions: 'handOver' },
        blur: [
          { guard: under('COMMIT', 'COMMIT_OR_REVERT'), target: 'committing', actions: ['blur', 'handOver'] },
          { guard: under('REVERT'), target: 'reverted', actions: ['blur', 'discard'] },
          { guard: under('PERSIST'), actions: 'blur' },
        ],
      },
    },
    invalid: {
      always: [toCommitting, toEditing, toIdle],
      on: {
        ...withDraft,
        commit: { guard: 'hasSaveFailed', target: 'committing', actions: ['finishEntry', 'handOver'] },
        blur: [
          { guard: under('COMMIT_OR_REVERT', 'REVERT'), target: 'reverted', actions: ['blur', 'discard'] },
          { guard: under('COMMIT', 'PERSIST'), actions: 'blur' },
        ],
      },
    },
    // Lasts as long as a call is in flight. Typing goes on meanwhile, and its draft is dealt with on the way out.
    committing: {
      always: [
        { guard: 'commitsAtOnce', actions: 'handOver' },
        { guard: 'hasNothingToCall', target: 'idle', actions: 'accept' },
      ],
      on: {
        commit: { guard: 'hasValidDraft', actions: ['finishEntry', 'handOver'] },
        autosave: { guard: 'hasSoundDraft', actions: 'handOver' },
        revert: { guard: 'hasNewDraft', actions: 'discard' },
        blur: [
          { guard: 'leavingCommitsNewDraft', actions: ['blur', 'handOver'] },
          { guard: 'leavingDiscardsNewDraft', actions: ['blur', 'discard'] },
        ],
        receive: { guard: 'keepsDraft', actions: 'noteConflict' },
        'save.*': [
          { guard: 'hasNextCall', actions: 'endCall' },
          { guard: 'hasValidDraft', target: 'editing', actions: 'endCall' },
          { guard: 'hasInvalidDraft', target: 'invalid', actions: 'endCall' },
          { guard: 'hasCallFailedAfterLeaving', target: 'reverted', actions: ['fail', 'discard'] },
          { guard: 'hasCallFailed', target: 'invalid', actions: 'fail' },
          { guard: 'wasDiscardedMeanwhile', target: 'reverted', actions: 'endCall' },
          { target: 'idle', actions: 'endCall' },
        ],
      },
    },
    reverted: {
      always: [toCommitting, toEditing, toInvalid],
      on: {
        focus: { target: 'idle', actions: 'focus' },
        setValue: { target: 'idle', actions: 'setValue' },
        receive: { target: 'idle', actions: 'setValue' },
        reset: { target: 'idle', actions: 'reset' },
      },
    },
  },
});
