import { TASKS } from './contestants.js';
import { gzipSize, inFreshPage, median, printTable, scriptOf } from './measure.js';

const WARM_UP = 2;
const CYCLES = 20;
const SETTLE = 40;

export async function focusNewInput(page) {
  await page.evaluate(() => {
    document.body.innerHTML = '<input><button>Other</button>';
    window.contestant.mount(document.querySelector('input'), '');
  });
  await page.focus('input');
}

/** Types the keys and deletes half of them, over and over, and checks the text at the end. */
async function keystroke({ page, perKey }, { keys, text }) {
  await focusNewInput(page);
  const cycle = [...keys, ...Array(keys.length / 2).fill('Backspace')];
  let time = 0;
  for (let count = -WARM_UP; count < CYCLES; count++) {
    const taken = await perKey(cycle);
    if (count >= 0) time += taken / CYCLES;
    // Some contestants move the caret in a later frame, which would undo the selection.
    await page.waitForTimeout(SETTLE);
    for (const key of ['ControlOrMeta+a', 'Backspace']) await page.keyboard.press(key, { delay: SETTLE });
  }
  await page.keyboard.type(keys, { delay: SETTLE });
  await page.focus('button');
  await page.waitForTimeout(50);
  const seen = await page.inputValue('input');
  if (seen !== text) throw new Error(`Expected ${text} after typing, got ${seen}.`);
  return time;
}

export async function mounting({ page, heap }, { keys, text }, count) {
  await page.evaluate((length) => {
    document.body.innerHTML = `<div hidden>${'<input>'.repeat(length)}</div>`;
    window.inputs = [...document.querySelectorAll('input')];
  }, count);
  const before = await heap();
  const time = await page.evaluate(async (value) => {
    const start = performance.now();
    window.mounted = window.inputs.map((input) => window.contestant.mount(input, value));
    await null;
    return performance.now() - start;
  }, keys);
  await page.waitForTimeout(50);
  const seen = await page.evaluate(() =>
    Reflect.get(HTMLInputElement.prototype, 'value', window.inputs.at(-1)),
  );
  if (seen !== text) throw new Error(`Expected ${text} after mounting, got ${seen}.`);
  return { time, heap: ((await heap()) - before) / count };
}

export const scriptsOf = async ({ contestants }, only) =>
  Promise.all(
    Object.entries(contestants)
      .filter(([name]) => !only || only.includes(name))
      .map(async ([name, module]) => ({ name, module, script: await scriptOf(module) })),
  );

export async function comparePeers(browser, server, { rounds, only }) {
  for (const title of ['number', 'mask']) {
    const task = TASKS[title];
    const entrants = await scriptsOf(task, only);
    const results = new Map(entrants.map(({ name }) => [name, []]));
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another contestant, so that none always runs on a cold or a hot machine.
      for (const index of entrants.keys()) {
        const { name, script } = entrants[(index + round) % entrants.length];
        const run = (measure, ...rest) =>
          inFreshPage(browser, server, script, (tools) => measure(tools, task, ...rest)).catch((cause) => {
            throw new Error(`${name} failed on ${title}.`, { cause });
          });
        const key = await run(keystroke);
        const empty = await run((tools) => mounting(tools, { keys: '', text: '' }, 1000));
        const [few, many] = [await run(mounting, 1000), await run(mounting, 10_000)];
        results.get(name).push([key, empty.time, few.time, many.time, few.heap / 1000, many.heap / 1000]);
      }
    }
    const rows = [];
    for (const { name, module } of entrants) {
      const figures = [0, 0, 0, 0, 1, 1].map((digits, column) =>
        median(results.get(name).map((row) => row[column])).toFixed(digits),
      );
      rows.push([name, ...figures, ((await gzipSize(module)) / 1000).toFixed(1)]);
    }
    const header = [
      '',
      'key, µs',
      'mount 1,000 empty, ms',
      '1,000 filled',
      '10,000 filled',
      'heap a field of 1,000, kB',
      'of 10,000, kB',
      'gzip, kB',
    ];
    printTable(`${title}: medians of ${rounds} rounds`, header, rows);
  }
}
