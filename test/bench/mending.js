import { seeded } from '../seeded.js';
import { TASKS } from './contestants.js';
import { inFreshPage, printTable } from './measure.js';
import { focusNewInput, scriptsOf } from './peers.js';

const ENTRIES = 100;
const PLAIN = 'export const mount = () => {};';

/** The keys around each one, on the main keyboard and on the numeric keypad. */
const NEIGHBOURS = {
  ...{ 1: '2q40', 2: '13qw5', 3: '24we6.', 4: '35er17', 5: '46rt28', 6: '57ty+9' },
  ...{ 7: '68yu4', 8: '79ui/5', 9: '80io*-', 0: '9-op.1', '.': ',/l03' },
};

const digits = (random, count) => Array.from({ length: count }, () => random(10)).join('');
const CLEAN = {
  number: (random) =>
    `${1 + random(9)}${digits(random, random(5))}${random(2) ? `.${digits(random, 1)}${1 + random(9)}` : ''}`,
  mask: (random) => `${2 + random(8)}${digits(random, 9)}`,
};

/** A neighbouring or a doubled key, up to two keys more, and as many Backspaces. */
function withSlip(clean, random) {
  const at = random(clean.length);
  const near = NEIGHBOURS[clean[at]];
  const [before, slip] = random(3) ? [at, near[random(near.length)]] : [at + 1, clean[at]];
  const wrong = [slip, ...clean.slice(at + 1, at + 1 + random(3))];
  return [...clean.slice(0, before), ...wrong, ...wrong.map(() => 'Backspace'), ...clean.slice(before)];
}

async function resultOf(page, clean, keys) {
  await focusNewInput(page);
  // Some contestants move the caret in a later frame.
  for (const key of keys) await page.keyboard.press(key, { delay: 20 });
  await page.focus('button');
  await page.waitForTimeout(50);
  const shown = (await page.inputValue('input')).replace(/[(),_ ]|(?<=.)-/g, '');
  if (await page.evaluate(() => document.body.innerText.replace('Other', '').trim())) return 'told';
  return shown && Number(shown) === Number(clean) ? 'right' : 'wrong';
}

/** Types entries with a slip that is taken back by reflex, and sees whether they end as the clean entry would. */
export async function compareMending(browser, server, { only }) {
  for (const title of ['number', 'mask']) {
    const task = TASKS[title];
    const random = seeded(1);
    const entries = Array.from({ length: ENTRIES }, () => CLEAN[title](random)).map((clean) => [
      clean,
      withSlip(clean, random),
    ]);
    const rows = [];
    for (const { name, script } of await scriptsOf(
      { contestants: { 'plain input': PLAIN, ...task.contestants } },
      only,
    )) {
      const counts = { right: 0, told: 0, wrong: 0 };
      await inFreshPage(browser, server, script, async ({ page }) => {
        for (const entry of entries) counts[await resultOf(page, ...entry)]++;
      });
      rows.push([name, ...Object.values(counts)]);
    }
    printTable(
      `${title}: ${ENTRIES} mended slips`,
      ['', 'right', 'with a message', 'wrong or unfinished, unsaid'],
      rows,
    );
  }
}
