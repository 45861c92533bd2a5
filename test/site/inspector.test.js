import { readFileSync } from 'node:fs';
import { parseScenarios, runScenario } from 'fieldwright/testing';
import { beforeEach, expect, it } from 'vitest';
import { AS_A_PART, useReader } from './reader.js';

const person = useReader();
const panel = (selector) => person.page.locator('#inspector').locator(selector);
const shows = (selector, text) =>
  expect.poll(() => panel(selector).allTextContents(), { timeout: 20_000 }).toEqual([text]);

beforeEach(async () => {
  await person.page.setViewportSize({ width: 1000, height: 1000 });
  await person.page.emulateMedia({ colorScheme: 'light' });
  await person.opensExample('inspector/inspected');
  await person.clicks('#price', { clickCount: 3 });
  await person.types('42x000');
  await shows('[data-fact=text]', '$42,000');
});

it.each(['light', 'dark'])('has nothing that axe objects to, in %s', async (colorScheme) => {
  await person.page.emulateMedia({ colorScheme });
  await person.presses('Tab');
  await shows('[data-fact=state]', 'reverted');
  expect(await person.violations(AS_A_PART)).toEqual([]);
  const red = await panel('.panel').evaluate(
    (element) => +getComputedStyle(element).backgroundColor.match(/\d+/)[0],
  );
  expect(red > 128).toBe(colorScheme === 'light');
});

it('works from the keyboard', async () => {
  await panel('.fields').focus();
  await person.presses('ArrowDown');
  await shows('.subject', 'Due');
  await person.presses('ArrowUp');
  for (let count = 0; count < 7; count++) await person.presses('Tab');
  await person.presses('End', 'ArrowUp');
  await shows('[data-fact=state]', 'invalid');
  await person.presses('Shift+Tab', 'Enter');
  await shows('[data-fact=state]', 'reverted');
});

it('outlines the element of the field under the pointer', async () => {
  const outline = () => person.page.locator('#due').evaluate((input) => getComputedStyle(input).outlineStyle);
  await panel('.fields li:has([title=Due])').hover();
  expect(await outline()).toBe('solid');
  await panel('h2').hover();
  expect(await outline()).toBe('none');
});

it('does not take focus from the field when an entry is clicked', async () => {
  await panel('.entries li:has(.flag)').click();
  await shows('[data-fact=text]', '$42');
  expect(await person.attribute('data-state', '#price')).toBe('invalid');
});

it('exports a file that passes, and loads it again, with no request to anywhere', async () => {
  const requests = [];
  person.page.on('request', (request) => requests.push(request.url()));
  const [download] = await Promise.all([person.page.waitForEvent('download'), panel('text=Export').click()]);
  const buffer = readFileSync(await download.path());
  const [scenario] = parseScenarios(buffer.toString());
  expect(scenario.steps.at(-1)).toMatchObject(['type', '0', { text: '$42,000', error: 'tooHigh' }]);
  await runScenario(scenario);

  const load = (contents) =>
    panel('[type=file]').setInputFiles({ name: 'bug.jsonl', mimeType: 'text/plain', buffer: contents });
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
    const root = document.querySelector('#inspector').firstElementChild.shadowRoot;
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
    panel('h2').evaluate((title) =>
      ['color', 'font', 'letterSpacing', 'textTransform'].map((name) => getComputedStyle(title)[name]),
    );
  const before = await look();
  await person.page.addStyleTag({
    content:
      '* { color: red !important; font: 30px serif !important; letter-spacing: 1em; text-transform: uppercase }',
  });
  expect(await look()).toEqual(before);
});
