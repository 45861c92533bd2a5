import { readFileSync } from 'node:fs';
import { parseScenarios, runScenario } from 'fieldwright/testing';

export const loadScenarios = (name) =>
  parseScenarios(readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8'));

/** Takes the scenario alone, so that it can be handed to `it.each`. It must be awaited or returned. */
export const runHeadless = (scenario) => runScenario({ id: 'unnamed', ...scenario });
