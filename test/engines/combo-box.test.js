import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../browser/serve.js';
import { ENGINES } from './engines.js';

const SCRIPT = `
  import 'fieldwright/element';
  window.heard = [];
  addEventListener('change', (event) => heard.push(event.target.value));
  addEventListener('submit', (event) => (event.preventDefault(), heard.push('submit')));
`;
const PAGE = `<dialog style="overflow: hidden"><form>
  <fieldwright-input id="x" currency="USD" locale="en-US"><option>19.999</option><option>250</option></fieldwright-input>
  <button>Send</button></form></dialog>`;

let server;
beforeAll(async () => {
  server = await serve(SCRIPT);
});
afterAll(() => server.close());

describe.each(Object.entries(ENGINES))('the element as a combo box in %s', (name, start) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
  });
  afterAll(() => browser?.close());

  const part = (selector) => `x.shadowRoot.querySelector('${selector}')`;
  const heard = () => browser.evaluate('heard');
  async function clicks(selector) {
    const { x, y } = await browser.evaluate(`${part(selector)}.getBoundingClientRect().toJSON()`);
    await browser.click(Math.round(x + 10), Math.round(y + 10));
  }
  async function typesTwoThen(...keys) {
    await browser.goto(server.urlFor(PAGE));
    await browser.evaluate(`void document.querySelector('dialog').showModal()`);
    await clicks('input');
    await browser.type('2');
    for (const key of keys) await browser.press([key]);
  }

  it('picks by keyboard, and submits at the next Enter', async () => {
    await typesTwoThen('ArrowDown', 'Enter', 'Enter');
    await expect.poll(heard).toEqual([19.999, 'submit']);
  });

  it('picks by pointer, outside the box of its dialog', async () => {
    await typesTwoThen();
    await clicks('[role=option]:last-child');
    await expect.poll(heard).toEqual([250]);
  });

  it('keeps the draft and the dialog at the Escape that closes the list', async () => {
    await typesTwoThen('ArrowDown', 'Escape', 'Enter');
    await expect.poll(heard).toEqual([2, 'submit']);
  });
});
