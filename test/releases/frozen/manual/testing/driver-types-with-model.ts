import type { Observation, Scenario, Step } from 'fieldwright/testing';

export interface Driver {
  open(scenario: Scenario): Session | Promise<Session>;
}

export interface Session {
  perform(step: Step): void | Promise<void>;
  read(): Observation | Promise<Observation>;
  readModel?(): unknown;
  close?(): void | Promise<void>;
}
