import { gzipSync } from 'node:zlib';
import { bundle } from '../browser/serve.js';

const PRODUCTION = { minify: true, define: { 'process.env.NODE_ENV': '"production"' } };

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** The bytes that a module and all that it imports come to, minified and gzipped. */
export async function gzipSize(module, options) {
  return gzipSync(await bundle(module, { ...PRODUCTION, format: 'esm', ...options }), { level: 9 }).length;
}

/** A script that puts a module's exports on `window.contestant`. */
export const scriptOf = (module, options) =>
  bundle(module, { ...PRODUCTION, globalName: 'contestant', ...options });

/** Runs a measurement in a page of its own, which has loaded the script. */
export async function inFreshPage(browser, server, script, measure) {
  const context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
  try {
    const page = await context.newPage();
    await page.goto(server.urlFor(''));
    if (script) await page.addScriptTag({ content: script });
    const devTools = await context.newCDPSession(page);
    await devTools.send('Performance.enable');
    const metric = async (wanted) =>
      (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
    async function heap() {
      for (let round = 0; round < 2; round++) await devTools.send('HeapProfiler.collectGarbage');
      return (await devTools.send('Runtime.getHeapUsage')).usedSize;
    }
    /** Milliseconds of script that the page runs during an action. */
    async function scriptTime(act) {
      const before = await metric('ScriptDuration');
      await act();
      return ((await metric('ScriptDuration')) - before) * 1000;
    }
    /** Microseconds of script for each of the keys, pressed for real. */
    async function perKey(keys) {
      const time = await scriptTime(async () => {
        for (const key of keys) await page.keyboard.press(key);
      });
      return (time * 1000) / keys.length;
    }
    const slowDown = (rate) => devTools.send('Emulation.setCPUThrottlingRate', { rate });
    return await measure({ page, heap, scriptTime, perKey, slowDown });
  } finally {
    await context.close();
  }
}

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n${title}\n\n${[header, header.map(() => '---'), ...rows].map(line).join('\n')}`);
}
