import { existsSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { runTool, write } from '../test/package/consumer.js';
import { samplesOf } from '../test/releases/extract-samples.js';
import { fingerprintOf } from '../test/releases/fingerprint.js';
import { FROZEN, frozenFiles } from '../test/releases/frozen-files.js';
import { scenarioFilesOf } from '../test/releases/save-scenarios.js';
import { root } from './entries.js';

// Adds to the frozen set what it lacks of a release: its manual's samples, and scenario files that its own build saves.

const [release, checkout = root] = process.argv.slice(2);
if (!release) throw new Error('Usage: node scripts/freeze-release.js <name> [built checkout]');

const held = await frozenFiles();
const added = [];

/** A frozen file is never overwritten. A program imports `a.ts` and `a.tsx` by one name, so these cannot both be used. */
function freeName(wanted) {
  const { dir, name, ext } = posix.parse(wanted);
  const rivals = /^\.(tsx?|js)$/.test(ext) ? ['.ts', '.tsx', '.js'] : [ext];
  for (let count = 1; ; count++) {
    const stem = `${dir}/${name}${count > 1 ? `-${count}` : ''}`;
    if (!rivals.some((rival) => existsSync(join(FROZEN, stem + rival)))) return stem + ext;
  }
}

/** Writes a file unless the set has a copy of it, and gives the name that it has there. */
async function hold(wanted, text) {
  const fingerprint = await fingerprintOf(wanted, text);
  if (!held.has(fingerprint)) {
    const name = freeName(wanted);
    write(FROZEN, { [name]: text });
    held.set(fingerprint, [name]);
    added.push(name);
  }
  return held.get(fingerprint)[0];
}

for (const [name, text] of Object.entries(await scenarioFilesOf(resolve(checkout))))
  if (!existsSync(join(FROZEN, `scenarios/${release}-${name}`)))
    await hold(`scenarios/${release}-${name}`, text);

// A sample may import an earlier one of its page, which the set may hold under another name.
const heldAs = new Map();
for (const { folder, name, code } of samplesOf(resolve(checkout))) {
  const home = `manual/${folder}`;
  const linked = code.replace(/(?<=from '\.\/)[^']+/g, (file) =>
    posix.relative(home, heldAs.get(`${home}/${file}`) ?? `${home}/${file}`),
  );
  heldAs.set(`${home}/${name}`, await hold(`${home}/${name}`, linked));
}

runTool(root, 'prettier', '--write', '--log-level=warn', join(FROZEN, 'manual'));
console.log([...added, `Added ${added.length} files to test/releases/frozen.`].join('\n'));
