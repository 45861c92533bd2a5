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
