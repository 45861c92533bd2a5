import { TASKS } from './contestants.js';
import { inFreshPage, median, printTable } from './measure.js';
import { scriptsOf } from './peers.js';

/** Milliseconds to run a bundle, mount one field, focus it and take its first key, in a process that has done none of it. */
export const coldStart = (browser, server, script, { keys }) =>
  inFreshPage(browser, server, '', async ({ page, perKey }) => {
    const start = await page.evaluate((code) => {
      document.body.innerHTML = '<input>';
      const input = document.querySelector('input');
      // Laying the page out is no contestant's work.
      input.getBoundingClientRect();
      const began = performance.now();
      (0, eval)(code);
      window.contestant.mount(input, '');
      input.focus();
      return performance.now() - began;
    }, script);
    const key = await perKey([keys[0]]);
    if (!(await page.inputValue('input')).includes(keys[0])) throw new Error('The first key was lost.');
    return start + key / 1000;
  });

const IDLE = 1000;

/** Milliseconds of script for a click into a field and its first key, in a page that has been idle since it was mounted. */
export const firstKey = (browser, server, script, { keys }) =>
  inFreshPage(browser, server, script, async ({ page, scriptTime }) => {
    const { x, y } = await page.evaluate(() => {
      document.body.innerHTML = '<input>';
      const input = document.querySelector('input');
      window.contestant.mount(input, '');
      return input.getBoundingClientRect().toJSON();
    });
    await page.waitForTimeout(IDLE);
    // A locator would run a script of its own in the page.
    const time = await scriptTime(async () => {
      await page.mouse.click(x + 20, y + 8);
      await page.keyboard.press(keys[0]);
      await page.waitForTimeout(50);
    });
    if (!(await page.inputValue('input')).includes(keys[0])) throw new Error('The first key was lost.');
    return time;
  });

/** Runs a measurement for each contestant of each task in turn, and prints their medians. */
const comparing =
  (heading, measure) =>
  async (browser, server, { rounds, only }) => {
    const rows = [];
    for (const [title, task] of Object.entries(TASKS)) {
      const entrants = await scriptsOf(task, only ?? ['fieldwright', 'IMask', 'Maskito']);
      const times = entrants.map(() => []);
      // One start is short, so it takes more of them to steady a median.
      for (let round = 0; round < 3 * rounds; round++)
        for (const [index, { script }] of entrants.entries())
          times[index].push(await measure(browser, server, script, task));
      rows.push(...entrants.map(({ name }, index) => [title, name, median(times[index]).toFixed(1)]));
    }
    printTable(`${heading}: medians of ${3 * rounds} pages`, ['', '', 'ms'], rows);
  };

export const compareColdStarts = comparing('Cold start', coldStart);
export const compareFirstKeys = comparing('The first click and key', firstKey);
