import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { serve } from '../../browser/serve.js';

/**
 * Serves the page, and runs functions in it with no driver. Questions go out as server-sent events, and each answer
 * comes back as a POST.
 */
export async function openChannel() {
  const page = new EventEmitter();
  const connected = once(page, 'connect');
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', site.origin);
    if (request.method === 'POST') {
      const answer = await json(request).catch(() => ({}));
      page.emit(`answer ${answer.id}`, answer);
      response.end();
    } else {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
      page.emit('connect', response);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = await serve(`
    import { connect } from './test/assistive/page/in-page.js';
    addEventListener('load', () => connect('http://127.0.0.1:${server.address().port}/'));
  `);

  let questions = 0;
  async function ask(script, ...args) {
    const [stream] = await connected;
    const id = ++questions;
    stream.write(`data: ${JSON.stringify({ id, call: `(${script})(...${JSON.stringify(args)})` })}\n\n`);
    const [{ result, error }] = await once(page, `answer ${id}`);
    if (error) throw new Error(`In the page: ${error}`);
    return result;
  }

  function close() {
    site.close();
    server.close().closeAllConnections();
  }

  return { url: site.urlFor(''), connected, ask, close };
}
