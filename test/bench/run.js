import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../browser/find-browser.js';
import { serve } from '../browser/serve.js';
import { measureBacktracking } from './backtracking.js';
import { measureCells } from './cells.js';
import { compareColdStarts, compareFirstKeys } from './cold-start.js';
import { compareEntries } from './entries.js';
import { compareMending } from './mending.js';
import { compareBuilds } from './paired.js';
import { comparePeers } from './peers.js';
import { compareReactForms } from './react-form.js';
import { measureScaling } from './scaling.js';

const PARTS = {
  peers: comparePeers,
  cold: compareColdStarts,
  first: compareFirstKeys,
  react: compareReactForms,
  entries: compareEntries,
  mending: compareMending,
  scaling: measureScaling,
  cells: measureCells,
  backtracking: measureBacktracking,
  paired: compareBuilds,
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' }, base: { type: 'string' } },
  allowPositionals: true,
});
const options = { rounds: Number(values.rounds), only: values.only?.split(','), base: values.base };
if (!(options.rounds >= 1) || positionals.some((part) => !Object.hasOwn(PARTS, part)))
  throw new Error(
    `Usage: npm run bench -- [${Object.keys(PARTS).join('] [')}] [--rounds 5] [--only fieldwright,IMask] [--base folder]`,
  );

const [browser, server] = await Promise.all([launchChromium(), serve('')]);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const part of positionals.length
    ? positionals
    : Object.keys(PARTS).filter((part) => part !== 'paired'))
    await PARTS[part](browser, server, options);
} finally {
  await browser.close();
  server.close();
}
