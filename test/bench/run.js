import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../browser/find-browser.js';
import { serve } from '../browser/serve.js';
import { comparePastes, comparePeers } from './peers.js';
import { measureScaling } from './scaling.js';

const PARTS = { peers: comparePeers, pastes: comparePastes, scaling: measureScaling };

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, only: { type: 'string' } },
  allowPositionals: true,
});
const options = { rounds: Number(values.rounds), only: values.only?.split(',') };
if (!(options.rounds >= 1) || positionals.some((part) => !Object.hasOwn(PARTS, part)))
  throw new Error(
    'Usage: npm run bench -- [peers] [pastes] [scaling] [--rounds 5] [--only fieldwright,IMask]',
  );

const [browser, server] = await Promise.all([launchChromium(), serve('')]);
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const part of positionals.length ? positionals : Object.keys(PARTS))
    await PARTS[part](browser, server, options);
} finally {
  await browser.close();
  server.close();
}
