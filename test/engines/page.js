import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { serve } from '../browser/serve.js';

const SCRIPT = `
  import * as core from 'fieldwright';
  import * as dom from 'fieldwright/dom';
  import 'fieldwright/element';
  import { addLanguages } from 'fieldwright/locales';

  Object.assign(window, core, dom, { addLanguages, sent: [], problems: [], $: (selector) => document.querySelector(selector) });
  window.us = () => core.number({ locale: 'en-US' });
  window.de = () => core.number({ locale: 'de-DE' });
  window.dataOf = (form, submitter) => String(new URLSearchParams(new FormData(form, submitter)));
  window.mount = (options, more, input = $('#field')) => {
    window.field = core.createField({ format: us(), ...options });
    window.detach = dom.attach(input, field, more);
  };
  addEventListener('submit', (event) => (event.preventDefault(), sent.push(dataOf(event.target, event.submitter))));
  addEventListener('error', (event) => problems.push(event.message));
  console.error = (error) => problems.push(String(error));
  // Back loads a page with this listener afresh, except in WebKit, which keeps it as it was.
  addEventListener('unload', () => {});
  addEventListener('DOMContentLoaded', () => window.start?.());
  addEventListener('pageshow', () => setTimeout(() => fetch('/shown', { method: 'POST' }), 100));
`;

export const formWith = (controls, attributes = '') =>
  `<form ${attributes}>${controls}<p><button id="send">Send</button> <button id="skip" formnovalidate>Save draft</button></form>`;

export const inputForm = (attributes = '', formAttributes = '') =>
  formWith(`<input id="field" name="n" ${attributes}>`, formAttributes);

/** A person at a page in any engine. The page has the exports, `$`, `mount`, `sent` and `problems`. */
export function usePage(start) {
  let browser, server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([start(), serve(SCRIPT)]);
    await navigates(() => browser.goto(server.urlFor('')));
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Runs a function in the page. Its arguments and its result go as JSON. */
  async function run(script, ...args) {
    const call = `Promise.resolve((${script})(...${JSON.stringify(args)})).then((result) => JSON.stringify(result ?? null) ?? 'null')`;
    return JSON.parse(await browser.evaluate(call));
  }
  afterEach(async () => expect(await run(() => window.problems.splice(0))).toEqual([]));

  /**
   * The new page says when it has come. It cannot be asked: WebKit's driver never answers a script that reaches a page
   * just as that is put away for Back, and every later command waits behind it.
   */
  const navigates = (go) => Promise.all([server.posted('/shown'), go()]);

  const page = {
    run,
    async shows(html, setUp = () => {}, ...args) {
      await run((markup) => {
        window.detach?.();
        // Its notice would outlive it.
        window.field?.dispose?.();
        for (const element of document.querySelectorAll('fieldwright-input')) element.field?.dispose();
        document.body.innerHTML = markup;
        window.sent.length = 0;
      }, html);
      await run(setUp, ...args);
    },
    /** Loads a page, in which `start` runs once the markup has been parsed. */
    loads: (html, start = () => {}) =>
      navigates(() => browser.goto(server.urlFor(`${html}<script>window.start = ${start}</script>`))),
    reloads: () => navigates(() => run(() => void setTimeout(() => location.reload()))),
    async goesOnAndBack() {
      await navigates(() =>
        run((url) => void setTimeout(() => location.assign(url)), server.urlFor('Thank you')),
      );
      await navigates(() => run(() => void setTimeout(() => history.back())));
    },
    /** Whether Back brought the page back as it was left, script and all. */
    wasKept: () => run(() => performance.getEntriesByType('navigation')[0].type === 'navigate'),
    types: (text) => browser.type(text),
    /** Keeps a key down while it repeats. */
    holds: (key, times) => browser.hold(key, times),
    async presses(...chords) {
      for (const chord of chords) await browser.press(chord.split('+'));
    },
    async retypes(text, selector = '#field') {
      await run((found) => document.querySelector(found).focus(), selector);
      await page.presses('Control+a');
      await page.types(text);
    },
    async clicks(selector, across = 8, count = 1) {
      const { x, y } = await run((found) => document.querySelector(found).getBoundingClientRect(), selector);
      await browser.click(Math.round(x + across), Math.round(y + 8), count);
    },
    /** What has been submitted, once the page's timers have had a turn. */
    sent: () => run(() => new Promise((done) => setTimeout(() => done(window.sent), 20))),
    text: () => run(() => document.querySelector('#field').value),
    value: () => run(() => window.field.getSnapshot().value),
  };
  return page;
}
