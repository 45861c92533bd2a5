import { playwrightDriver, runScenario } from 'fieldwright/testing';
import { describe, it } from 'vitest';
import { loadScenarios } from '../scenarios.js';
import { usePerson } from './person.js';

const person = usePerson(`import { exposeFields } from 'fieldwright/testing'; exposeFields();`);

describe.each(['numbers', 'masks', 'dates'])('%s with real keys', (name) => {
  it.each(loadScenarios(name))('$id', (scenario) =>
    runScenario(scenario, playwrightDriver(person.page, { selector: '#field', open: () => person.opens() })),
  );
});
