import { assign, createMachine } from 'xstate';
import type { Policy } from '../src/settings.js';
import { hasDraft, showValue, type FieldContext, type FieldEvent, type FieldState } from './field-context.js';
import { select, tryEdit, type Outcome } from './field-edits.js';
import * as update from './field-updates.js';

/** How an edit leaves a state. Staying put is written without a target, which is the cheaper kind of transition. */
function edits(from: FieldState, ...without: string[]) {
  const to = (target: FieldState) => (target === from || from === 'committing' ? {} : { target });
  const all = [
    { guard: 'changesNothing', actions: 'takeEdit' },
    { guard: 'commitsAtOnce', ...to('committing'), actions: ['takeEdit', 'handOver'] },
    { guard: 'restoresValue', ...to('idle'), actions: 'takeEdit' },
    { guard: 'leavesValidDraft', ...to('editing'), actions: 'takeEdit' },
    { ...to('invalid'), actions: 'takeEdit' },
  ];
  return all.filter(({ guard = '' }) => !without.includes(guard));
}

const policyIs = (...policies: Policy[]) => ({ type: 'policyIs', params: policies });

const withDraft = {
  focus: { actions: 'focus' },
  revert: { target: 'reverted', actions: 'discard' },
  setValue: { target: 'idle', actions: 'setValue' },
  receive: [
    { guard: 'keepsDraft', actions: 'noteConflict' },
    { target: 'reverted', actions: 'setValue' },
  ],
} as const;

const chart = {
  id: 'field',
  initial: 'idle',
  on: {
    select: { actions: 'select' },
  },
  states: {
    idle: {
      on: {
        'edit.*': edits('idle'),
        focus: { actions: 'focus' },
        blur: { actions: 'blur' },
        commit: { actions: 'showValue' },
        setValue: { actions: 'setValue' },
        receive: { actions: 'setValue' },
        configure: { actions: 'configure' },
      },
    },
    editing: {
      on: {
        ...withDraft,
        'edit.*': edits('editing'),
        commit: { target: 'committing', actions: 'handOver' },
        blur: [
          {
            guard: policyIs('COMMIT', 'COMMIT_OR_REVERT'),
            target: 'committing',
            actions: ['blur', 'handOver'],
          },
          { guard: policyIs('REVERT'), target: 'reverted', actions: ['blur', 'discard'] },
          { guard: policyIs('PERSIST'), actions: 'blur' },
        ],
        configure: [
          { guard: 'leavesValidDraft', actions: 'configure' },
          { target: 'invalid', actions: 'configure' },
        ],
      },
    },
    invalid: {
      on: {
        ...withDraft,
        'edit.*': edits('invalid'),
        commit: { guard: 'saveFailed', target: 'committing', actions: 'handOver' },
        blur: [
          { guard: policyIs('COMMIT_OR_REVERT', 'REVERT'), target: 'reverted', actions: ['blur', 'discard'] },
          { guard: policyIs('COMMIT', 'PERSIST'), actions: 'blur' },
        ],
        configure: [
          { guard: 'leavesValidDraft', target: 'editing', actions: 'configure' },
          { actions: 'configure' },
        ],
      },
    },
    // Lasts as long as a call is in flight. Typing goes on meanwhile, and its draft is dealt with on the way out.
    committing: {
      always: { guard: 'hasNothingToCall', target: 'idle', actions: 'accept' },
      on: {
        'edit.*': edits('committing', 'restoresValue', 'leavesValidDraft'),
        focus: { actions: 'focus' },
        commit: { guard: 'hasValidNewDraft', actions: 'handOver' },
        revert: { guard: 'hasNewDraft', actions: 'discard' },
        blur: [
          { guard: 'leavingCommitsNewDraft', actions: ['blur', 'handOver'] },
          { guard: 'leavingDiscardsNewDraft', actions: ['blur', 'discard'] },
          { actions: 'blur' },
        ],
        setValue: { actions: 'setValue' },
        receive: [{ guard: 'keepsDraft', actions: 'noteConflict' }, { actions: 'setValue' }],
        configure: { actions: 'configure' },
        'save.*': [
          { guard: 'hasNextCall', actions: 'endCall' },
          { guard: 'hasValidNewDraft', target: 'editing', actions: 'endCall' },
          { guard: 'hasNewDraft', target: 'invalid', actions: 'endCall' },
          { guard: 'failsAfterLeaving', target: 'reverted', actions: ['fail', 'discard'] },
          { guard: 'fails', target: 'invalid', actions: 'fail' },
          { guard: 'discardedMeanwhile', target: 'reverted', actions: 'endCall' },
          { target: 'idle', actions: 'endCall' },
        ],
      },
    },
    reverted: {
      on: {
        'edit.*': edits('reverted', 'restoresValue'),
        focus: { target: 'idle', actions: 'focus' },
        blur: { actions: 'blur' },
        setValue: { target: 'idle', actions: 'setValue' },
        receive: { target: 'idle', actions: 'setValue' },
        configure: { actions: 'configure' },
      },
    },
  },
} as const;

interface Step {
  readonly context: FieldContext;
  readonly event: FieldEvent;
}
type EventOf<Type> = FieldEvent & { readonly type: Type };

/** Several guards and an action ask about one event, and a user's filters and validator should hear of it once. */
let known: (Step & { readonly outcome: Outcome }) | undefined;

