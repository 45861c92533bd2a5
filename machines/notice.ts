import { assign, type SnapshotFrom } from 'xstate';
import type { Trigger } from './submit.js';
import { setup } from './setup.js';

interface NoticeContext {
  readonly id: string;
  /** The value may be far from what was meant, as 5 is from `5k`. A rounding is not serious. */
  readonly isSerious: boolean;
  /** What led to the latest submit that the notice has stopped. */
  readonly stopped?: Trigger | undefined;
}

/** `raise`: its entry is final. `stop` and `pass`: what came of a submit. `leave`: its input has gone. */
export type NoticeEvent =
  | { readonly type: 'raise' | 'end'; readonly trigger?: undefined }
  | { readonly type: 'stop' | 'pass' | 'leave'; readonly trigger: Trigger };

/** One gesture can make several submits, as a double click does, with no time to read between them. */
const isSameGesture = ({ stopped }: NoticeContext, { by, gesture }: Trigger): boolean =>
  by === 'user' && !!gesture && gesture === stopped?.gesture;

const stop = [
  { guard: 'byUser', target: 'stopped', actions: 'remember' },
  { guard: 'maybeByUser', target: 'maybeStopped', actions: 'remember' },
] as const;

/** The phases of one discard or adjustment. An autosave moves it nowhere, since nobody was watching for its result. */
export const noticeMachine = setup({
  types: {} as { context: NoticeContext; events: NoticeEvent; input: NoticeContext },
  guards: {
    isSerious: ({ context }) => context.isSerious,
    byUser: ({ event }) => event.trigger!.by === 'user',
    maybeByUser: ({ event }) => event.trigger!.by === 'either',
    hasBeenRead: ({ context, event }) => !isSameGesture(context, event.trigger!),
  },
  actions: { remember: assign({ stopped: ({ event }) => event.trigger }) },
}).createMachine({
  id: 'notice',
  initial: 'pending',
  context: ({ input }) => input,
  on: { end: '.over' },
  states: {
    // The next key may still make sense of the entry, or a hidden input come back, so `onNotice` has not been called.
    pending: { on: { raise: [{ guard: 'isSerious', target: 'raised' }, 'harmless'] } },
    raised: { on: { stop } },
    harmless: { on: { pass: 'passed' } },
    maybeStopped: { on: { stop, pass: 'passed' } },
    stopped: { on: { pass: 'passed', leave: { guard: 'hasBeenRead', target: 'over' } } },
    // The form may be unmounting because the submit has gone through, and that needs no note.
    passed: { on: { leave: 'over' } },
    over: { type: 'final' },
  },
});

/** Whether a notice stops a submit. */
export function stopsSubmit(notice: SnapshotFrom<typeof noticeMachine>, trigger: Trigger): boolean {
  const { value, context } = notice;
  if (value === 'stopped') return isSameGesture(context, trigger);
  // A submit some time after a click may have been a timer's. It was the button's if pressing that again makes another.
  if (value === 'maybeStopped')
    return trigger.button !== context.stopped!.button || trigger.gesture === context.stopped!.gesture;
  return context.isSerious && (value === 'pending' || value === 'raised');
}
