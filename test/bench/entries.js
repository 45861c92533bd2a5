import { readFileSync } from 'node:fs';
import { TASKS } from './contestants.js';
import { inFreshPage, printTable } from './measure.js';
import { focusNewInput, scriptsOf } from './peers.js';

const WAYS = {
  pastes: async (page, text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press('ControlOrMeta+v');
  },
  keys: (page, text) => page.keyboard.type(text, { delay: 20 }),
};

async function resultOf(page, enter, text, meant) {
  await focusNewInput(page);
  await enter(page, text);
  await page.waitForTimeout(30);
  await page.focus('button');
  await page.waitForTimeout(100);
  const shown = (await page.inputValue('input')).replaceAll(',', '').replace('\u2212', '-');
  const ended = /^-?[\d.]+$/.test(shown) ? Number(shown) : null;
  if (ended === meant || (ended !== null && shown === text)) return 'right';
  if (ended === null) return 'declined';
  // Any words on the page besides the button's count as saying so, whoever put them there.
  const said = await page.evaluate(() => document.body.innerText.replace('Other', '').trim());
  return said ? 'told' : 'wrong';
}

/** Enters each awkward text, leaves the field, and sees whether it ends on a number other than the one meant. */
export async function compareEntries(browser, server, { only }) {
  for (const [way, enter] of Object.entries(WAYS)) {
    const texts = JSON.parse(
      readFileSync(new URL(`../fixtures/awkward-${way}.json`, import.meta.url), 'utf8'),
    );
    const rows = [];
    for (const { name, script } of await scriptsOf(TASKS.number, only)) {
      const counts = { right: 0, declined: 0, told: 0, wrong: 0 };
      await inFreshPage(browser, server, script, async ({ page }) => {
        for (const [text, meant] of texts) counts[await resultOf(page, enter, text, meant)]++;
      });
      rows.push([name, ...Object.values(counts)]);
    }
    const header = [
      '',
      'right',
      'declined a readable one',
      'another number, and says so',
      'wrong number, unsaid',
    ];
    printTable(`${texts.length} awkward entries, as ${way}`, header, rows);
  }
}
