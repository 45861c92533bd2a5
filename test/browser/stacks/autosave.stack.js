import { reactStack } from './harness.js';

const { script } = reactStack('docs/frameworks/autosave.md');

export default {
  // The recipe's own timer runs when the test says, and never between two keys of a slow machine.
  script: `${script}
    const { setTimeout: wait } = window;
    window.setTimeout = (run, delay, ...rest) => (delay === 500 ? void (window.autosave = run) : wait(run, delay, ...rest));`,
  timer: () => window.autosave(),
  hidesKeys: true,
  keepsInvalid: true,
  labels: ['Amount'],
  saves: ({ amount }) => ({ amount }),
};
