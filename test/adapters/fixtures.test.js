import { describe, it } from 'vitest';
import { loadScenarios, runHeadless } from '../scenarios.js';

describe.each(['swing-lifecycle', 'numbers'])('%s', (name) => {
  it.each(loadScenarios(name))('$id', runHeadless);
});
describe('number patterns', () => {
  it.each(loadScenarios('swing-patterns').filter(({ field }) => field.format[0] === 'numberPattern'))(
    '$id',
    runHeadless,
  );
});
