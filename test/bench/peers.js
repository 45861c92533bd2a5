import { readFileSync } from 'node:fs';
import { TASKS } from './contestants.js';
import { gzipSize, inFreshPage, median, printTable, scriptOf } from './measure.js';

const WARM_UP = 2;
const CYCLES = 20;
const SETTLE = 40;

async function focusNewInput(page) {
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

async function mounting({ page, heap }, { keys, text }, count) {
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

const scriptsOf = async ({ contestants }, only) =>
  Promise.all(
    Object.entries(contestants)
      .filter(([name]) => !only || only.includes(name))
      .map(async ([name, module]) => ({ name, module, script: await scriptOf(module) })),
  );

export async function comparePeers(browser, server, { rounds, only }) {
  for (const [title, task] of Object.entries(TASKS)) {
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

/** Pastes each awkward text, leaves the field, and sees whether it ends on a number other than the one meant. */
export async function comparePastes(browser, server) {
  const pastes = JSON.parse(
    readFileSync(new URL('../fixtures/awkward-pastes.json', import.meta.url), 'utf8'),
  );
  const rows = [];
  for (const { name, script } of await scriptsOf(TASKS.number)) {
    const counts = { right: 0, declined: 0, wrong: 0 };
    await inFreshPage(browser, server, script, async ({ page }) => {
      for (const [text, meant] of pastes) {
        await focusNewInput(page);
        await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
        await page.keyboard.press('ControlOrMeta+v');
        await page.waitForTimeout(30);
        await page.focus('button');
        await page.waitForTimeout(30);
        const shown = (await page.inputValue('input')).replaceAll(',', '').replace('\u2212', '-');
        const ended = /^-?[\d.]+$/.test(shown) ? Number(shown) : null;
        const verbatim = ended !== null && shown === text;
        counts[ended === meant || verbatim ? 'right' : ended === null ? 'declined' : 'wrong']++;
      }
    });
    rows.push([name, ...Object.values(counts)]);
  }
  printTable(
    `${pastes.length} awkward pastes`,
    ['', 'right', 'declined a readable one', 'wrong number'],
    rows,
  );
}
