import axe from 'axe-core';
import { expect, it } from 'vitest';
import { usePerson } from './person.js';
import { usePlayground } from './playground-server.js';

const playground = usePlayground();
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
  await person.page.goto(playground.url);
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
