import { describe, expect, test } from 'vitest';
import { HOSTS } from './page/fields.js';
import { useDesktop } from './use-desktop.js';

const NUMBER = ['number', { locale: 'en-US' }];

// A driver hands a key to the page in one piece. From X, its events come one by one, timers can run between them, and a
// held key repeats with no release.
describe.each(['Chromium', 'Firefox', 'WebKit'])('Keys from X in %s', (browser) => {
  const { page } = useDesktop(browser);

  describe.each(HOSTS)('in %s', (host, show) => {
    // An attached input leaves Enter's submit to the browser, and the element does that itself.
    const CI = { tags: host === 'the element' ? ['ci'] : [] };

    test('60 Enters submit 60 times', CI, async () => {
      await show(page, NUMBER, 5);
      await page.press('Tab', ...Array(60).fill('Enter'));
      const sent = await page.sent();
      expect(sent.length).toBe(60);
      expect(sent).toEqual(Array(60).fill({ entry: '5' }));
    });

    test('a held Backspace takes back a slip and goes on to empty the field', async () => {
      await show(page, NUMBER);
      await page.press('Tab');
      await page.type('12q');
      await page.hold('Backspace', 5);
      expect(await page.state()).toEqual({ text: '', value: null, message: '' });
      await page.type('34');
      await page.press('Enter');
      expect(await page.sent()).toEqual([{ entry: '34' }]);
    });

    // How often X repeats before the release is not ours to choose, so the page's count says what should be left.
    test('a held Backspace takes back the slip, and one digit for each repeat', CI, async () => {
      const digits = '123456789012345';
      await show(page, NUMBER);
      await page.press('Tab');
      await page.type(`${digits}q`);
      const repeats = await page.hold('Backspace', 2);
      await page.press('Enter');
      expect(await page.sent()).toEqual([{ entry: digits.slice(0, -repeats) }]);
    });
  });
});
