import { beforeEach, expect, it } from 'vitest';
import { pagesOf } from '../../scripts/manual.js';
import { findExamples } from '../../site/examples/find.js';
import { useReader } from './reader.js';

const reader = useReader();
const [DESKTOP, PHONE] = [
  { width: 1400, height: 900 },
  { width: 390, height: 800 },
];

/** What can differ on a phone in the dark. Every other rule is about the markup, which is the same. */
const LOOKS = ['link-in-text-block', 'scrollable-region-focusable', 'button-name', 'region'];

/** Contrast is axe's slowest rule, and colours come from the theme. So each kind of page is measured, in both themes. */
const KINDS = [
  '',
  'builder.html',
  'inspector.html',
  'getting-started.html',
  'architecture.html',
  'performance.html',
  'contributing.html',
  'scenarios.html',
  'element.html',
  'api/fields.html',
  'frameworks/vue.html',
  'frameworks/svelte.html',
  'frameworks/angular.html',
];

const paths = pagesOf().map((page) => page.replace(/^docs\/|README\.md$/g, '').replace(/\.md$/, '.html'));

beforeEach(async () => {
  await reader.page.setViewportSize(DESKTOP);
  await reader.page.emulateMedia({ colorScheme: 'light' });
});

const files = new Map();

function fileAt(address) {
  if (!files.has(address))
    files.set(
      address,
      fetch(address).then((answer) => answer.ok && answer.text()),
    );
  return files.get(address);
}

/** Whether an address is in the site, and its fragment in that page. */
async function leadsSomewhere(address) {
  const [file, fragment] = address.split('#');
  const text = await fileAt(file);
  return !!text && (!fragment || text.includes(` id="${decodeURIComponent(fragment)}"`));
}

async function deadLinks() {
  const addresses = await reader.page.$$eval('a[href], img, iframe', (all) =>
    all.map((element) => element.href ?? element.src),
  );
  const own = [...new Set(addresses)].filter((address) => !/^(https:|data:)/.test(address));
  expect(own.length).toBeGreaterThan(20);
  const dead = [];
  for (const address of own)
    if (!address.startsWith(reader.site) || !(await leadsSomewhere(address))) dead.push(address);
  return dead;
}

it.each(paths)('/%s has no dead link and no axe violation, and fits a phone', async (path) => {
  await reader.reads(path);
  if (/^(builder\.html)?$/.test(path)) await reader.page.waitForSelector('.builder, .replay');
  expect(await deadLinks()).toEqual([]);
  const isMeasured = KINDS.includes(path);
  expect(await reader.violations({ rules: { 'color-contrast': { enabled: isMeasured } } })).toEqual([]);

  await reader.page.setViewportSize(PHONE);
  await reader.page.emulateMedia({ colorScheme: 'dark' });
  await reader.page.waitForFunction(
    () => document.documentElement.classList.contains('dark') && !document.getAnimations().length,
  );
  expect(await reader.violations({ runOnly: isMeasured ? [...LOOKS, 'color-contrast'] : LOOKS })).toEqual([]);
  expect(await reader.overflows()).toBe(false);
});

it('has every page in its sidebar, and every example in its page', async () => {
  expect(paths).toEqual(expect.arrayContaining(KINDS));
  await reader.reads('limits.html');
  const linked = await reader.page.$$eval('.VPSidebar a', (all) => all.map(({ href }) => href));
  expect(linked.sort()).toEqual(
    paths
      .filter(Boolean)
      .map((path) => reader.site + path)
      .sort(),
  );

  const pages = [];
  for (const path of paths) pages.push(await fileAt(reader.site + path));
  const framed = pages.flatMap((page) => [...page.matchAll(/<iframe src="[./]*examples\/(.*?)\.html"/g)]);
  expect(framed.map(([, id]) => id).sort()).toEqual(
    findExamples()
      .map(({ id }) => id)
      .sort(),
  );
});

it.each([
  ['iban', 'identifiers.html'],
  ['minorUnits', 'numbers.html'],
])('finds %s from the keyboard, with no server behind it', async (words, path) => {
  await reader.reads('limits.html');
  await reader.presses('ControlOrMeta+k');
  await reader.page.locator('#localsearch-input').pressSequentially(words);
  await reader.page.locator(`.results a[href*="/${path}#"]`).first().waitFor();
  expect(await reader.violations()).toEqual([]);
  await reader.clicks(`.results a[href*="/${path}#"]`);
  await reader.page.waitForURL(`${reader.site}${path}#*`);
});

it('runs an example above its code, as tall as it needs and as dark as the page', async () => {
  await reader.reads('limits.html');
  await reader.clicks('.VPSidebar >> text=Typos and corrections');
  const example = reader.page.locator('.example', { hasText: "mask('(###) ###-####')" });
  const frame = example.locator('iframe').contentFrame();
  await example.scrollIntoViewIfNeeded();
  await frame.getByLabel('Amount').click();
  await reader.strikes('12q⌫3\n');
  expect(await frame.locator('[data-name=amount]').textContent()).toBe('value: 123');

  const spare = () => frame.locator('body').evaluate((body) => Math.abs(innerHeight - body.offsetHeight));
  await frame.getByRole('button', { name: 'Inspector' }).click();
  await frame.locator('#inspector .entries').waitFor();
  await expect.poll(spare).toBeLessThanOrEqual(1);

  const scheme = () => frame.locator('html').evaluate((page) => getComputedStyle(page).colorScheme);
  expect(await scheme()).toBe('light');
  await reader.clicks('.VPNavBar .VPSwitchAppearance');
  await expect.poll(scheme).toBe('dark');
  await reader.run(() => localStorage.clear());
});

it('opens its menu on a phone', async () => {
  await reader.page.setViewportSize(PHONE);
  await reader.reads('limits.html');
  await reader.page.getByRole('button', { name: 'Menu', exact: true }).click();
  await reader.clicks('.VPSidebar >> text=Masks');
  await reader.page.getByRole('heading', { name: /^Masks/, level: 1 }).waitFor();
  expect(reader.page.url()).toBe(`${reader.site}masks.html`);
});
