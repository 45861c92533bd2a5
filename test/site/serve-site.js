import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../scripts/entries.js';

/** The site is built for a folder, so that an address which ignores the base is a dead link. */
const BASE = '/manual/';
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Builds the site once and serves its files. Other tests go on meanwhile, and a request waits for the build. */
export default async function serveSite({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-site-'));
  const command = [
    'node_modules/vitepress/bin/vitepress.js',
    'build',
    'site',
    '--outDir',
    folder,
    '--base',
    BASE,
  ];
  const env = { ...process.env, NODE_ENV: 'production' };
  const build = promisify(execFile)(process.execPath, command, { cwd: root, env });
  const failure = build.then(
    () => undefined,
    (error) => error,
  );

  const server = createServer(async (request, response) => {
    const error = await failure;
    if (error) return response.writeHead(500).end(`${error.message}\n${error.stdout}`);
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const file =
      path.startsWith(BASE) && (await readFile(join(folder, path.slice(BASE.length))).catch(() => {}));
    if (!file) return response.writeHead(404).end();
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' }).end(file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  provide('site', `http://127.0.0.1:${server.address().port}${BASE}`);

  return async () => {
    server.close().closeAllConnections();
    build.child.kill();
    await failure;
    rmSync(folder, { recursive: true, force: true });
  };
}
