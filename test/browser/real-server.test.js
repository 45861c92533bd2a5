import { once } from 'node:events';
import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';
import { date, number, schemaFor } from 'fieldwright';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sampleOf } from '../../scripts/manual.js';
import { usePerson } from './person.js';
import { bundle } from './serve.js';

// The htmx and Turbo recipes, over HTTP, on a server that answers each post when and how a test says.

const locale = 'en-US';
const { validate } = schemaFor({
  fields: {
    amount: { format: number({ locale, style: 'currency', currency: 'USD' }), max: 5000 },
    due: { format: date({ locale }) },
  },
})['~standard'];

const RECIPES = {
  htmx: { load: 'htmx.org', type: 'text/html', wrap: (form) => form },
  turbo: {
    load: '@hotwired/turbo',
    type: 'text/vnd.turbo-stream.html',
    wrap: (form) =>
      `<turbo-stream action="replace" method="morph" target="payment"><template>${form}</template></turbo-stream>`,
  },
};

const person = usePerson('');

describe.each(Object.entries(RECIPES))('%s', (name, { load, type, wrap }) => {
  const page = `docs/frameworks/${name}.md`;
  const formFor = ({ amount, due }, answers) =>
    sampleOf(page, 'html')
      .replace('"100"', `"${amount}"`)
      .replace('2027-03-09', due)
      .replace('<form', `<form data-answers="${answers}"`);
  const FIRST = { amount: 100, due: '2027-03-09' };
  let server, posts, answers;

  beforeAll(async () => {
    const script = await bundle(`import 'fieldwright/element'; import '${load}'; ${sampleOf(page, 'js')}`, {
      logLevel: 'error',
    });
    server = createServer(async (request, response) => {
      const send = (status, kind, body) =>
        response
          .writeHead(status, { 'content-type': `${kind}; charset=utf-8`, connection: 'close' })
          .end(body);
      if (request.url === '/script.js') return send(200, 'text/javascript', script);
      if (request.method === 'GET')
        return send(
          200,
          'text/html',
          `<!doctype html><html lang="en"><script defer src="/script.js"></script>${formFor(FIRST, 0)}`,
        );
      const { value } = validate(new URLSearchParams(await bodyOf(request)));
      posts.push(value);
      server.emit('post', {
        async succeeds(stored = value) {
          send(200, type, wrap(formFor(stored, ++answers)));
          await person.page.waitForSelector(`[data-answers="${answers}"]`);
        },
        'with status 500': () => send(500, 'text/html', '<!doctype html><h1>Internal Server Error</h1>'),
        'by a broken connection': () => request.socket.destroy(),
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterAll(() => server?.close().closeAllConnections());

  async function enters(keys, selector = '#amount') {
    await person.focuses(selector);
    await person.presses('ControlOrMeta+a');
    await person.types(keys);
  }
  async function opens() {
    [posts, answers] = [[], 0];
    await person.page.goto(`http://127.0.0.1:${server.address().port}/`);
    await person.page.waitForSelector('#amount[data-state]');
  }
  /** Presses Save, and gives the ways to answer once the server has the post. */
  const saves = async (submit = () => person.page.getByRole('button', { name: 'Save' }).click()) =>
    (await Promise.all([once(server, 'post'), submit()]))[0][0];
  const texts = async () => [await person.text('#amount'), await person.text('#due')];
  const pageText = () => person.page.innerText('body');

  it('sends plain values, and shows what the server has stored', async () => {
    await opens();
    await enters('1234.5');
    await enters('4/3/27', '#due');
    await (await saves(() => person.presses('Enter'))).succeeds({ amount: 1230, due: '2027-04-03' });
    expect([posts, await texts()]).toEqual([
      [{ amount: 1234.5, due: '2027-04-03' }],
      ['$1,230.00', '04/03/2027'],
    ]);
    expect(await pageText()).not.toContain('changed');
  });

  it('sends nothing of a bad entry', async () => {
    await opens();
    await enters('9000\n');
    expect(await pageText()).toContain('Enter $5,000.00 or less.');
    await enters('900');
    await (await saves()).succeeds();
    expect(posts).toEqual([{ ...FIRST, amount: 900 }]);
  });

  it('keeps what is being typed as a slow answer comes', async () => {
    await opens();
    await enters('250');
    const slow = await saves();
    await enters('12');
    await slow.succeeds();
    await person.types('34');
    await (await saves()).succeeds();
    expect(posts.map(({ amount }) => amount)).toEqual([250, 1234]);
  });

  it('says that a slow answer has replaced a later entry, and stops one submit', async () => {
    await opens();
    await enters('250');
    const slow = await saves();
    await enters('300');
    await person.presses('Tab');
    await slow.succeeds();
    await person.page.getByRole('button', { name: 'Save' }).click();
    expect(await pageText()).toContain('The value was changed to $250.00. You entered “$300”.');
    await enters('300');
    await (await saves()).succeeds();
    expect(posts.map(({ amount }) => amount)).toEqual([250, 300]);
  });

  it.each(['with status 500', 'by a broken connection'])(
    'keeps the entry, says so and sends it again when the server fails %s',
    async (how) => {
      await opens();
      await enters('1234.5');
      (await saves())[how]();
      await expect.poll(pageText).toContain('not have been saved');
      expect(await texts()).toEqual(['$1,234.50', '03/09/2027']);
      // Turbo throws a failed fetch on.
      expect(person.errors.splice(0).filter(({ message }) => message !== 'Failed to fetch')).toEqual([]);
      await (await saves()).succeeds();
      expect(posts).toEqual(Array(2).fill({ ...FIRST, amount: 1234.5 }));
      expect(await pageText()).not.toContain('not have been saved');
    },
  );
});
