import axe from 'axe-core';
import { expect, it } from 'vitest';
import { usePerson } from './person.js';
import { useDevServer, usePlayground } from './playground-server.js';

const playground = usePlayground();
const devServer = useDevServer();
const person = usePerson();
const PRICE = '#price-in-dollars';
const readout = () => person.page.locator(`.card:has(${PRICE})`).locator('.state, dd').allTextContents();

it.each([
  ['COMMIT', '42', ['idle', '42', '42']],
  ['COMMIT', '42000', ['invalid', '42000', '1299']],
  ['COMMIT_OR_REVERT', '42', ['idle', '42', '42']],
  ['COMMIT_OR_REVERT', '42000', ['reverted', '1299', '1299']],
  ['PERSIST', '42', ['editing', '42', '1299']],
  ['PERSIST', '42000', ['invalid', '42000', '1299']],
  ['REVERT', '42', ['reverted', '1299', '1299']],
  ['REVERT', '42000', ['reverted', '1299', '1299']],
])('under %s, leaving %s shows %j', async (policy, keys, shown) => {
  await person.page.goto(playground.url);
  await person.page.check(`[name=policy][value=${policy}]`);
  await person.clicks(PRICE, { clickCount: 3 });
  await person.types(keys);
  await person.presses('Tab');
  expect(await readout()).toEqual(shown);
});

it('keeps two editors and a slider in step', async () => {
  await person.page.goto(playground.url);
  await person.clicks('#volume-as-a-percentage', { clickCount: 3 });
  await person.types('75\n');
  await person.focuses('[type=range]');
  await person.presses('ArrowRight');
  expect([await person.text('#volume-as-a-percentage'), await person.text('#volume-as-a-factor')]).toEqual([
    '76%',
    '0.76',
  ]);
});

it('saves through the dev server, which corrects a value and fails every third time', async () => {
  await person.page.goto(devServer.url);
  const seen = [];
  for (const keys of ['21\n', '33\n', '41\n', '\n']) {
    await person.clicks('#stock', { clickCount: 3 });
    await person.types(keys);
    await person.page.waitForSelector('#stock:not([data-state=committing])');
    seen.push(`${await person.text('#stock')} ${await person.attribute('data-state', '#stock')}`);
  }
  expect(seen).toEqual(['25 idle', '35 idle', '41 invalid', '45 idle']);
});

it.each(['light', 'dark'])('has no axe violation in %s, with errors on show', async (colorScheme) => {
  await person.page.emulateMedia({ colorScheme });
  await person.page.goto(playground.url);
  for (const selector of [PRICE, '#order-telephone input', '#order-amount input']) {
    await person.clicks(selector, { clickCount: 3 });
    await person.types('42000');
  }
  await person.run(axe.source);
  const { violations } = await person.run(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
});

const messageAt = (selector) => person.page.locator(`.card:has(${selector}) .message`).textContent();
const pageLanguage = () => person.run(() => [document.documentElement.lang, document.documentElement.dir]);

async function opensIn(language) {
  await person.page.goto(playground.url);
  await person.page.selectOption('#language', language);
}

async function enters(selector, keys) {
  await person.clicks(selector, { clickCount: 3 });
  await person.types(keys);
  await person.presses('Tab');
}

it('speaks and spells German after the switch, and English again after that', async () => {
  await opensIn('de');
  await enters(PRICE, '42000');
  expect(await pageLanguage()).toEqual(['de', 'ltr']);
  expect(await person.text(PRICE)).toBe('1.299,00\u00a0$');
  expect(await messageAt(PRICE)).toMatch(
    /^Ihre Eingabe „42.*“ wurde verworfen\. Geben Sie höchstens 10\.000,00/,
  );
  expect(await person.attribute('placeholder', '#date-in-words')).toBe('TT.MM.JJJJ');
  expect(await person.text('#order-delivery input')).toBe('15.01.2027');

  await person.page.selectOption('#language', '');
  await enters(PRICE, '42000');
  expect(await person.text(PRICE)).toBe('$1,299.00');
  expect(await messageAt(PRICE)).toMatch(/was discarded\. Enter \$10,000\.00 or less\.$/);
  expect(await person.attribute('placeholder', '#date-in-words')).toBe('MM/DD/YYYY');
  expect(await person.text('#order-delivery input')).toBe('15/01/2027');
});

it("tells of an adjustment in Japanese, names the element's buttons, and leaves a card about German alone", async () => {
  await opensIn('ja');
  await enters('#taken-and-told', '5k');
  expect(await messageAt('#taken-and-told')).toBe(
    '入力内容「5k」はそのままでは受け付けられませんでした。$5.00 で正しいか確認してください。',
  );
  expect(await person.page.locator('#order-boxes').getByRole('button', { name: '増やす' }).count()).toBe(1);
  expect(await person.text('#price-in-euros')).toBe('1.234,50\u00a0€');
});

it.each([1280, 375])('holds its layout from right to left, %i pixels wide', async (width) => {
  await person.page.setViewportSize({ width, height: 720 });
  await opensIn('ar');
  await enters(PRICE, '42000');
  expect(await pageLanguage()).toEqual(['ar', 'rtl']);
  expect(await messageAt(PRICE)).toMatch(/^تم تجاهل إدخالك «\u2068.+\u2069»/);
  const layout = await person.run((selector) => {
    const card = document.querySelector(`.card:has(${selector})`);
    const left = (part) => card.querySelector(part).getBoundingClientRect().left;
    const direction = (part) => getComputedStyle(card.querySelector(part)).direction;
    return {
      overflows: document.documentElement.scrollWidth > document.documentElement.clientWidth,
      mirrored: left('.state') < left('label'),
      directions: [direction('.hint'), direction('.message')],
      prose: card.querySelector('.hint').lang,
    };
  }, PRICE);
  expect(layout).toEqual({ overflows: false, mirrored: true, directions: ['ltr', 'rtl'], prose: 'en' });
});

it('takes every language without an error or a changed value', async () => {
  await person.page.goto(playground.url);
  const values = () => person.page.locator('.card dd:last-child').allTextContents();
  const before = await values();
  const languages = await person.page.$$eval('#language option', (all) => all.map(({ value }) => value));
  expect(languages).toHaveLength(22);
  for (const language of languages) {
    await person.page.selectOption('#language', language);
    expect(await values(), language).toEqual(before);
  }
});
