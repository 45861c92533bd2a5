import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { pack } from '../test/package/consumer.js';
import { makeApplication } from '../test/releases/application.js';
import { compilePrograms } from '../test/releases/compile.js';
import { runPrograms } from '../test/releases/run.js';
import { root } from './entries.js';

// Compiles and runs each release's frozen programs against a packed package: the tarball given, or else this checkout.

const released = readdirSync(`${root}test/releases`, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: 'string', multiple: true, default: released } },
});
const unknown = values.release.find((name) => !released.includes(name));
if (unknown) throw new Error(`There is no release "${unknown}". Use one of ${released.join(', ')}.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-releases-')));
try {
  const tarball = positionals[0] ? resolve(positionals[0]) : pack(scratch);
  const app = makeApplication(scratch, tarball, values.release);
  const [compiled, ran] = await Promise.all([
    compilePrograms(app, values.release),
    runPrograms(app, values.release),
  ]);
  console.log(
    `Programs of ${values.release.join(' and ')}: ${compiled ? 'they compile' : 'SOME DO NOT COMPILE'}, and ${ran ? 'they pass' : 'SOME FAIL'}.`,
  );
  if (!compiled || !ran) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
