import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { root } from './entries.js';

rmSync(`${root}dist`, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc], { cwd: root, stdio: 'inherit' });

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
  format: 'iife',
  globalName: 'fieldwright',
  target: 'es2022',
});
