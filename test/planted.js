import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/entries.js';

/** A copy of the main and testing entries in which one piece of one source file has been replaced. */
export async function withFault(file, right, wrong) {
  const path = resolve(root, file);
  const source = readFileSync(path, 'utf8');
  const contents = source.replace(right, wrong);
  if (contents === source && right !== wrong) throw new Error(`${file} no longer holds ${right}.`);
  const plant = (loaded) => (loaded.path === path ? { contents, loader: 'ts' } : undefined);
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from './adapters/index.ts'; export * from './adapters/testing/index.ts';`,
      resolveDir: root,
    },
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    plugins: [{ name: 'fault', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, plant) }],
  });
  const module = {};
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
