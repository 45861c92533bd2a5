import { createServer } from 'node:http';
import { text as bodyOf } from 'node:stream/consumers';
import { schemaFor } from 'fieldwright';
import { FieldInput as VueInput } from 'fieldwright/vue';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { launchChromium } from './find-browser.js';
import { fieldsFor, Order, STORED } from './no-script-form.js';
import { bundle } from './serve.js';

const RENDERERS = {
  react: (locale) => renderToString(createElement(Order, { locale })),
  vue(locale) {
    const inputs = () =>
      Object.entries(fieldsFor(locale)).map(([name, options]) =>
        h(VueInput, { name, options, modelValue: STORED[name] }),
      );
    return renderVue(createSSRApp(() => h('form', { method: 'post' }, [...inputs(), h('button', 'Save')])));
  },
};
const HYDRATE = `
  import { createElement } from 'react';
  import { hydrateRoot } from 'react-dom/client';
  import { Order } from './test/browser/no-script-form.js';
  hydrateRoot(document.querySelector('main'), createElement(Order, { locale: document.documentElement.lang }));`;

let server, browser, origin;
beforeAll(async () => {
  const script = await bundle(HYDRATE);
  server = createServer(async (request, response) => {
    const [, renderer, locale] = request.url.split('/');
    const send = (type, body) => response.setHeader('content-type', `${type}; charset=utf-8`).end(body);
    if (!locale) return send('text/javascript', script);
    if (request.method === 'GET') {
      const main = await RENDERERS[renderer](locale);
      return send(
        'text/html',
        `<!doctype html><html lang="${locale}"><main>${main}</main><script src="/script.js"></script>`,
      );
    }
    const entries = new URLSearchParams(await bodyOf(request));
    const { validate } = schemaFor({ fields: fieldsFor(locale) })['~standard'];
    const answer = {
      names: [...entries.keys()],
      result: validate(entries),
      parsed: validate(Object.fromEntries(entries)),
    };
    return send('text/plain', JSON.stringify(answer));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server?.close().closeAllConnections();
});

/** Opens the form, types over some of its inputs, and saves. It gives the names that were sent and the schema's result. */
async function post(path, texts, javaScriptEnabled = false) {
  const page = await browser.newPage({ javaScriptEnabled });
  const warnings = [];
  page.on('console', (message) => message.type() === 'error' && warnings.push(message.text()));
  try {
    await page.goto(origin + path);
    if (javaScriptEnabled) await page.waitForSelector('[data-state]');
    for (const [name, text] of Object.entries(texts)) {
      await page.focus(`[name=${name}]`);
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.type(text);
    }
    const [response] = await Promise.all([
      page.waitForResponse((each) => each.request().method() === 'POST'),
      page.click('button'),
    ]);
    const { names, result, parsed } = await response.json();
    expect([parsed, warnings]).toEqual([result, []]);
    return { names, ...result };
  } finally {
    await page.close();
  }
}

const MEANT = {
  ...STORED,
  count: 1234,
  weight: 2345,
  price: 9000,
  rate: 0.25,
  due: '2027-04-03',
  budget: 7.5,
  note: 'Hello',
};

describe.each([
  ['de-DE', { count: '1.234', weight: '2.345', price: '9.000', due: '3.4.27', budget: '7,5' }],
  ['en-US', { count: '1,234', weight: '2345', price: '$9,000', due: '4/3/27', budget: '7.5' }],
  ['ar-EG', { count: '١٬٢٣٤', weight: '٢٣٤٥', price: '9000', due: '٣/٤/٢٠٢٧', budget: '٧٫٥' }],
])('a form that a server renders in %s', (locale, written) => {
  const texts = { ...written, rate: '25', note: 'Hello' };

  it.each(Object.keys(RENDERERS))('with %s, and no script, sends back what it was given', async (renderer) =>
    expect((await post(`/${renderer}/${locale}`, {})).value).toEqual(STORED),
  );

  it.each(Object.keys(RENDERERS))('with %s, and no script, is read as it was typed', async (renderer) =>
    expect((await post(`/${renderer}/${locale}`, texts)).value).toEqual(MEANT),
  );

  it('has an issue for a guess and for a value out of bounds', async () => {
    const { issues } = await post(`/react/${locale}`, { price: '99999', count: '5k' });
    expect(issues.map(({ path, code }) => [...path, code])).toEqual([
      ['count', 'syntax'],
      ['price', 'tooHigh'],
    ]);
  });

  it('sends plain text and nothing else once its script has run', async () => {
    expect(await post(`/react/${locale}`, {}, true)).toEqual({ names: Object.keys(STORED), value: STORED });
    expect((await post(`/react/${locale}`, texts, true)).value).toEqual(MEANT);
  });
});
