import { build } from 'esbuild';
import { root } from './entries.js';

/** Runs a module that imports TypeScript files of the source, by paths from the root, and gives its exports. */
export async function importSource(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    format: 'esm',
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}
