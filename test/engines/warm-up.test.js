import { expect, it, onTestFinished } from 'vitest';
import { DEFAULT_SCRIPT, serve } from '../browser/serve.js';
import { ENGINES } from './engines.js';

const SCRIPT = `${DEFAULT_SCRIPT}
  window.requestIdleCallback = (callback) => (window.rehearse = callback);
  mount({ format: ['number', { locale: 'en-US' }], keepTyped: true });
  window.heard = [];
  for (const type of ['blur', 'input', 'error']) addEventListener(type, () => heard.push(type), true);
  console.error = (error) => heard.push(String(error));
`;

it.each(Object.entries(ENGINES))(
  'a rehearsed key between two real ones changes nothing in %s',
  async (_, start) => {
    const [server, browser] = await Promise.all([serve(SCRIPT), start()]);
    onTestFinished(() => (server.close(), browser.close()));
    await browser.goto(server.urlFor('<input id="field">'));
    await browser.evaluate(`void document.querySelector('input').focus()`);
    await browser.type('234');
    await browser.evaluate('void rehearse()');
    await browser.type('5');
    expect(await browser.evaluate('[document.activeElement.value, ...heard].join(" ")')).toBe(
      '2,345 input input input input',
    );
  },
);
