/* global $, date, field, mount, time */
import { describe, expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

/** The focused input's text with its selection, as in `03/[09]/2027`. */
function selected() {
  const input = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
  const { value, selectionStart: from, selectionEnd: to } = input;
  return `${value.slice(0, from)}[${value.slice(from, to)}]${value.slice(to)}`;
}

/** `selectOnFocus`, `parts` and the boxes of a code. `npm test` runs these in Chromium, and the engine tests in all three. */
export function partCases(page) {
  const expectShown = (text) => expect.poll(() => page.run(selected)).toBe(text);
  async function expectKeys(...steps) {
    for (const [key, text] of steps) {
      await page.presses(key);
      await expectShown(text);
    }
  }

  describe('selectOnFocus', () => {
    const start = () => mount({ value: 1234 }, { selectOnFocus: true });

    it('selects all at the click that brings focus, and not at the next', async () => {
      await page.shows(inputForm(), start);
      await page.clicks('#field', 100);
      await expectShown('[1,234]');
      await page.types('56');
      await page.clicks('#field', 130);
      await expectShown('56[]');
    });

    it("selects all at a script's focus", async () => {
      await page.shows(inputForm(), start);
      await page.run(() => $('#field').focus());
      await expectShown('[1,234]');
    });
  });

  describe('parts', () => {
    // WebKit takes clicks at one spot for a double click, even in different tests.
    let clicks = 0;
    const clicksFirstPart = () => page.clicks('#field', clicks++ % 2 ? 3 : 10);
    const showsDate = (options) =>
      page.shows(
        inputForm(),
        (given) =>
          mount({ format: date({ locale: 'en-US', ...given }), value: '2027-03-09' }, { parts: true }),
        options,
      );

    it('selects a part by a click and by the arrows, to type over and to step', async () => {
      await showsDate({});
      await clicksFirstPart();
      await expectShown('[03]/09/2027');
      await expectKeys(
        ['ArrowLeft', '[03]/09/2027'],
        ['ArrowRight', '03/[09]/2027'],
        ['ArrowUp', '03/[10]/2027'],
        ['2', '03/2[]/2027'],
        ['ArrowRight', '03/2/[2027]'],
        ['ArrowRight', '03/2/2027[]'],
        ['ArrowLeft', '03/2/[2027]'],
      );
      await page.presses('Enter');
      expect(await page.sent()).toEqual(['n=2027-03-02']);
    });

    it('takes a key that follows the click at once', async () => {
      await showsDate({});
      // Timers wait behind keys on a busy page.
      await page.run(() => {
        const { setTimeout } = window;
        window.setTimeout = (work, wait) => setTimeout(work, wait ?? 1500);
        addEventListener('keydown', () => (window.setTimeout = setTimeout), { once: true });
      });
      await clicksFirstPart();
      await page.types('11');
      await page.presses('Tab');
      expect(await page.value()).toBe('2027-11-09');
    });

    it('completes a month from its first letters, and takes them back', async () => {
      await showsDate({ month: 'long' });
      await clicksFirstPart();
      await expectShown('[March] 9, 2027');
      await expectKeys(
        ['j', 'J[]anuary 9, 2027'],
        ['u', 'Ju[]ne 9, 2027'],
        ['k', 'Juk[] 9, 2027'],
        ['Backspace', 'Ju[]ne 9, 2027'],
        ['l', 'Jul[]y 9, 2027'],
      );
      await page.types(' 12');
      await page.presses('Enter');
      expect(await page.sent()).toEqual(['n=2027-07-12']);
    });

    it.each([
      [['4', 'ArrowRight', '1'], '2027-04-01'],
      [['ArrowRight', 'ArrowRight', ...'2028', 'ArrowLeft', ...'15'], '2028-03-15'],
      [[...'d15'], '2027-12-15'],
      [['Backspace', ...'012'], '2027-01-02'],
      [['ArrowRight', ...'152028'], '2028-03-15'],
    ])('goes from part to part beside a month in words: %j', async (keys, value) => {
      await showsDate({ month: 'long' });
      await clicksFirstPart();
      await page.presses(...keys, 'Enter');
      expect(await page.sent()).toEqual([`n=${value}`]);
    });

    it.each(['ju', 'ju 12'])('tells of the letters of "%s", which start two months', async (keys) => {
      await showsDate({ month: 'long' });
      await clicksFirstPart();
      await page.types(keys);
      await page.presses('Enter');
      expect([await page.sent(), await page.run(() => field.getSnapshot().adjusted.reason)]).toEqual([
        [],
        'ambiguous',
      ]);
    });

    it('selects the part that was clicked before an arrow that comes in the same task', async () => {
      await page.shows(inputForm(), () =>
        mount({ format: time({ locale: 'en-US' }), value: '09:30' }, { parts: true }),
      );
      const selected = await page.run(() => {
        const input = $('#field');
        input.focus();
        input.setSelectionRange(0, 0);
        for (const type of ['mousedown', 'mouseup'])
          input.dispatchEvent(new MouseEvent(type, { bubbles: true }));
        input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
        return input.value.slice(input.selectionStart, input.selectionEnd);
      });
      expect(selected).toBe('30');
    });

    it('reaches AM and PM', async () => {
      await page.shows(inputForm(), () =>
        mount({ format: time({ locale: 'en-US' }), value: '09:30' }, { parts: true }),
      );
      await clicksFirstPart();
      await page.presses('ArrowRight', 'ArrowRight', 'p', 'Enter');
      expect(await page.sent()).toEqual(['n=21%3A30']);
    });
  });

  describe.each(['', '<input>'])("a code's boxes %s", (child) => {
    const boxes = () =>
      [...$('#field').shadowRoot.querySelectorAll('[part=code]:not([hidden]) > *')]
        .map(({ dataset, part }) => (part.contains('active') ? `[${dataset.digit}]` : dataset.digit || '_'))
        .join('');
    const expectBoxes = (text) => expect.poll(() => page.run(boxes)).toBe(text);
    const code = formWith(
      `<fieldwright-input id="field" name="n" format="oneTimeCode" length="4">${child}</fieldwright-input>`,
    );

    it('fill as keys come, commit when full, and are chosen by a click or an arrow', async () => {
      await page.shows(code);
      await page.clicks('#field', 100);
      await page.types('12');
      await expectBoxes('12[]_');
      await page.clicks('#field', 140);
      await page.types('34');
      expect(await page.run(() => $('#field').value)).toBe('1234');
      await page.clicks('#field', 55);
      await expectBoxes('1[2]34');
      await page.types('9');
      await expectBoxes('19[3]4');
      await page.presses('ArrowRight');
      await expectBoxes('193[4]');
      await page.presses('7', 'Enter');
      expect(await page.sent()).toEqual(['n=1937']);
    });

    it('keep half a code on leaving, and commit one that is typed over it once', async () => {
      await page.shows(code, () => {
        window.codes = [];
        $('#field').addEventListener('change', ({ currentTarget }) => window.codes.push(currentTarget.value));
      });
      await page.clicks('#field', 100);
      await page.types('134');
      await page.presses('Tab');
      await expectBoxes('134_');
      await page.clicks('#field', 55);
      await page.types('234');
      await page.clicks('#field', 10);
      await page.types('9274');
      expect(await page.run(() => window.codes)).toEqual(['1234', '9274']);
    });

    it('give way to a text that is no code', async () => {
      await page.shows(code);
      await page.clicks('#field');
      await page.run(() => $('#field').field.insert('Code 1111 or 2222', 'paste'));
      await expectBoxes('');
      await expectShown('Code 1111 or 2222[]');
    });
  });
}
