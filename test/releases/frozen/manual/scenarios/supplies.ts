import { phone } from 'fieldwright/phone';
import { headlessDriver, parseScenarios, runScenario } from 'fieldwright/testing';

const file =
  '{"id":"a","field":{"format":["phone",{"country":"US"}],"validate":{"$supplied":"validate"}},"steps":[]}';
const supplies = {
  formats: { phone },
  options: {
    validate: (value: string) => value.startsWith('+1900') && 'Enter a number that is free to call.',
  },
};
for (const scenario of parseScenarios(file, supplies)) await runScenario(scenario, headlessDriver(supplies));

export { file, supplies };
