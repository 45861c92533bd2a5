/* global $, mount */
import { describe, expect, test } from 'vitest';
import { form } from './page/page.js';
import { saying } from './speech/listener.js';
import { useDesktop } from './use-desktop.js';

describe.each(['Chromium', 'Firefox'])('Orca in %s', { tags: 'ci' }, (browser) => {
  const { page, orca } = useDesktop(browser, { screenReader: true });

  test("speaks a native input's label and description", async () => {
    await page.show(form('<input id="field" aria-describedby="hint"> <span id="hint">In dollars</span>'));
    await page.press('Tab');
    const heard = await orca.heard();
    expect(saying(heard, 'Amount')).toHaveLength(1);
    expect(saying(heard, 'In dollars')).toHaveLength(1);
  });

  // The barrier must not be the cause of what a test finds.
  test('finishes a native live message before the barrier, and is cut off by a key', async () => {
    const news =
      'The price of this order has changed, so please look at the total again before you pay for it';
    const announce = (text) => void ($('#news').textContent = text);
    await page.show('<p id="news" aria-live="polite"></p>');
    await page.evaluate(announce, news);
    expect(await orca.heard()).toEqual([{ text: news, cutOff: false }]);

    await page.evaluate(announce, `Second notice. ${news}`);
    await orca.untilBegun('Second notice');
    await page.type('a');
    expect(await orca.heard()).toContainEqual({ text: `Second notice. ${news}`, cutOff: true });
  });

  test('speaks the reason for a refused key', async () => {
    await page.show(form('<input id="field"> <span id="message"></span>'), () =>
      mount({}, { message: $('#message') }),
    );
    await page.press('Tab');
    await page.type('5k');
    const { message } = await page.state();
    expect(message).not.toBe('');
    expect(saying(await orca.heard(message), message)).not.toEqual([]);
  });
});
