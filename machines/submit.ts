import { setup } from './setup.js';

/** What led to a submit. */
export interface Trigger {
  /** `user` during a click, Enter or a shortcut. `either` some time after a click on a button. `script` is an autosave. */
  readonly by: 'user' | 'either' | 'script';
  /** Numbers the user's latest gesture. A double click is one, and so is a held Enter. */
  readonly gesture?: number | undefined;
  /** Numbers the button of that gesture, or the input that Enter was pressed in. */
  readonly button?: number | undefined;
}

/** A `check` says how the members stand. */
export interface SubmitEvent {
  readonly type: 'submit' | 'cancel' | 'check' | 'confirm' | 'recheck';
  readonly hasObstacle?: boolean;
  readonly isSaving?: boolean;
  readonly hasDraft?: boolean;
  /** It is an autosave, on a route that can make one again. */
  readonly canRetry?: boolean;
  /** A value is not the one that a postponed autosave would have sent. */
  readonly hasChanged?: boolean;
}

const stops = [
  { guard: 'stopsAutosave', target: 'postponed' },
  { guard: 'hasObstacle', target: 'invalid' },
] as const;

/** One submit, on any route. Whoever runs it commits the drafts in `committing`, and sends `check` as the members change. */
export const submitMachine = setup({
  types: {} as { events: SubmitEvent },
  guards: {
    stopsAutosave: ({ event }) => !!event.hasObstacle && !!event.canRetry,
    hasObstacle: ({ event }) => !!event.hasObstacle,
    isSaving: ({ event }) => !!event.isSaving,
    hasDraft: ({ event }) => !!event.hasDraft,
    isUnsettled: ({ event }) => !!(event.hasObstacle || event.isSaving || event.hasDraft),
    hasChanged: ({ event }) => !!event.hasChanged,
  },
  actions: { sayWaiting: () => {} },
  delays: { longWait: 1000 },
}).createMachine({
  id: 'submit',
  initial: 'ready',
  on: { submit: '.committing', cancel: '.ready' },
  states: {
    ready: {},
    committing: { on: { check: [...stops, { guard: 'isSaving', target: 'waiting' }, 'confirming'] } },
    waiting: {
      after: { longWait: { actions: 'sayWaiting' } },
      // What was typed during a slow save is part of what the user sees being submitted.
      on: {
        check: [...stops, { guard: 'isSaving' }, { guard: 'hasDraft', target: 'committing' }, 'confirming'],
      },
    },
    // A component's parent has to hold the values before a handler can read them.
    confirming: { on: { confirm: 'submitted', recheck: 'committing' } },
    // A new value starts the application's next autosave, but a stray key that is taken back starts none.
    postponed: {
      on: { check: [{ guard: 'isUnsettled' }, { guard: 'hasChanged', target: 'ready' }, 'retrying'] },
    },
    retrying: {},
    invalid: {},
    submitted: {},
  },
});
