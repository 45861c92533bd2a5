import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { build } from 'esbuild';
import { root } from './entries.js';
import { buildScriptTags } from './script-tags/build.js';

const dist = `${root}dist`;
rmSync(dist, { recursive: true, force: true });

// Angular's compiler is TypeScript's, but for the directive, which it leaves in the form that libraries publish.
const { rootNames, options, errors } = readConfiguration(`${root}tsconfig.build.json`);
const faults = errors.length ? errors : performCompilation({ rootNames, options }).diagnostics;
if (faults.length) {
  console.error(formatDiagnostics(faults));
  process.exit(1);
}
const built = readdirSync(dist, { recursive: true });

// CommonJS. Each module stays a file of its own, so the entries share one copy of the core here too.
await build({
  entryPoints: built.filter((name) => name.endsWith('.js')).map((name) => `${dist}/${name}`),
  outdir: `${dist}/cjs`,
  format: 'cjs',
  platform: 'node',
  charset: 'utf8',
  sourcemap: true,
  sourcesContent: false,
});
for (const name of built.filter((file) => file.endsWith('.d.ts'))) {
  const map = JSON.parse(readFileSync(`${dist}/${name}.map`, 'utf8'));
  const sources = map.sources.map((source) => `../${source}`);
  writeFileSync(`${dist}/cjs/${name}`, readFileSync(`${dist}/${name}`));
  writeFileSync(`${dist}/cjs/${name}.map`, JSON.stringify({ ...map, sources }));
}
// The nearest package.json says what format a file is in, and whether a bundler may leave it out.
writeFileSync(
  `${dist}/cjs/package.json`,
  JSON.stringify({ type: 'commonjs', sideEffects: ['./adapters/element/index.js'] }),
);

await buildScriptTags(dist);
