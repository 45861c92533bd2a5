import { resolve } from 'node:path';
import { entries, root } from '../../scripts/entries.js';
import { coldStart, firstKey } from './cold-start.js';
import { TASKS } from './contestants.js';
import { inFreshPage, printTable, scriptOf } from './measure.js';
import { focusNewInput, mounting } from './peers.js';

// This checkout against another. The machine's speed drifts by far more than a tuning gains, so the two take turns in
// short blocks, and each block is compared only with its partner. Against itself, a checkout shows the noise that is left.

/** Has a bundle take the library from another checkout. */
const fromCheckout = (folder) => ({
  plugins: [
    {
      name: 'base',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^fieldwright/ }, ({ path }) => ({
          path: resolve(folder, entries[path].slice(root.length)),
        })),
    },
  ],
});

/** Measures both `count` times, with each going first in turn. Gives the logarithms of ours over the base's. */
async function inTurns(count, measure) {
  const ratios = [];
  for (let pair = 0; pair < count; pair++) {
    const times = [];
    for (const side of pair % 2 ? [1, 0] : [0, 1]) times[side] = await measure(side);
    ratios.push(Math.log(times[0] / times[1]));
  }
  return ratios;
}

const mean = (numbers) => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

/** The mean of all but the tenth at either end, which a pause of the machine's would sway, and its 95% interval. */
function summary(ratios) {
  const sorted = ratios.toSorted((a, b) => a - b);
  const cut = Math.floor(sorted.length / 10);
  const clamped = sorted.map((each) => Math.min(Math.max(each, sorted[cut]), sorted.at(-1 - cut)));
  const middle = mean(sorted.slice(cut, sorted.length - cut));
  const spread = Math.sqrt(mean(clamped.map((each) => (each - mean(clamped)) ** 2)));
  const margin = (2 * spread) / (0.8 * Math.sqrt(sorted.length - 1));
  const [ratio, low, high] = [middle, middle - margin, middle + margin].map((each) =>
    Math.exp(each).toFixed(3),
  );
  return [ratio, `${low} to ${high}`, sorted.length];
}

/** Ten keys, five Backspaces and emptying, in two pages that stay open. New pages follow, since each has its own luck. */
async function keys(browser, server, scripts, task, rounds) {
  const cycle = [...task.keys, ...Array(task.keys.length / 2).fill('Backspace')];
  async function block({ page, perKey }) {
    const time = await perKey(cycle);
    for (const key of ['ControlOrMeta+a', 'Backspace']) await page.keyboard.press(key);
    return time;
  }
  const ratios = [];
  for (let round = 0; round < rounds; round++)
    await inFreshPage(browser, server, scripts[0], (ours) =>
      inFreshPage(browser, server, scripts[1], async (base) => {
        for (const tools of [ours, base]) await focusNewInput(tools.page);
        await inTurns(2, (side) => block([ours, base][side]));
        ratios.push(...(await inTurns(20, (side) => block([ours, base][side]))));
      }),
    );
  return ratios;
}

const MEASURES = {
  key: keys,
  mount: (browser, server, scripts, task, rounds) =>
    inTurns(6 * rounds, (side) =>
      inFreshPage(browser, server, scripts[side], async (tools) => (await mounting(tools, task, 1000)).time),
    ),
  cold: (browser, server, scripts, task, rounds) =>
    inTurns(8 * rounds, (side) => coldStart(browser, server, scripts[side], task)),
  first: (browser, server, scripts, task, rounds) =>
    inTurns(2 * rounds, (side) => firstKey(browser, server, scripts[side], task)),
};

/** `only` names tasks and measures here, as in `number,key`. */
export async function compareBuilds(browser, server, { rounds, only, base }) {
  if (!base) throw new Error('Give the other checkout, with its packages installed, as --base <folder>.');
  const chosen = (all) => {
    const named = Object.entries(all).filter(([name]) => only?.includes(name));
    return named.length ? named : Object.entries(all);
  };
  const rows = [];
  for (const [title, task] of chosen(TASKS)) {
    const module = task.contestants.fieldwright;
    const scripts = [await scriptOf(module), await scriptOf(module, fromCheckout(base))];
    for (const [name, measure] of chosen(MEASURES))
      rows.push([title, name, ...summary(await measure(browser, server, scripts, task, rounds))]);
  }
  printTable(`This checkout's time over that of ${base}`, ['', '', 'ratio', '95% interval', 'pairs'], rows);
}
