import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { bundle } from '../browser/serve.js';

const MISTAKE = `import { createField, number } from 'fieldwright'; createField({ format: number(), step: 0 });`;
const ADVICE = 'a number above zero';

const builtFor = (mode) => bundle(MISTAKE, { minify: true, define: { 'process.env.NODE_ENV': mode } });
const running = (code) => () => runInNewContext(code, { setTimeout, clearTimeout });

it.each([
  ['in development', '"development"'],
  ['where nothing defines the mode', 'process.env.NODE_ENV'],
])('says how to mend a wrong option %s', async (_, mode) => {
  expect(running(await builtFor(mode))).toThrow(`Option "step" must be ${ADVICE}, got 0.`);
});

it('names a wrong option in production, whose bundle has no advice', async () => {
  const code = await builtFor('"production"');
  expect(running(code)).toThrow('Option "step" is not valid, got 0.');
  expect(code).not.toContain(ADVICE);
  expect(code).not.toContain('console.warn(`fieldwright');
});
