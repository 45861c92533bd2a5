/* global $ */
import { describe, expect, it } from 'vitest';
import { bundle } from '../serve.js';
import { usePerson } from '../person.js';

const SCRIPT = `
  import { createField, number } from 'fieldwright';
  import { attach, checkFields } from 'fieldwright/dom';

  Object.assign(window, { $: (selector) => document.querySelector(selector) });
  (window.copies ??= []).push({ checkFields, mount: (input, options) => attach(input, createField({ format: number({ locale: 'en-US' }), ...options })) });
  window.mountAll = () => document.querySelectorAll('input').forEach((input) => copies[0].mount(input));
`;
const person = usePerson(SCRIPT);
const notes = () => person.page.locator('[data-fieldwright-note]');
const mountAll = () => window.mountAll();

async function slips(selector, keys = '5k') {
  await person.focuses(selector);
  await person.types(keys);
  await person.presses('Tab');
}

describe('a note', () => {
  const row = (id) => `<tr><td><input id="${id}" size="8"><td><input size="8"><td><button>+</button>`;

  it.each([
    ['two dates', '<p><input id="field"> <input> <button>Book</button>'],
    [
      'a spinner',
      '<p style="margin-top: 5em"><input id="field"><button>−</button><button>+</button><p><button>Save</button>',
    ],
    [
      'the rows of an invoice',
      `<h1 style="margin-bottom: 2em">Invoice</h1><table>${['a', 'b', 'field', 'c', 'd', 'e'].map(row).join('')}</table>`,
    ],
  ])('covers no control among %s', async (_, html) => {
    await person.opens(mountAll, html);
    await slips('#field');
    const covered = await notes().evaluate((note) => {
      const a = note.getBoundingClientRect();
      const meets = (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      return [...document.querySelectorAll('input,button')].filter((each) =>
        meets(each.getBoundingClientRect()),
      ).length;
    });
    expect(covered).toBe(0);
  });

  it('is left by an input of an application that lives in a shadow root', async () => {
    await person.opens(() => {
      $('div').attachShadow({ mode: 'open' }).innerHTML = '<form><input aria-label="Amount"></form>';
      window.copies[0].mount($('div').shadowRoot.querySelector('input'));
    }, '<div></div>');
    await person.page.getByLabel('Amount').pressSequentially('5k');
    await person.page.getByLabel('Amount').evaluate((input) => input.remove());
    await expect.poll(() => notes().allInnerTexts()).toEqual([expect.stringMatching(/^Amount: /)]);
  });

  it('is in sight in a frame that is taller than the window', async () => {
    const source = person.server.urlFor('<form><input aria-label="Amount"></form>');
    await person.opens(null, `<iframe height="3000" width="600" src="${source}"></iframe>`);
    const frame = person.page.frames()[1];
    await frame.evaluate(mountAll);
    await frame.locator('input').pressSequentially('5k');
    await frame.evaluate(() => $('input').remove());
    const bottom = () =>
      frame
        .locator('[data-fieldwright-note]')
        .boundingBox()
        .then(({ y, height }) => y + height);
    await expect.poll(bottom).toBeLessThan(person.page.viewportSize().height);
  });
});

describe('a page with ten notices', () => {
  const inputs = (from) =>
    [0, 1, 2, 3, 4].map((at) => `<input id="i${from + at}" aria-label="Amount ${from + at}">`).join('');

  it('calls none of our code for a frame or a mutation', async () => {
    await person.opens(
      mountAll,
      `<div><form>${inputs(0)}<p id="gone">${inputs(5)}</p><p id="clock"></p></form></div>`,
    );
    for (let at = 0; at < 10; at++) await slips(`#i${at}`, `${at + 1}k`);
    await person.run(() => $('#gone').remove());
    await expect.poll(() => notes().count()).toBeGreaterThanOrEqual(5);
    // A new note looks for the page's own copy of its sentence for half a second.
    await person.page.waitForTimeout(600);
    await person.run(() => document.activeElement.blur());

    await person.cdp.send('Profiler.enable');
    await person.cdp.send('Profiler.startPreciseCoverage', { callCount: true });
    await person.run(async () => {
      for (let frame = 0; frame < 20; frame++)
        $('#clock').textContent = await new Promise(requestAnimationFrame);
    });
    const { result } = await person.cdp.send('Profiler.takePreciseCoverage');
    const ours = result.filter(({ url }) => url.endsWith('.js')).flatMap(({ functions }) => functions);
    expect(
      ours.filter(({ ranges }) => ranges[0].count >= 20).map(({ functionName }) => functionName),
    ).toEqual(['$']);
  });
});

describe('two copies of the library', () => {
  async function opens() {
    await person.opens(
      null,
      '<form novalidate><input id="field" name="a"><input id="second" name="b"><button id="other">Save</button></form>',
    );
    await person.page.addScriptTag({ content: await bundle(SCRIPT) });
    await person.run(() => {
      window.sent = 0;
      $('form').onsubmit = (event) => (event.preventDefault(), window.sent++);
      window.copies.forEach(({ mount }, at) => mount($('form').elements[at], { max: 50, policy: 'COMMIT' }));
    });
  }

  it("see each other's invalid drafts", async () => {
    await opens();
    await slips('#second', '99');
    expect(
      await person.run(() => Promise.all(window.copies.map(({ checkFields }) => checkFields(document.body)))),
    ).toEqual([false, false]);
  });

  it('stop a submit once between them, with one note', async () => {
    await opens();
    await slips('#field');
    await slips('#second', '6k');
    await person.clicks('#other');
    expect([await person.run('sent'), await notes().allInnerTexts()]).toEqual([
      0,
      [expect.stringMatching(/“5k”[^]*b: .*“6k”/)],
    ]);
    await person.clicks('#other');
    expect(await person.run('sent')).toBe(1);
  });
});

// The clock stays in the page, so these come last.
describe('as time passes', () => {
  async function opens(html) {
    await person.page.clock.install();
    await person.opens(mountAll, html);
  }
  const after = (seconds) => person.page.clock.runFor(seconds * 1000).then(() => notes().count());

  it('a note goes, and comes back with focus and at a stop', async () => {
    await opens('<form><input id="field"><button id="other">Save</button></form>');
    await slips('#field');
    expect([await after(1), await after(9)]).toEqual([1, 0]);
    await person.focuses();
    expect([await after(0), await after(10)]).toEqual([1, 0]);
    await person.presses('Enter');
    expect(await after(0)).toBe(1);
  });

  it.each([
    ['no form', '<div><p><input id="field"></p>Results</div>', 0],
    ['a form', '<form><p><input id="field"></p>Results</form>', 1],
    ['a marked button', '<p><input id="field"></p><button data-fieldwright-submit>Save</button>', 1],
  ])('the note of an input that has gone, with %s', async (_, html, left) => {
    await opens(html);
    await slips('#field');
    await person.run(() => $('p').remove());
    await expect.poll(() => person.page.getByLabel('Dismiss').count()).toBe(1);
    expect(await after(10)).toBe(left);
    await person.run(() => $('form,button,div').replaceWith(document.createElement('hr')));
    await expect.poll(() => after(0.1)).toBe(0);
  });
});
