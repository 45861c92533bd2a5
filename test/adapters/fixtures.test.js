import { runScenario } from 'fieldwright/testing';
import { describe, it } from 'vitest';
import { loadScenarios } from '../scenarios.js';

describe.each(['swing-lifecycle', 'swing-mask', 'swing-patterns', 'numbers', 'masks', 'dates'])(
  '%s',
  (name) => {
    it.each(loadScenarios(name))('$id', (scenario) => runScenario(scenario));
  },
);
