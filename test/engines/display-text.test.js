import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { serve } from '../browser/serve.js';
import { ENGINES } from './engines.js';

// A field that shows another text while it has no focus changes it just as a script is selecting it.

const US = { locale: 'en-US' };
const PRICE = { format: ['number', US], displayFormat: ['numberPattern', '$#,##0.00', US], value: 1250 };

describe.each(Object.entries(ENGINES))('in %s', (_, start) => {
  let server, browser;
  beforeAll(async () => void ([server, browser] = await Promise.all([serve(), start()])));
  afterAll(() => (server.close(), browser.close()));

  const run = (script) =>
    browser.evaluate(`(([input, other]) => { ${script} })(document.querySelectorAll('input'))`);

  async function opens(options, value = '') {
    await browser.goto(server.urlFor(`<input id="field" value="${value}"><input value="other">`));
    await run(`mount(${JSON.stringify(options)})`);
  }

  it.each([
    ['at first', PRICE, ''],
    ['from another input', PRICE, 'other.focus()'],
    ['after it was left', PRICE, 'input.focus(); input.setSelectionRange(2, 2); input.blur()'],
    ['as a server wrote it', PRICE, '', '$1,250.00'],
    ['when it is empty', { format: ['number', US], emptyText: 'none' }, ''],
  ])('select() has the next keys replace the text %s', async (_, options, before, value) => {
    await opens(options, value);
    await run(before);
    await run('input.select(); input.focus()');
    await browser.type('78');
    expect(await run('return input.value')).toBe('78');
  });

  it('select() does so after an entry and a Tab', async () => {
    await opens(PRICE);
    await run('input.select(); input.focus()');
    await browser.type('34');
    await browser.press(['Tab']);
    await run('input.select(); input.focus()');
    await browser.type('78');
    expect(await run('return input.value')).toBe('78');
  });

  it('focus() shows the text to edit at once', async () => {
    await opens(PRICE);
    expect(await run('other.focus(); input.focus(); return input.value')).toBe('1,250');
  });

  it('focus() with the caret at the start shows it when the script has ended', async () => {
    await opens(PRICE, '$1,250.00');
    await run('input.focus(); queueMicrotask(() => (window.seen = input.value))');
    expect(await run('return seen')).toBe('1,250');
  });
});
