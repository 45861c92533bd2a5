/* global $, field, mask, mount, number */
import { expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

/** Copying, pasting and held keys. `npm test` runs these in Chromium, and the engine tests in all three. */
export function clipboardCases(page) {
  const withSheet = formWith('<input id="field" name="n"><textarea id="sheet"></textarea>');
  async function moves(shortcut, from, to) {
    await page.run((selector) => $(selector).focus(), from);
    await page.presses('Control+a', shortcut);
    await page.run((selector) => $(selector).focus(), to);
    await page.presses('Control+a', 'Control+v');
  }

  it.each([
    ['fr-FR', '-1 234,5'],
    ['sv-SE', '-1 234,5'],
    ['he-IL', '-1,234.5'],
  ])(
    'copies and cuts a number in %s as a spreadsheet reads one, and takes it back',
    async (locale, plain) => {
      await page.shows(
        withSheet,
        (tag) => mount({ format: number({ locale: tag }), value: -1234.5 }),
        locale,
      );
      for (const [shortcut, left] of [
        ['Control+c', -1234.5],
        ['Control+x', null],
      ]) {
        await moves(shortcut, '#field', '#sheet');
        expect([await page.run(() => $('#sheet').value), await page.value()]).toEqual([plain, left]);
      }
      await moves('Control+c', '#sheet', '#field');
      await page.presses('Enter');
      expect(await page.sent()).toEqual(['n=-1234.5']);
    },
  );

  it.each([true, false])('takes two pasted cells for no time (live: %s)', async (live) => {
    await page.shows(
      withSheet,
      (given) => {
        mount({ format: window.time({ locale: 'en-GB', live: given }), policy: 'COMMIT' });
        $('#sheet').value = '9\n10\n';
      },
      live,
    );
    await moves('Control+c', '#sheet', '#field');
    await page.presses('Enter');
    expect([await page.sent(), await page.run(() => field.getSnapshot().message)]).toEqual([
      [],
      'This is more than one value. Enter only one.',
    ]);
  });

  it('deletes at the first Backspace after a key was held in a full mask', async ({ skip }) => {
    await page.shows(inputForm(), () => {
      mount({ format: mask('##-##') });
      $('#field').addEventListener('keydown', ({ repeat }) => (window.repeats = repeat));
      $('#field').focus();
    });
    await page.holds('7', 12);
    skip(!(await page.run(() => window.repeats)), 'This driver cannot hold a key.');
    await page.presses('Backspace');
    expect(await page.text()).toBe('77-7');
  });
}
