import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { buildScriptTags } from '../../scripts/script-tags/build.js';

/** Builds the package's script files, and gives the function that makes the address of a plain page beside them. */
export function usePlainPage() {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-scripts-'));
  const server = createServer(async ({ url }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    if (pathname === '/')
      return response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
        .end(`<!doctype html><title>Test</title><link rel="icon" href="data:,">${searchParams.get('body')}`);
    const file = await readFile(join(folder, pathname)).catch(() => {});
    response
      .writeHead(file ? 200 : 404, { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' })
      .end(file);
  });
  beforeAll(() => Promise.all([buildScriptTags(folder), once(server.listen(0, '127.0.0.1'), 'listening')]));
  afterAll(() => {
    server.close().closeAllConnections();
    rmSync(folder, { recursive: true, force: true });
  });
  return (body) => `http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ body })}`;
}
