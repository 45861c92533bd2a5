import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseScenarios, runScenario } from 'fieldwright/testing';
import { beforeEach, expect, it } from 'vitest';
import { usePerson } from './person.js';
import { usePlayground } from './playground-server.js';

const playground = usePlayground();
const person = usePerson();
const PRICE = '#price-in-dollars';
const dock = (selector) => person.page.locator('#dock').locator(selector);
const shows = (selector, text) =>
  expect.poll(() => dock(selector).allTextContents(), { timeout: 20_000 }).toEqual([text]);

beforeEach(async () => {
  await person.page.setViewportSize({ width: 1280, height: 800 });
  await person.page.emulateMedia({ colorScheme: 'light' });
  await person.page.goto(playground.url);
  await person.clicks(PRICE, { clickCount: 3 });
  await person.types('42x000');
  await shows('[data-fact=text]', '$42,000');
});

it.each(['light', 'dark'])('has nothing that axe objects to, in %s', async (colorScheme) => {
  await person.page.emulateMedia({ colorScheme });
  await person.presses('Tab');
  await shows('[data-fact=state]', 'reverted');
  await person.page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations, passes } = await person.run(() => window.axe.run('#dock, #dock-toggle'));
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  expect(passes.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['color-contrast', 'aria-required-children']),
  );
  const red = await dock('.panel').evaluate(
    (panel) => +getComputedStyle(panel).backgroundColor.match(/\d+/)[0],
  );
  expect(red > 128).toBe(colorScheme === 'light');
});

it('works from the keyboard', async () => {
  await dock('.fields').focus();
  await person.presses('ArrowDown');
  await shows('.subject', 'price-in-euros');
  await person.presses('ArrowUp');
  for (let count = 0; count < 7; count++) await person.presses('Tab');
  await person.presses('End', 'ArrowUp');
  await shows('[data-fact=state]', 'invalid');
  await person.presses('Shift+Tab', 'Enter');
  await shows('[data-fact=state]', 'reverted');
});

it('outlines the element of the field under the pointer', async () => {
  const outline = () =>
    person.page.locator('#price-in-euros').evaluate((input) => getComputedStyle(input).outlineStyle);
  await dock('.fields li:has([title=price-in-euros])').hover();
  expect(await outline()).toBe('solid');
  await dock('h2').hover();
  expect(await outline()).toBe('none');
});

it('does not take focus from the field when an entry is clicked', async () => {
  await dock('.entries li:has(.flag)').click();
  await shows('[data-fact=text]', '$42');
  expect(await person.attribute('data-state', PRICE)).toBe('invalid');
});

it('exports a file that passes, and loads it again, with no request to anywhere', async () => {
  const requests = [];
  person.page.on('request', (request) => requests.push(request.url()));
  const [download] = await Promise.all([person.page.waitForEvent('download'), dock('text=Export').click()]);
  const buffer = readFileSync(await download.path());
  const [scenario] = parseScenarios(buffer.toString());
  expect(scenario.steps.at(-1)).toMatchObject(['type', '0', { text: '$42,000', error: 'tooHigh' }]);
  await runScenario(scenario);

  const load = (contents) =>
    dock('[type=file]').setInputFiles({ name: 'bug.jsonl', mimeType: 'text/plain', buffer: contents });
  await load(Buffer.from('\n{"version":3}'));
  await shows(
    '.status',
    'bug.jsonl was not loaded. Line 2: Version 3 is newer than this fieldwright reads (1). Update fieldwright.',
  );
  await load(buffer);
  await shows('.moment h3', 'After entry 0');
  expect(requests.filter((url) => !url.startsWith('blob:'))).toEqual([]);
});

it('draws nothing during a keystroke, and then only what changed', async () => {
  const counts = await person.run(async () => {
    const observer = new MutationObserver((records) => later.push(...records));
    const later = [];
    const root = document.querySelector('#dock').firstElementChild.shadowRoot;
    observer.observe(root, { subtree: true, childList: true, attributes: true });
    for (const key of '123') document.execCommand('insertText', false, key);
    const during = observer.takeRecords().length;
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const added = (selector) =>
      later.filter(({ target, addedNodes }) => addedNodes.length && target.closest(selector)).length;
    return {
      during,
      entries: added('.entries'),
      fields: added('.fields'),
      chart: added('.canvas'),
      facts: added('.facts'),
    };
  });
  expect(counts).toEqual({ during: 0, entries: 3, fields: 0, chart: 0, facts: 1 });
});

it("keeps the page's styles out", async () => {
  const look = () =>
    dock('h2').evaluate((title) =>
      ['color', 'font', 'letterSpacing', 'textTransform'].map((name) => getComputedStyle(title)[name]),
    );
  const before = await look();
  await person.page.addStyleTag({
    content:
      '* { color: red !important; font: 30px serif !important; letter-spacing: 1em; text-transform: uppercase }',
  });
  expect(await look()).toEqual(before);
});

it.each([
  [1280, 800],
  [420, 800],
])('covers no field at %i by %i', async (width, height) => {
  await person.page.setViewportSize({ width, height });
  const { inputs, covered } = await person.run(() => {
    const box = document.querySelector('#dock').getBoundingClientRect();
    const all = [...document.querySelectorAll('main input')];
    const isCovered = (input) => {
      input.scrollIntoView({ block: 'nearest' });
      const { right, bottom } = input.getBoundingClientRect();
      return right > box.left && bottom > box.top;
    };
    return { inputs: all.length, covered: all.filter(isCovered).map(({ id }) => id) };
  });
  expect(inputs).toBeGreaterThan(5);
  expect(covered).toEqual([]);
});
