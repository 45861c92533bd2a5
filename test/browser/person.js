import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from './find-browser.js';
import { serve } from './serve.js';

export const ONE_INPUT = '<input id="field" aria-label="Field"><button id="other">Other</button>';

/** A person at a Chromium page. The page has `fw` (the exports), `mount`, and after mounting `field` and `detach`. */
class Person {
  errors = [];

  async start(script, args) {
    [this.server, this.browser] = await Promise.all([serve(script), launchChromium(args)]);
    const context = await this.browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    this.page = await context.newPage();
    this.page.on('pageerror', (error) => this.errors.push(error));
    this.cdp = await context.newCDPSession(this.page);
  }

  /** Opens a page. `setUp` is a field's options as in a scenario, or a function to run in the page. */
  async opens(setUp, html = ONE_INPUT) {
    await this.page.goto(this.server.urlFor(html));
    if (typeof setUp === 'function') await this.page.evaluate(setUp);
    else if (setUp) await this.page.evaluate((options) => window.mount(options), setUp);
  }

  run = (script, argument) => this.page.evaluate(script, argument);
  focuses = (selector = '#field') => this.page.focus(selector);
  clicks = (selector, options) => this.page.click(selector, options);
  leaves = () => this.page.focus('#other');
  types = (text) => this.page.keyboard.type(text);

  async presses(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  selects(anchor, head = anchor, selector = '#field') {
    const range = [Math.min(anchor, head), Math.max(anchor, head), head < anchor ? 'backward' : 'forward'];
    return this.page.locator(selector).evaluate((element, to) => element.setSelectionRange(...to), range);
  }

  async pastes(text) {
    await this.run((copied) => navigator.clipboard.writeText(copied), text);
    await this.presses('ControlOrMeta+v');
  }

  startsComposing = (text) =>
    this.cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });

  async composes(text) {
    await this.startsComposing(text);
    await this.cdp.send('Input.insertText', { text });
  }

  /** Drops text from outside the page at the right-hand end of an element, or `x` pixels into it. */
  async drops(text, x, selector = '#field') {
    const box = await this.page.locator(selector).boundingBox();
    const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await this.cdp.send('Input.dispatchDragEvent', {
        type,
        x: box.x + (x ?? box.width - 6),
        y: box.y + 8,
        data,
      });
  }

  autofills(text, selector = '#field') {
    return this.page.locator(selector).evaluate((element, value) => {
      element.value = value;
      for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
    }, text);
  }

  /** The element's text with its caret or selection, as in `'1,2|34'` and `'1,[23]4'`. */
  sees(selector = '#field') {
    return this.page.locator(selector).evaluate(({ value, selectionStart: from, selectionEnd: to }) => {
      const middle = from === to ? '|' : `[${value.slice(from, to)}]`;
      return value.slice(0, from) + middle + value.slice(to);
    });
  }

  text = (selector = '#field') => this.page.inputValue(selector);
  attribute = (name, selector = '#field') => this.page.getAttribute(selector, name);
  snapshot = () => this.run(() => window.field.getSnapshot());
}

/** Gives a test file its own browser. An uncaught error in the page fails the test that caused it. */
export function usePerson(script, args) {
  const person = new Person();
  beforeAll(() => person.start(script, args));
  afterEach(() => expect(person.errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await person.browser?.close();
    person.server?.close();
  });
  return person;
}
