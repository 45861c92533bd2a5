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

it.each([
  ['declares a light scheme', ':root { color-scheme: light }', 'dark', 'light'],
  ['declares a dark scheme', ':root { color-scheme: dark }', 'light', 'dark'],
  [
    'is dark without declaring it',
    ':root { color-scheme: normal } #inspector { color: oklch(0.9 0 0) }',
    'light',
    'dark',
  ],
])('follows a page that %s, and not the system', async (_, content, system, expected) => {
  await person.page.emulateMedia({ colorScheme: system });
  await person.page.addStyleTag({ content });
  const scheme = (element) =>
    getComputedStyle(element).backgroundColor.match(/\d+/)[0] > 128 ? 'light' : 'dark';
  await expect.poll(() => panel('.panel').evaluate(scheme)).toBe(expected);
});

it.each([390, 1400])('can be read at a width of %i, with the full chart too', async (width) => {
  await person.page.setViewportSize({ width, height: 844 });
  const smallestText = (root) =>
    Math.min(
      ...[...root.querySelectorAll('*')]
        .filter((each) => each.checkVisibility() && [...each.childNodes].some((node) => node.data?.trim()))
        .map((each) => parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1)),
    );
  const isInSight = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  };
  for (const part of ['.state.active', '.transition', '[data-fact=text]', '[data-fact=message]'])
    expect([part, await panel(part).evaluate(isInSight)]).toEqual([part, true]);
  expect(await panel('.panel').evaluate(smallestText)).toBeGreaterThanOrEqual(11);
  await panel('text=Full chart').click();
  expect(await panel('.panel').evaluate(smallestText)).toBeGreaterThanOrEqual(11);
  await panel('.canvas').scrollIntoViewIfNeeded();
  expect(await panel('.node.active').evaluate(isInSight)).toBe(true);
  expect([await person.attribute('data-state', '#price'), await person.overflows()]).toEqual([
    'invalid',
    false,
  ]);
});

it("neither shows nor exports an example's card number", async () => {
  await person.opensExample('frameworks/wizard/payment');
  await person.clicks('#bar button');
  await person.clicks('#example input');
  await shows('[data-fact=value]', '••••••');
  const [download] = await Promise.all([person.page.waitForEvent('download'), panel('text=Export').click()]);
  expect(readFileSync(await download.path(), 'utf8') + (await panel('.panel').innerHTML())).not.toContain(
    '4242',
  );
});

it('works from the keyboard', async () => {
  await panel('.fields').focus();
  await person.presses('End');
  await shows('.subject', 'Due');
  await person.presses('Home', 'Shift+Tab', 'End', 'ArrowUp');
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
