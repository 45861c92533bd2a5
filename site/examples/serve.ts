import { mkdirSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, extname, join } from 'node:path';
import type { Plugin } from 'vitepress';
import { bundleExamples } from './bundle.js';
import { findExamples } from './find.js';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** For `npm start`. An example is bundled whenever its page is asked for, so a reload shows any change. */
export function serveExamples(): Plugin {
  const files = new Map<string, string | Uint8Array>();
  async function answer(request: IncomingMessage, response: ServerResponse, next: () => void) {
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.slice(1);
    const example = path.endsWith('.html') && findExamples().find(({ id }) => `${id}.html` === path);
    if (example) for (const [name, contents] of await bundleExamples([example])) files.set(name, contents);
    if (!files.has(path)) return next();
    response.setHeader('content-type', `${TYPES[extname(path)]}; charset=utf-8`);
    response.end(files.get(path));
  }
  return {
    name: 'serve-examples',
    enforce: 'pre',
    configureServer: ({ middlewares }) =>
      void middlewares.use('/examples', (request, response, next) =>
        answer(request, response, next).catch(next),
      ),
  };
}

export async function writeExamples(folder: string, examples = findExamples()) {
  for (const [name, contents] of await bundleExamples(examples)) {
    const file = join(folder, 'examples', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents);
  }
}
