import { createMachine, type setup as xstateSetup } from 'xstate';

/**
 * XState's `setup`, for `createMachine` alone. The real one also hands out every built-in action, which puts a
 * kilobyte of unused code into each bundle.
 */
export const setup = ((implementations: never) => ({
  createMachine: (config: never) => createMachine(config, implementations),
})) as unknown as typeof xstateSetup;
