import { browserDriver, runScenario } from 'fieldwright/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../browser/serve.js';
import { expectMeant, loadCases } from '../cases.js';
import { loadScenarios } from '../scenarios.js';
import { ENGINES } from './engines.js';

const CASES = [...loadCases('mending'), ...loadCases('entries')];

const SCRIPT = `
  import { exposeFields } from 'fieldwright/testing';
  import 'fieldwright/element';
  import { createField, number, protectEnds, text } from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import { phone } from 'fieldwright/phone';

  exposeFields({ formats: { phone } });
  Object.assign(window, { createField, number, protectEnds, text, attach, heard: [] });
  // Ctrl+C puts window.toCopy on the real clipboard, with no selection and no loss of focus.
  addEventListener('beforecopy', (event) => event.preventDefault());
  addEventListener('copy', (event) => (event.clipboardData.setData('text/plain', window.toCopy), event.preventDefault()));
  addEventListener('change', (event) => heard.push('change'));
  addEventListener('submit', (event) => (event.preventDefault(), heard.push(new FormData(event.target).get('n'))));
`;

const scenarios = ['numbers', 'masks', 'dates', 'editing'].flatMap(loadScenarios);
const composes = ({ steps }) => steps.some(([action]) => action === 'compose');
let server;
beforeAll(async () => {
  server = await serve(SCRIPT);
});
afterAll(() => server.close());

describe.each(Object.entries(ENGINES))('%s', (name, start) => {
  const unproducible = name === 'Chromium' ? [] : [...scenarios, ...CASES].filter(composes);
  let browser;
  beforeAll(async () => {
    browser = await start();
    browser.paste = async (text) => {
      await browser.evaluate(`void (window.toCopy = ${JSON.stringify(text)})`);
      await browser.press(['Control', 'c']);
      await browser.press(['Control', 'v']);
    };
    if (unproducible.length)
      console.log(
        `Not run in ${name}, whose driver has no input method: ${unproducible.map(({ id }) => id).join(', ')}`,
      );
    await browser.goto(server.urlFor(''));
  });
  afterAll(() => browser?.close());

  const show = (html) =>
    browser.evaluate(`void (heard.length = 0, document.body.innerHTML = ${JSON.stringify(html)})`);

  it.each(scenarios.filter((scenario) => !unproducible.includes(scenario)))('$id', (scenario) =>
    runScenario(
      scenario,
      browserDriver(browser, { selector: '#field', open: () => show('<input id="field">') }),
    ),
  );

  it.each(CASES.filter((each) => !unproducible.includes(each)))('$id: $kind', (each) =>
    expectMeant(each, browserDriver(browser, { selector: '#field', open: () => show('<input id="field">') })),
  );

  const heard = () => browser.evaluate('heard.join(" ")');
  const button =
    '<button style="position: fixed; top: 200px; left: 0; width: 99px; height: 99px">Send</button>';

  it.each([
    [
      'an input',
      '<input name="n">',
      `attach(document.forms[0].n, createField({ format: number({ locale: 'de' }), max: 5000 }))`,
    ],
    [
      'the element',
      '<fieldwright-input name="n" format="number" locale="de" max="5000"></fieldwright-input>',
      '0',
    ],
  ])('submits %s as a native control, and stops once for a discarded entry', async (_, html, script) => {
    await show(`<form>${html}${button}</form>`);
    await browser.evaluate(`void (${script}, document.forms[0].n.focus())`);
    await browser.type('1234,5');
    await browser.press(['Enter']);
    await expect.poll(heard).toBe('change 1234.5');
    await browser.press(['Home']);
    await browser.type('9');
    await browser.click(50, 250);
    expect(await heard()).toBe('change 1234.5');
    await browser.click(50, 250);
    await expect.poll(heard).toBe('change 1234.5 1234.5');
  });

  it('keeps the caret out of a prompt', async () => {
    await show('<input id="line">');
    await browser.evaluate(
      `void (attach(line, createField({ format: text(), protect: protectEnds({ prefix: '> ' }) })), line.focus())`,
    );
    await browser.type('b');
    for (const key of ['Home', 'ArrowLeft', 'Backspace', 'a']) await browser.press([key]);
    expect(await browser.evaluate('line.value')).toBe('> ab');
  });
});
