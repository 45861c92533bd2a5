import { createField, mask } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { domDriver, generateScenarios, runScenario } from 'fieldwright/testing';
import { it } from 'vitest';

const options = { format: mask('#####'), required: true };
const { scenarios } = generateScenarios(options, { valid: ['10001', '94103'], invalid: ['100'] });

const driver = domDriver(() => {
  const input = document.createElement('input');
  document.body.replaceChildren(input);
  attach(input, createField(options)); // or render your component
  return input;
});

it.each(scenarios)('$id', (scenario) => runScenario(scenario, driver));

export { options, scenarios, driver };
