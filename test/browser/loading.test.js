import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { entries, root } from '../../scripts/entries.js';
import { launchChromium } from './find-browser.js';
import { sampleOf } from '../../scripts/manual.js';

// The manual's recipes for loading late, on a server that holds the engine back until a test lets it go.

const PAGE = 'docs/loading.md';
const hydrating = (page) => `
  import { hydrateRoot } from 'react-dom/client';
  ${page}
  hydrateRoot(document.querySelector('main'), <Page stored={1500} />);`;
const FILES = {
  'after-paint.tsx': sampleOf(PAGE, 'tsx', 0),
  'order-form.tsx': sampleOf(PAGE, 'tsx', 1),
  'price-input.ts': sampleOf(PAGE, 'ts'),
  'page.js': `import { afterPaint } from './after-paint'; export const Page = afterPaint(() => import('./order-form'));`,
  'client.jsx': hydrating(`import { Page } from './page';`),
  'plain.jsx': hydrating(`const Page = () => <form><input /></form>;`),
  'fieldwright-element.js': `import 'fieldwright/element';`,
  'server.jsx': `
    import { schemaFor } from 'fieldwright';
    import { prerenderToNodeStream } from 'react-dom/static';
    import { Page } from './page';
    import { price } from './order-form';
    export { priceInput } from './price-input';
    export const render = async () => (await prerenderToNodeStream(<Page stored={1500} />)).prelude;
    export const check = schemaFor({ fields: { price } })['~standard'].validate;`,
};

let folder, server, browser, origin, release, held;
const scripts = new Map();

beforeAll(async () => {
  mkdirSync(`${root}.cache`, { recursive: true });
  folder = mkdtempSync(`${root}.cache/loading-`);
  for (const [name, contents] of Object.entries(FILES)) writeFileSync(`${folder}/${name}`, contents);
  const common = {
    absWorkingDir: folder,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    alias: entries,
    outdir: 'out',
  };
  for (const entry of ['client.jsx', 'plain.jsx', 'fieldwright-element.js']) {
    const { outputFiles } = await build({
      ...common,
      entryPoints: [entry],
      splitting: true,
      minify: true,
      write: false,
    });
    for (const { path, text } of outputFiles) scripts.set(path.slice(path.lastIndexOf('/')), text);
  }
  await build({ ...common, entryPoints: ['server.jsx'], platform: 'node', external: ['react', 'react-dom'] });
  const app = await import(pathToFileURL(`${folder}/out/server.js`));
  const pages = {
    '/react': async () =>
      `<main>${await bodyOf(await app.render())}</main><script type="module" src="/client.js"></script>`,
    '/element': () =>
      `<form method="post">${app.priceInput(1500)}<button>Save</button></form>${sampleOf(PAGE, 'html')}`,
  };

  server = createServer(async (request, response) => {
    const { url, method } = request;
    const send = (type, body) => response.setHeader('content-type', `${type}; charset=utf-8`).end(body);
    if (method === 'POST')
      return send('text/plain', JSON.stringify(app.check(new URLSearchParams(await bodyOf(request)))));
    if (pages[url]) return send('text/html', `<!doctype html><html lang="en">${await pages[url]()}`);
    if (/order-form|fieldwright-element/.test(url) && (await held) === 'fails')
      return request.socket.destroy();
    return send('text/javascript', scripts.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server?.close().closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

it("adds about 1 kB to React's first load", () => {
  const size = (names) => names.reduce((sum, name) => sum + gzipSync(scripts.get(name)).length, 0);
  const chunks = [...scripts.get('/client.js').matchAll(/(?:from|import)"\.(\/[^"]+)"/g)].map(
    ([, name]) => name,
  );
  expect(size(['/client.js', ...chunks]) - size(['/plain.js'])).toBeLessThan(1500);
});

describe.each(['/react', '/element'])('%s', (path) => {
  /** Types over the price, lets the engine come if there are `later` keys, and saves. Gives what the server made of it. */
  async function enter(early, later, fails) {
    held = new Promise((resolve) => (release = resolve));
    const page = await browser.newPage();
    const errors = [];
    async function strike(keys) {
      for (const key of keys)
        await page.keyboard.press({ '←': 'ArrowLeft', '→': 'End', '⌫': 'Backspace' }[key] ?? key);
    }
    page.on('pageerror', (error) => errors.push(error));
    try {
      await Promise.all([
        page.waitForRequest(/order-form|fieldwright-element/),
        page.goto(origin + path, { waitUntil: 'commit' }),
      ]);
      const input = page.getByLabel('Price');
      expect(await input.inputValue()).toBe('1.500,00\u00a0€');
      await page.keyboard.press('Tab');
      await strike(early);
      if (fails) {
        const reported = page.waitForEvent('pageerror');
        release('fails');
        await reported;
        await page.evaluate(() => new Promise((done) => setTimeout(done, 50)));
        expect(errors.splice(0).map(String)).toEqual([
          expect.stringContaining('dynamically imported module'),
        ]);
      } else if (later !== undefined) {
        release();
        await page.waitForSelector('[data-state]');
      }
      await strike(later ?? '');
      const posted = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.keyboard.press('Enter');
      const { value, issues } = await (await posted).json();
      expect(errors).toEqual([]);
      return issues?.[0].code ?? value.price;
    } finally {
      release();
      await page.close();
    }
  }

  it.each([
    ['', 1500],
    ['1.234', 1234],
    ['12,5', 12.5],
    ['5k', 'syntax'],
    ['→⌫⌫⌫⌫⌫⌫', 'ambiguous'],
    ['9000', 'tooHigh'],
  ])('sends %j before the engine has come as %s', async (keys, result) =>
    expect(await enter(keys)).toBe(result),
  );

  it.each([
    ['', '', 1500],
    ['', '7', 7],
    ['12', '34', 1234],
    ['12,', '5', 12.5],
    ['1.2', '34', 1234],
    ['1.', '234,5', 1234.5],
    ['0,0', '5', 0.05],
    ['1234←←', '⌫9', 1934],
    ['12q', '⌫3', 123],
    ['→⌫⌫⌫⌫⌫⌫', '7', 1507],
  ])('joins %j and %j, between which the engine came', async (early, later, value) =>
    expect(await enter(early, later)).toBe(value),
  );

  it('leaves a working form if the engine fails to come', async () =>
    expect(await enter('1.2', '34', true)).toBe(1234));
});
