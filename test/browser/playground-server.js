import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../../scripts/entries.js';

const CONFIG = { configFile: `${root}vite.config.js`, logLevel: 'error' };
const ADDRESS = { host: '127.0.0.1', port: 0 };

/** Runs a server for a test file, with a folder of its own. The result's `url` is set once the tests begin. */
function useServer(start) {
  const playground = {};
  let folder, server;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'fieldwright-vite-'));
    server = await start(folder);
    playground.url = server.resolvedUrls.local[0];
  });
  afterAll(async () => {
    await server?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return playground;
}

/** The dev server of `npm start`, which sends hundreds of modules at each visit. */
export const useDevServer = () =>
  useServer(async (cacheDir) => {
    const server = await createServer({
      ...CONFIG,
      cacheDir,
      server: { ...ADDRESS, hmr: false, watch: null },
    });
    return server.listen();
  });

/** The same page as one bundle, which opens much sooner. It has no route to save to. */
export const usePlayground = () =>
  useServer(async (outDir) => {
    const config = {
      ...CONFIG,
      build: { outDir, minify: false, cssMinify: false, reportCompressedSize: false },
    };
    await build(config);
    return preview({ ...config, preview: ADDRESS });
  });