function outcome({ context, event }: Step): Outcome {
  if (known?.event !== event || known.context !== context) {
    const found: Outcome =
      event.type === 'configure'
        ? { kind: 'drafted', next: update.configure(context, event.settings) }
        : tryEdit(context, event);
    known = { context, event, outcome: found };
  }
  return known.outcome;
}

/** Gives the outcome's context and forgets it, so that the field can be collected. */
function take(step: Step): FieldContext {
  const { next } = outcome(step);
  known = undefined;
  return next;
}

/** A step commits, and so does text that arrives from outside while nobody is in the field. */
function asksToCommit({ context: { focused, settings }, event }: Step): boolean {
  if (event.type === 'edit.step') return !event.held;
  if ('source' in event && event.source === 'write') return !focused || !!settings.protect?.commitsWrites;
  return !focused && event.type === 'edit.setText';
}

const hasValidNewDraft = ({ context }: Step): boolean => context.edited && !context.verdict.error;
const fails = ({ context, event }: Step): boolean => event.type !== 'save.resolve' && !context.overtaken;

const guards = {
  policyIs: ({ context }: Step, policies: unknown) =>
    (policies as Policy[]).includes(context.settings.policy),
  changesNothing: (step: Step) => outcome(step).kind === 'refused' || outcome(step).kind === 'nothing',
  restoresValue: (step: Step) => outcome(step).kind === 'restored',
  leavesValidDraft: (step: Step) => !outcome(step).next.verdict.error,
  commitsAtOnce(step: Step) {
    const { kind, next } = outcome(step);
    const eager = next.settings.commitOnValidEdit && step.event.type !== 'edit.step';
    return kind === 'drafted' && !next.verdict.error && (eager || asksToCommit(step));
  },
  keepsDraft: ({ context }: Step) => hasDraft(context) && context.settings.onConflict !== 'replace',
  saveFailed: ({ context }: Step) => update.saveFailed(context),
  hasNothingToCall: ({ context }: Step) =>
    !context.settings.onCommit && !context.edited && !context.overtaken,
  hasNextCall: ({ context }: Step) => context.handed !== null && context.handed !== context.saving,
  hasNewDraft: ({ context }: Step) => context.edited,
  hasValidNewDraft,
  leavingCommitsNewDraft: (step: Step) =>
    hasValidNewDraft(step) && step.context.settings.policy.startsWith('COMMIT'),
  leavingDiscardsNewDraft: ({ context }: Step) =>
    context.edited && context.settings.policy.endsWith('REVERT'),
  fails,
  failsAfterLeaving: (step: Step) =>
    fails(step) && !step.context.focused && step.context.settings.policy === 'COMMIT_OR_REVERT',
  discardedMeanwhile: ({ context }: Step) => !!context.discarded && context.discarded.reason !== 'replaced',
};

function reasonToDiscard({ context, event }: Step) {
  if (event.type === 'revert') return 'escape';
  const code = context.verdict.error?.code;
  return code === 'rejected' || code === 'timeout' ? code : code ? 'invalid' : 'policy';
}

const updates: Record<string, (step: Step) => FieldContext> = {
  takeEdit: take,
  configure: take,
  select: ({ context, event }) => select(context, event as EventOf<'select'>),
  focus: ({ context }) => update.setFocus(context, true),
  blur: ({ context }) => update.setFocus(context, false),
  showValue: ({ context }) => showValue(context),
  discard: (step) => update.discard(step.context, reasonToDiscard(step)),
  setValue: ({ context, event }) =>
    update.setValue(context, (event as EventOf<'setValue'>).value, event.type === 'receive'),
  noteConflict: ({ context, event }) => update.noteConflict(context, (event as EventOf<'receive'>).value),
  handOver: (step) =>
    update.handOver(step.context, step.event.type.startsWith('edit.') && !asksToCommit(step)),
  accept: ({ context }) => update.accept(context),
  endCall: ({ context, event }) =>
    event.type === 'save.resolve' ? update.accept(context, event.value) : update.endCall(context),
  fail: ({ context, event }) =>
    update.fail(
      context,
      event.type === 'save.timeout' ? 'timeout' : 'rejected',
      (event as EventOf<'save.reject'>).message,
    ),
};

/**
 * A field's lifecycle. It has no side effects: whoever runs it calls `onCommit` when `context.saving` changes,
 * and sends the result back as a `save.*` event. Its input is the first context.
 */
export const fieldMachine = createMachine(
  {
    types: {} as { context: FieldContext; events: FieldEvent; input: FieldContext },
    context: ({ input }) => input,
    ...chart,
  },
  {
    guards,
    actions: Object.fromEntries(
      Object.entries(updates).map(([name, next]) => [
        name,
        assign<FieldContext, FieldEvent, unknown, FieldEvent, never>(next),
      ]),
    ),
  },
);

interface EditTransition {
  readonly guard?: string;
  readonly target?: string;
  readonly actions: string | string[];
}

/**
 * The context after an edit for which the chart picks a transition that stays in the state and only takes the edit.
 * Most keys are such, and an actor's macrostep costs more than the edit itself. For any other transition this gives
 * `undefined`, and the actor that is sent the event finds its outcome worked out already.
 */
export function takeInPlace(state: FieldState, step: Step): FieldContext | undefined {
  const node = chart.states[state];
  if ('always' in node) return undefined;
  for (const { guard, target, actions } of node.on['edit.*'] as EditTransition[]) {
    if (guard && !guards[guard as 'changesNothing'](step)) continue;
    return !target && actions === 'takeEdit' ? take(step) : undefined;
  }
  return undefined;
}
