import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';
import { passes, write } from '../package/consumer.js';

const COMPILERS = {
  vue: (source) => compileScript(parse(source).descriptor, { id: 'sample', inlineTemplate: true }).content,
  svelte: (source) => compile(source, {}).js.code,
};

const components = {
  name: 'components',
  setup(bundler) {
    for (const [language, compiler] of Object.entries(COMPILERS))
      bundler.onLoad({ filter: new RegExp(`\\.${language}$`) }, ({ path }) => ({
        contents: compiler(readFileSync(path, 'utf8')),
        loader: 'ts',
      }));
  },
};

/** Many samples name no locale, so all run in one place. */
const PLACE = { LC_ALL: 'en_US.UTF-8', TZ: 'America/Chicago' };

const CONFIG = {
  test: {
    include: ['bundles/*.js'],
    environment: 'jsdom',
    globals: true,
    restoreMocks: true,
    unstubGlobals: true,
    testTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
    // The bundles need no more transforming.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
};

/** Bundles the programs as an application's build would, and says whether they all pass in a simulated DOM. */
export async function runPrograms(app) {
  const bundling = build({
    entryPoints: readdirSync(join(app, 'programs')).map((name) => join(app, 'programs', name)),
    outdir: join(app, 'bundles'),
    bundle: true,
    format: 'esm',
    external: ['vitest', 'jsdom', 'node:*'],
    loader: { '.css': 'empty' },
    plugins: [components],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    logLevel: 'error',
  });
  // The bundler prints its own errors, such as an import that the package no longer has.
  if (!(await bundling.catch(() => false))) return false;
  write(app, { 'vitest.config.js': `export default ${JSON.stringify(CONFIG)};` });
  return passes(app, 'vitest', ['run', '--reporter=dot', '--silent=passed-only'], PLACE);
}
