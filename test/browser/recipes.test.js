import { expect, it } from 'vitest';
import { usePerson } from './person.js';
import { usePlayground } from './playground-server.js';

const playground = usePlayground();
const person = usePerson();

it.each([
  ['#six-digit-code', '12a34567', '123456|'],
  ['#fruit-order', '7', 'apple(7|) pear()'],
  ['#console', 'hi\nx', '>>> hi\nHI\n>>> x|'],
  ['#allowed-hosts', '1.2.3.4x\n256', '1.2.3.4\n25|'],
  ['#weekday', 'th', 'Th|ursday'],
  ['#board-width', '1 1/2', '1 1/2| in'],
  ['#screen-size', '800x600\n', '800 × 600|'],
])('on the playground, %s takes %j over all its text', async (selector, keys, expected) => {
  if (person.page.url() !== playground.url) await person.page.goto(playground.url);
  await person.focuses(selector);
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
  expect(await person.sees(selector)).toBe(expected);
});
