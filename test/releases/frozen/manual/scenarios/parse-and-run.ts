import { parseScenarios, runScenario, stringifyScenarios } from 'fieldwright/testing';

const scenarios = parseScenarios('{"id":"a","field":{},"steps":[["fill","Ada",{"value":"Ada"}]]}');
for (const scenario of scenarios) await runScenario(scenario);
console.log(stringifyScenarios(scenarios));

export { scenarios };
