import { expect, it } from 'vitest';
import { useReader } from './reader.js';

const reader = useReader();
const code = () => reader.page.textContent('.builder pre');
const problems = async () => (await reader.page.locator('.problem').allTextContents()).join('');
const query = () => Object.fromEntries(new URL(reader.page.url()).searchParams);

async function opens(settings = {}) {
  await reader.reads(`builder.html?${new URLSearchParams(settings)}`);
  await reader.page.waitForSelector('.builder');
}

async function tries(keys) {
  await reader.clicks('#preview', { clickCount: 3 });
  await reader.strikes(keys);
}

it('keeps its choices in the address, and comes back from there', async () => {
  await opens();
  await reader.page.getByLabel('Language').selectOption('de-DE');
  await reader.page.getByLabel('Currency').selectOption('EUR');
  await reader.page.getByLabel('Type from the right').check();
  await reader.page.getByLabel('Maximum', { exact: true }).pressSequentially('5000');
  await reader.page.getByLabel('Vue').check();
  expect(query()).toEqual({
    locale: 'de-DE',
    currency: 'EUR',
    register: 'true',
    max: '50',
    code: 'vue',
    keepTyped: 'true',
  });
  const before = await code();

  await reader.page.reload();
  expect(await code()).toBe(before);
  await tries('9000\n');
  expect([await reader.text('#preview'), await reader.page.textContent('.preview .message')]).toEqual([
    '90,00\u00a0€',
    'Geben Sie höchstens 50,00\u00a0€ ein.',
  ]);
  expect(await reader.violations()).toEqual([]);
});

const preview = async () => [
  await reader.text('#preview'),
  await reader.page.textContent('.preview .message'),
];
const checkbox = (name) => reader.page.getByRole('checkbox', { name });

it('keeps what is typed at first, and remembers when that is turned off', async () => {
  await opens();
  await tries('12q');
  expect([query(), await preview()]).toEqual([{}, ['$12q', 'Remove or replace the stray character “q”.']]);
  await checkbox('Keep what is typed').uncheck();
  expect(query()).toEqual({ keepTyped: 'false' });
  await reader.page.reload();
  await tries('12q');
  expect(await reader.text('#preview')).toBe('$12');
});

it('opens a link that has settings and does not name keepTyped as a field without it', async () => {
  await opens({ currency: 'EUR' });
  await tries('12q');
  expect([await reader.text('#preview'), await code()]).toEqual([
    '€12',
    expect.stringContaining('<fieldwright-input currency="EUR" locale="en-US" policy="COMMIT">'),
  ]);
});

it('writes neither strict nor COMMIT beside keepTyped, and still writes another policy', async () => {
  await opens();
  const strict = async () => [await checkbox('Strict').isChecked(), await checkbox('Strict').isEnabled()];
  expect(await strict()).toEqual([true, false]);
  expect(await code()).not.toMatch(/strict|policy/);
  await reader.page.getByLabel('Policy').selectOption('COMMIT_OR_REVERT');
  expect(await code()).toContain('policy="COMMIT_OR_REVERT"');
  await tries('12q\t');
  expect(await preview()).toEqual(['', expect.stringContaining('discarded')]);
  await checkbox('Keep what is typed').uncheck();
  expect(await strict()).toEqual([false, true]);
});

it.each([
  [{ format: 'percent' }, '<NumberInput'],
  [{ format: 'date' }, '<DateInput'],
  [{ format: 'mask' }, '<MaskInput'],
  [{ calculator: true }, 'useField('],
  [{ format: 'card' }, 'useField('],
])('writes %j with %s for React and Vue', async (settings, part) => {
  for (const target of ['react', 'vue']) {
    await opens({ ...settings, keepTyped: true, code: target });
    expect(await code()).toContain(part);
  }
});

it('starts afresh from its own link, and follows Back', async () => {
  const format = () => reader.text('[name=format]');
  await opens({ format: 'date' });
  await reader.page.getByRole('link', { name: 'Builder', exact: true }).click();
  await expect.poll(format).toBe('money');
  await reader.page.goBack();
  await expect.poll(format).toBe('date');
  await reader.page.getByRole('link', { name: 'Builder', exact: true }).click();
  await expect.poll(format).toBe('money');
});

it('copies the code on show, and keeps what was typed when another kind is chosen', async () => {
  await opens();
  await tries('12.5');
  await reader.page.getByLabel('React').check();
  await reader.page.getByRole('button', { name: 'Copy', exact: true }).click();
  await reader.page.getByText('Copied').waitFor();
  expect(await reader.run(() => navigator.clipboard.readText())).toBe(await code());
  expect([await code(), await reader.text('#preview')]).toEqual([
    expect.stringContaining('<NumberInput'),
    '$12.50',
  ]);
});

it('says what is wrong with a pattern, and keeps it to be corrected', async () => {
  await opens({ format: 'mask', pattern: '[##' });
  expect(await problems()).toMatch(/\[/);
  expect([await reader.text('[name=pattern]'), await reader.page.locator('.builder pre').count()]).toEqual([
    '[##',
    0,
  ]);
  await reader.page.fill('[name=pattern]', '##');
  expect([await problems(), await code()]).toEqual(['', expect.stringContaining('<form>')]);
});

const MARKUP = `<img src=x onerror="window.ran=1">'+(window.ran=1)+'{{window.ran=1}}</script>`;

it.each(['html', 'react', 'vue', 'angular'])(
  'keeps text from the address as text, in the preview and in %s',
  async (target) => {
    await opens({ format: 'list', items: MARKUP, code: target });
    await tries('↑');
    expect(await reader.text('#preview')).toBe(MARKUP);
    expect(await code()).toContain('onerror');
    expect(await code()).not.toContain('<img');
    expect(await reader.run(() => [window.ran, document.querySelector('.builder img')])).toEqual([
      undefined,
      null,
    ]);
  },
);

it.each([
  ['format', 'constructor'],
  ['format', MARKUP],
  ['locale', '__proto__'],
  ['currency', MARKUP],
  ['code', 'toString'],
  ['validate', 'window.ran=1'],
  ['max', '9'.repeat(300)],
])('leaves out %s=%s, and says so', async (name, text) => {
  await opens({ [name]: text });
  expect(await problems()).toContain(`${name}=${text.slice(0, 60)}`);
  expect(await code()).toContain('<fieldwright-input currency="USD" locale="en-US" keep-typed>');
  expect(await reader.run(() => [window.ran, document.querySelector('.builder img')])).toEqual([
    undefined,
    null,
  ]);
});

it('writes Arabic from right to left, inside a page that is not', async () => {
  await opens({ locale: 'ar-EG', max: '50' });
  await tries('9000\n');
  const direction = (selector) => reader.page.$eval(selector, (part) => getComputedStyle(part).direction);
  expect([await direction('.preview .message'), await direction('.builder')]).toEqual(['rtl', 'ltr']);
});
