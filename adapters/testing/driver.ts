import { wrongOption } from '../../src/messages/mistakes.js';
import type { Supplies } from '../scenarios/formats.js';
import type { Observation, Scenario, Step } from '../scenarios/scenario.js';
import { FieldSession } from '../scenarios/session.js';

/** One field, for the length of one scenario. */
export interface Session {
  /** Takes one step. */
  perform(step: Step): void | Promise<void>;
  /**
   * What can be seen now. A key that it leaves out is not compared, and a step fails if nothing that it expects
   * can be seen.
   */
  read(): Observation | Promise<Observation>;
  /** The value as the application holds it, or a promise of that. It has to follow each commit. */
  readModel?: (() => unknown) | undefined;
  /** Cleans up after the scenario. */
  close?(): void | Promise<void>;
}

/** A way of reaching a field: by its methods, through a DOM, or in a browser. */
export interface Driver {
  /** Brings a field to the scenario's first state. */
  open(scenario: Scenario): Session | Promise<Session>;
}

export interface ModelOption {
  /** Reads the value that the application holds, such as a component's state, so that it is checked too. */
  readonly model?: (() => unknown) | undefined;
}

export function modelOf({ model }: ModelOption): Session['readModel'] {
  if (model !== undefined && typeof model !== 'function') wrongOption('model', 'a function', model);
  return model;
}

/** Runs scenarios with no DOM, on a field made from each one's options. */
export function headlessDriver(supplies: Supplies = {}): Driver {
  return { open: ({ field }) => new FieldSession(field, supplies) };
}
