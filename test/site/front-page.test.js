import { expect, it } from 'vitest';
import { useReader } from './reader.js';

const reader = useReader();

const rows = () =>
  reader.page.$$eval('.replay-row:not(.head)', (all) =>
    all.map((row) => [...row.querySelectorAll('input, p')].map((part) => part.value ?? part.textContent)),
  );

const END = [
  ['123', '✓ Stores 123', '$123.00', '✓ Stores 123', ''],
  ['13', '✓ Stores 13', '$13.00', '✓ Stores 13', ''],
  ['1,250', '✗ Stores 1, silently', '$1,250.00', '✓ Stores 1250', ''],
  ['1.000.000', '✗ Stores 1, silently', '$1,000,000.00', '✓ Stores 1000000', ''],
  ['5k', '✗ Stores 5, silently', '$5k', '! Asks for a fix', 'Remove or replace the stray character “k”.'],
];

async function opens(reducedMotion) {
  await reader.page.emulateMedia({ reducedMotion });
  await reader.reads('');
  await reader.page.waitForSelector('.replay');
}

it('plays nothing for a reader who wants no motion, and shows the end', async () => {
  await opens('reduce');
  expect(await rows()).toEqual(END);
});

it('plays the same keys into both inputs in ten seconds of its clock, and again when asked', async () => {
  await opens('reduce');
  await reader.page.clock.install();
  await reader.page.clock.pauseAt(Date.now() + 60_000);
  await reader.clicks('text=Play again');
  await reader.page.clock.runFor(700);
  expect((await rows()).slice(0, 2)).toEqual([
    ['12q', '', '$12q', '', ''],
    ['', '', '', '', ''],
  ]);
  await reader.page.clock.runFor(9_300);
  expect(await rows()).toEqual(END);
  await reader.page.clock.resume();
});

it('stops when the reader comes to type, and is then a real field', async () => {
  await opens('no-preference');
  await reader.page.getByRole('group', { name: 'Shorthand' }).getByLabel('fieldwright').click();
  expect(await rows()).toEqual(END);
  await reader.presses('ControlOrMeta+a');
  await reader.strikes('45-⌫0\n');
  expect((await rows()).at(-1).slice(2)).toEqual(['$450.00', 'Stores 450', '']);
});

it('shows the whole replay on the first screen of a laptop', async () => {
  await reader.page.setViewportSize({ width: 1400, height: 800 });
  await opens('reduce');
  const { y, height } = await reader.page.locator('.replay').boundingBox();
  expect(y + height).toBeLessThan(800);
});
