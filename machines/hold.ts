import { setup } from './setup.js';

export interface HoldTiming {
  /** Milliseconds from the press to the first repeat. */
  readonly delay: number;
  /** Milliseconds between repeats. */
  readonly interval: number;
}

export interface HoldEvent {
  readonly type: 'tap' | 'press' | 'release' | 'cancel' | 'blur' | 'bound';
}

/** Hold-to-repeat for one button. Whoever runs it provides `tap`, `step` and `finish`. */
export const holdMachine = setup({
  types: {} as { context: HoldTiming; events: HoldEvent; input: HoldTiming },
  actions: { tap: () => {}, step: () => {}, finish: () => {} },
  delays: { delay: ({ context }) => context.delay, interval: ({ context }) => context.interval },
}).createMachine({
  id: 'hold',
  initial: 'released',
  context: ({ input }) => input,
  states: {
    released: { on: { press: 'held', tap: { actions: 'tap' } } },
    held: {
      initial: 'waiting',
      exit: 'finish',
      on: { release: 'released', cancel: 'released', blur: 'released', bound: 'released' },
      states: {
        waiting: { entry: 'step', after: { delay: 'repeating' } },
        repeating: { entry: 'step', after: { interval: { target: 'repeating', reenter: true } } },
      },
    },
  },
});
