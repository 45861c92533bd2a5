import { expect, it } from 'vitest';
import { restOfHint } from '../../../adapters/element/guide.js';

it.each([
  ['MM/DD/YYYY', '', 'MM/DD/YYYY'],
  ['MM/DD/YYYY', '1', 'M/DD/YYYY'],
  ['MM/DD/YYYY', '3/', 'DD/YYYY'],
  ['MM/DD/YYYY', '3/9/20', 'YY'],
  ['MM/DD/YYYY', '3/9/2026 1', ''],
  ['MM/DD/YYYY', 'May ', 'DD/YYYY'],
  ['年/月/日', '2026', '/月/日'],
  ['YYYY. MM. DD.', '2026.', ' MM. DD.'],
])('of %s after "%s" is "%s"', (hint, text, rest) => expect(restOfHint(hint, text)).toBe(rest));
