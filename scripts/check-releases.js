import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { pack } from '../test/package/consumer.js';
import { makeApplication } from '../test/releases/application.js';
import { compilePrograms } from '../test/releases/compile.js';
import { frozenFiles } from '../test/releases/frozen-files.js';
import { runPrograms } from '../test/releases/run.js';

// Compiles and runs the frozen programs against a packed package: the tarball given, or else this checkout.

const [given] = parseArgs({ allowPositionals: true }).positionals;

const copies = [...(await frozenFiles()).values()].filter((names) => names.length > 1);
for (const names of copies) console.error(`These frozen files are copies. Keep one: ${names.join(', ')}`);
if (copies.length) process.exit(1);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-releases-')));
try {
  const app = makeApplication(scratch, given ? resolve(given) : pack(scratch));
  const [compiled, ran] = await Promise.all([compilePrograms(app), runPrograms(app)]);
  console.log(
    `Frozen programs: ${compiled ? 'they compile' : 'SOME DO NOT COMPILE'}, and ${ran ? 'they pass' : 'SOME FAIL'}.`,
  );
  if (!compiled || !ran) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
