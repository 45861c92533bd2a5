import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** A slow and flaky server for the playground: every third call fails, and stock comes in boxes of five. */
export function saveRoute() {
  let calls = 0;
  async function save(request, response) {
    const quantity = Number(await text(request));
    const failing = ++calls % 3 === 0;
    await sleep(900);
    response.statusCode = failing ? 503 : Number.isFinite(quantity) ? 200 : 400;
    if (response.statusCode === 200) response.end(String(Math.ceil(quantity / 5) * 5));
    else response.end(failing ? 'The warehouse did not answer. Press Enter to try again.' : 'Send a number.');
  }
  return {
    name: 'playground-save-route',
    configureServer: (server) =>
      void server.middlewares.use('/api/stock', (request, response, next) =>
        save(request, response).catch(next),
      ),
  };
}
