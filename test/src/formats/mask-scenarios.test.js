import { describe, it } from 'vitest';
import { loadScenarios, runHeadless } from '../../scenarios.js';

describe.each(['swing-mask', 'masks'])('%s', (name) => {
  it.each(loadScenarios(name))('$id', runHeadless);
});
