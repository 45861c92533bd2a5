import { number } from 'fieldwright';
import { generateScenarios, runScenario } from 'fieldwright/testing';
import { it } from 'vitest';

const { scenarios } = generateScenarios(
  { format: number({ locale: 'en-US' }), value: 5, max: 100, policy: 'COMMIT' },
  { valid: ['42', '7'], invalid: ['500'] },
);

it.each(scenarios)('$id', (scenario) => runScenario(scenario));

export { scenarios };
