import { expect, it } from 'vitest';
import { findExamples } from '../../site/examples/find.js';
import { CASES } from './example-cases.js';
import { AS_A_PART, useReader } from './reader.js';

const reader = useReader();
const ids = findExamples().map(({ id }) => id);

it('has a case for each example, and no other', () => {
  expect(Object.keys(CASES).sort()).toEqual(ids.toSorted());
});

it.each(ids)('%s does what its page says', async (id) => {
  const { page } = reader;
  await page.setViewportSize({ width: 364, height: 900 });
  await page.emulateMedia({ colorScheme: 'light' });
  await reader.opensExample(id);
  for (const step of CASES[id].flat()) await step(reader);

  await page.waitForFunction(
    () => !document.getAnimations().some(({ playState }) => playState === 'running'),
  );
  expect(await reader.violations(AS_A_PART)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await reader.violations({ runOnly: ['color-contrast'] })).toEqual([]);
  expect(await reader.overflows()).toBe(false);

  if (await page.isHidden('#inspector')) await page.locator('#bar button').press('Enter');
  await page.locator('#inspector .panel').waitFor();
  if (await page.$('#example [data-state]')) await page.locator('#inspector .entries li').first().waitFor();
});
