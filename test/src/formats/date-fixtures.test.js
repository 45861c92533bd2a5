import { it } from 'vitest';
import { loadScenarios, runHeadless } from '../../scenarios.js';

const patterns = loadScenarios('swing-patterns').filter(({ field }) => field.format[0] === 'datePattern');

it.each([...loadScenarios('dates'), ...patterns])('$id', runHeadless);
