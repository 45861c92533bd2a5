/* global $, field, mask, mount, number, text, time */
import { describe, expect, it } from 'vitest';
import { inputForm } from './page.js';

/** Mending with real keys, where the browser's own events are not the usual ones. */
export function mendingCases(page) {
  const opens = async (setUp) => {
    await page.shows(inputForm(), setUp);
    await page.run(() => $('#field').focus());
  };
  const dollars = () => mount({ format: number({ locale: 'en-US', style: 'currency', currency: 'USD' }) });
  const message = () => page.run(() => field.getSnapshot().message);
  const submits = async () => (await page.presses('Enter'), page.sent());

  describe('Backspace', () => {
    it('takes back refused keys in an empty input', async () => {
      await opens(dollars);
      await page.types('qw');
      await page.presses('Backspace');
      expect(await message()).toContain('“q”');
      await page.presses('Backspace');
      expect(await message()).toBe('');
      await page.types('5');
      expect(await submits()).toEqual(['n=5']);
    });

    it('takes back a refused key at the start of a text', async () => {
      await opens(() => mount({ value: 23 }));
      await page.presses('Home', 'q', 'Backspace', '1');
      expect(await submits()).toEqual(['n=123']);
    });

    it('takes back a change of sign that left the caret at the start', async () => {
      await opens(() => mount({ value: -23 }));
      await page.presses('Home', '-', 'Backspace');
      expect(await page.text()).toBe('-23');
    });

    it('tells the page nothing when the text ends up unchanged', async () => {
      await opens(dollars);
      await page.types('12q');
      await page.run(() =>
        $('#field').addEventListener('input', ({ target }) => window.sent.push(target.value)),
      );
      await page.presses('Backspace');
      expect([await page.text(), await page.sent()]).toEqual(['$12', []]);
      await page.types('3');
      expect(await submits()).toEqual(['$123', '$123.00', 'n=123']);
    });

    it('takes back one key for each repeat while it is held, and then deletes', async () => {
      await opens(() => mount({ value: 789 }));
      await page.presses('End');
      await page.types('1qq-2');
      await page.holds('Backspace', 6);
      expect(await page.text()).toBe('78');
      await page.holds('Backspace', 6);
      await page.types('4');
      expect(await submits()).toEqual(['n=4']);
    });

    it('with Ctrl gives up all the refused keys of an empty input', async () => {
      await opens(dollars);
      await page.types('abc');
      await page.presses('Control+Backspace', '7');
      expect(await submits()).toEqual(['n=7']);
    });

    it('deletes what is on show after a click', async () => {
      await opens(dollars);
      await page.types('12q');
      await page.run(() => void ($('#field').style.textAlign = 'right'));
      await page.clicks('#field');
      await page.presses('End', 'Backspace');
      expect(await page.text()).toBe('$1');
    });
  });

  it('selecting all again ends a run', async () => {
    await opens(() => mount({ format: text({ pattern: '[a-f]{2,6}' }), value: 'abc', allowInvalid: false }));
    await page.presses('Control+a', 'd', 'Control+a', 'd');
    expect(await page.text()).toBe('abc');
  });

  it('shows a gap while a part of a mask is replaced, and refuses no key', async () => {
    await opens(() => mount({ format: mask('UUU-####'), value: 'ABC1234' }));
    await page.presses('Home', 'Delete', 'Delete', 'Delete', 'x');
    expect([await page.text(), await message()]).toEqual(['X-1234', '']);
    await page.types('yz');
    expect(await submits()).toEqual(['n=XYZ1234']);
  });

  it('refuses an arrow key in a half-typed time', async () => {
    await opens(() => mount({ format: time({ locale: 'en-GB' }) }));
    await page.presses('1', '4', 'ArrowUp');
    expect([await page.text(), await message()]).toEqual(['14', 'Finish the entry, as in 13:45.']);
    await page.types('30');
    expect(await submits()).toEqual(['n=14%3A30']);
  });
}
