import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runTool, write } from '../test/package/consumer.js';
import { samplesOf } from '../test/releases/extract-samples.js';
import { scenarioFilesOf } from '../test/releases/save-scenarios.js';
import { root } from './entries.js';

// Starts a release's frozen set with its manual's samples and scenario files that its own build saves.

const [name, checkout = root] = process.argv.slice(2);
if (!name) throw new Error('Usage: node scripts/freeze-release.js <name> [built checkout]');
const folder = `${root}test/releases/${name}`;
if (existsSync(folder)) throw new Error(`${folder} is frozen already.`);

const scenarios = await scenarioFilesOf(resolve(checkout));
write(join(folder, 'manual'), samplesOf(resolve(checkout)));
write(join(folder, 'scenarios'), scenarios);
runTool(root, 'prettier', '--write', '--log-level=warn', folder);
