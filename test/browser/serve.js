import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { entries, root } from '../../scripts/entries.js';

/** Puts the main entries on `window`, and `mount(options)`, which attaches a field written as in a scenario. */
export const DEFAULT_SCRIPT = `
  import * as core from 'fieldwright';
  import * as dom from 'fieldwright/dom';
  Object.assign(window, { fw: { ...core, ...dom } });
  const make = (spec) => (Array.isArray(spec) ? core[spec[0]](...spec.slice(1)) : spec);
  window.mount = (options, attachOptions, element = document.querySelector('#field')) => {
    window.field = core.createField({ ...options, format: make(options.format), displayFormat: make(options.displayFormat) });
    window.detach = dom.attach(element, window.field, attachOptions);
  };
`;

/** Bundles a script that may import the public entries, straight from the source. */
export async function bundle(contents, options = {}) {
  const plugin = {
    name: 'entries',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^fieldwright/ }, ({ path }) => ({ path: entries[path] })),
  };
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'jsx' },
    bundle: true,
    write: false,
    plugins: [plugin],
    ...options,
  });
  return outputFiles[0].text;
}

/** Serves a script on a local port. `urlFor(html)` gives the address of a page with that body and the script. */
export async function serve(script = DEFAULT_SCRIPT, options = {}) {
  const code = await bundle(script, options);
  // The browser may keep the script compiled from page to page. A later server can get this port, so the name is unique.
  const source = `/${randomUUID()}.js`;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const page = `<!doctype html><html lang="en"><title>Test</title><body>${searchParams.get('body') ?? ''}<script ${options.format === 'esm' ? 'type="module" ' : ''}src="${source}"></script>`;
    if (request.method === 'POST') return void (response.end(), server.emit(pathname));
    const isScript = pathname === source;
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    if (isScript) response.setHeader('cache-control', 'max-age=3600');
    response.end(isScript ? code : page);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    urlFor: (html) => `${origin}/?${new URLSearchParams({ body: html })}`,
    /** Resolves when a page next posts to a path. */
    posted: (path) => once(server, path),
    close: () => server.close().closeAllConnections(),
  };
}
