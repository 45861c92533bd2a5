import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../../scripts/entries.js';

/** Runs the dev server of `npm start` for a test file. The result's `url` is set once the tests begin. */
export function usePlayground() {
  const playground = {};
  const cacheDir = mkdtempSync(join(tmpdir(), 'fieldwright-vite-'));
  let server;
  beforeAll(async () => {
    const settings = { host: '127.0.0.1', port: 0, hmr: false, watch: null };
    server = await createServer({
      configFile: `${root}vite.config.js`,
      cacheDir,
      logLevel: 'error',
      server: settings,
    });
    playground.url = (await server.listen()).resolvedUrls.local[0];
  });
  afterAll(async () => {
    await server?.close();
    rmSync(cacheDir, { recursive: true, force: true });
  });
  return playground;
}
