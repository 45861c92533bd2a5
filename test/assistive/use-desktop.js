/* global rig */
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { openAccount } from './desktop/account.js';
import { BROWSERS } from './desktop/browsers.js';
import { startDisplay } from './desktop/display.js';
import { startIbus } from './desktop/ibus.js';
import { openChannel } from './page/channel.js';
import { createKeyboard } from './page/keyboard.js';
import { createPage } from './page/page.js';
import { createListener } from './speech/listener.js';
import { startOrca } from './speech/start-orca.js';

/** With `FIELDWRIGHT_TRACE=1`, every test prints its steps, what Orca said after each, and the page's events. */
const IS_TRACING = Boolean(process.env.FIELDWRIGHT_TRACE);

/**
 * Gives the tests of a `describe` a desktop with one browser, as `{ page, orca, useKeyboard }`. `orca` needs the option
 * `screenReader`, and `useKeyboard` needs `inputMethods`. Without `formHistory` the browser does not offer one case's
 * entries in the next, where its list would take the arrow keys.
 */
export function useDesktop(
  browser,
  { screenReader = false, inputMethods = false, formHistory = false } = {},
) {
  const [page, orca, trace] = [{}, {}, []];
  let account, channel, keyboard, changeKeyboard;

  beforeAll(async () => {
    account = openAccount();
    [channel] = await Promise.all([openChannel(), startDisplay(account, { keysRepeat: !inputMethods })]);
    keyboard = createKeyboard(account, channel, { inputMethods });
    const onStep = (step) => trace.push(step);
    Object.assign(page, createPage(account, channel, keyboard, { onStep, onShown: () => orca.heard?.() }));

    if (inputMethods) changeKeyboard = await startIbus(account, page, keyboard);
    if (screenReader)
      Object.assign(
        orca,
        createListener(await startOrca(account), page, (said) => trace.push(`    ${said}`)),
      );
    else account.env.NO_AT_BRIDGE = '1';

    await BROWSERS[browser](account, channel.url, { screenReader, formHistory }).ready(channel.connected);
    await page.enter();
  });

  afterAll(async () => {
    await account?.close();
    channel?.close();
  });

  beforeEach(() => {
    trace.length = 0;
    keyboard.wasLate = false;
  });

  afterEach(async ({ task }) => {
    if (IS_TRACING) await orca.heard?.();
    const { events, problems } = await page.evaluate(() => ({
      events: rig.events,
      problems: rig.problems.splice(0),
    }));
    if (IS_TRACING || task.result.state === 'fail')
      console.log([...trace, `Events: ${events.join(', ')}`].join('\n'));
    expect(problems).toEqual([]);
    if (screenReader && keyboard.wasLate && task.result.state === 'fail')
      throw new Error('The desktop stalled during a key, so Orca may have cut itself off.');
  });

  /** Sets the keyboard for the tests of the `describe` that calls it: Mozc, Pinyin, Hangul, German or French. */
  const useKeyboard = (name) => beforeAll(() => changeKeyboard(name));

  return { page, orca, useKeyboard };
}
