import { rmSync, writeFileSync } from 'node:fs';
import { formatDiagnostics, performCompilation, readConfiguration } from '@angular/compiler-cli';
import { build } from 'esbuild';
import { root } from './entries.js';

rmSync(`${root}dist`, { recursive: true, force: true });

// Angular's compiler is TypeScript's, but for the directive, which it leaves in the form that libraries publish.
// Each module stays a file of its own, so the entries share one copy of the core in either format.
for (const format of ['esm', 'cjs']) {
  const { rootNames, options, errors } = readConfiguration(`${root}tsconfig.${format}.json`);
  const faults = errors.length ? errors : performCompilation({ rootNames, options }).diagnostics;
  if (faults.length) {
    console.error(formatDiagnostics(faults));
    process.exit(1);
  }
}

// The nearest package.json says what format a file is in, and whether a bundler may leave it out.
writeFileSync(
  `${root}dist/cjs/package.json`,
  JSON.stringify({ type: 'commonjs', sideEffects: ['./adapters/element/index.js'] }),
);

// One file for a plain <script> tag: it defines the element, and puts the rest on `window.fieldwright`.
await build({
  stdin: {
    contents: ['index', 'dom/index', 'element/index']
      .map((entry) => `export * from './${entry}.js';`)
      .join(''),
    resolveDir: `${root}dist/adapters`,
  },
  outfile: `${root}dist/fieldwright-element.js`,
  bundle: true,
  minify: true,
  sourcemap: true,
  format: 'iife',
  globalName: 'fieldwright',
  target: 'es2022',
});
