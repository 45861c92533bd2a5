/* global $, date, field, mask, mount, number */
import { describe, expect, it } from 'vitest';
import { formWith, inputForm } from './page.js';

const stray = (key) => `Remove or replace the stray character “${key}”.`;

/** The focused input's text with its caret. */
function withCaret() {
  const { value, selectionEnd } = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
  return `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;
}

/** `keepTyped` with real keys. `npm test` runs these in Chromium, and the engine tests in all three. */
export function keepTypedCases(page) {
  const FORMATS = {
    dollars: [['number', { locale: 'en-US', style: 'currency', currency: 'USD' }], 19.9],
    euros: [['number', { locale: 'de-DE', style: 'currency', currency: 'EUR' }], 19.9],
    till: [['number', { locale: 'en-US', style: 'currency', currency: 'USD', entry: 'register' }], 1234.5],
    date: [['date', { locale: 'en-US' }], '2026-03-09'],
    phone: [['mask', '(###) ###-####'], '3035550100'],
    card: [['card'], '5555555555554444'],
  };
  async function opens(name, isStored) {
    const [recipe, stored] = FORMATS[name];
    await page.shows(
      formWith('<input id="field" name="n"><p id="message"></p>'),
      ([maker, ...args], value) => {
        mount({ format: window[maker](...args), value, keepTyped: true }, { message: $('#message') });
        $('#field').focus();
      },
      recipe,
      isStored ? stored : null,
    );
  }
  const sees = async () => [await page.run(withCaret), await page.run(() => $('#message').textContent)];
  const submits = async () => (await page.presses('Enter'), page.sent());

  describe.each([
    ['dollars', '12', 'q', '345', '$12q3|', 'n=12345'],
    ['euros', '12,', ',', '50', '12,,5|\u00a0€', 'n=12.5'],
    ['date', '030', 'q', '92027', '03/0q9|', 'n=2027-03-09'],
    ['phone', '2025', 't', '550143', '(202) 5t5|', 'n=2025550143'],
    ['card', '42424', 'w', '24242424242', '4242 4w2|', 'n=4242424242424242'],
  ])('a slip in %s', (name, start, slip, rest, seen, sent) => {
    it.each([false, true])(
      'is mended by Backspace, each press of which shows (over a value: %s)',
      async (isStored) => {
        await opens(name, isStored);
        await page.presses('Control+a');
        await page.types(start + slip + rest[0]);
        const texts = [await page.run(withCaret)];
        for (const key of ['Backspace', 'Backspace'])
          texts.push((await page.presses(key), await page.run(withCaret)));
        expect([texts[0], new Set(texts).size]).toEqual([seen, 3]);
        await page.types(rest);
        expect([await submits(), (await sees())[1]]).toEqual([[sent], '']);
      },
    );

    it('that is left in stops each submit, until it is deleted where it is', async () => {
      await opens(name);
      await page.types(start + slip + rest);
      await page.presses('Enter', 'Enter');
      expect(await page.sent()).toEqual([]);
      expect((await sees())[1]).not.toBe('');
      await page.presses(...[...rest].map(() => 'ArrowLeft'), 'Backspace');
      expect(await submits()).toEqual([sent]);
    });
  });

  it.each([
    [false, '0005', '$00.05|', 'n=0.05'],
    [true, '0', '$0|234.50', 'n=234.5'],
  ])('shows zeros in front on a till (over its first digit: %s)', async (isStored, keys, seen, sent) => {
    await opens('till', isStored);
    await page.run(() => $('#field').setSelectionRange(1, 2));
    await page.types(keys);
    expect([await sees(), await submits()]).toEqual([[seen, ''], [sent]]);
  });

  it('stores 13 for someone who deletes what they see', async () => {
    await opens('dollars');
    await page.types('12q');
    expect(await sees()).toEqual(['$12q|', stray('q')]);
    await page.presses('Backspace', 'Backspace', '3');
    expect([await sees(), await submits()]).toEqual([['$13|', ''], ['n=13']]);
  });

  it('mends a slip inside a stored value', async () => {
    await opens('date', true);
    await page.presses('End', ...Array(5).fill('ArrowLeft'), 'Backspace', 'Backspace', '1', 'q');
    expect(await sees()).toEqual(['03/1q|/2026', stray('q')]);
    await page.presses('Backspace', '5');
    expect(await submits()).toEqual(['n=2026-03-15']);
  });

  it('keeps an error through leaving, undo and redo, and gives both spellings', async () => {
    await opens('dollars', true);
    await page.retypes('10.000');
    expect(await sees()).toEqual(['$10.000|', '']);
    await page.presses('Control+z', 'Control+Shift+z');
    await page.clicks('#send');
    await expect.poll(() => page.run(() => $('#message').textContent)).toContain('Write $10,000 or $10.00.');
    expect([await page.text(), await page.sent()]).toEqual(['$10.000', []]);
    await page.retypes('10,000');
    expect(await submits()).toEqual(['n=10000']);
  });

  it('deletes one key for each repeat of a held Backspace', async () => {
    await page.shows(
      inputForm(),
      () => (mount({ format: number({ locale: 'en' }), keepTyped: true }), $('#field').focus()),
    );
    await page.types('123qqq');
    await page.holds('Backspace', 4);
    expect(await page.text()).toBe('12');
  });

  it('leaves a maxlength to reject keys', async () => {
    await page.shows(
      inputForm('maxlength="3"'),
      () => (mount({ format: mask('#####'), keepTyped: true }), $('#field').focus()),
    );
    await page.types('1qqqq');
    expect(await page.text()).toBe('1qq');
  });

  it('shows a stray key in a part, and goes on part by part once it is mended', async () => {
    await page.shows(inputForm(), () => {
      mount({ format: date({ locale: 'en-US' }), value: '2027-03-09', keepTyped: true }, { parts: true });
      $('#field').focus();
    });
    await page.presses('Home', 'ArrowRight', 'ArrowRight', 'q');
    expect([await page.text(), await page.run(() => field.getSnapshot().message)]).toEqual([
      '03/q/2027',
      stray('q'),
    ]);
    await page.presses('Backspace', '1', '5', 'ArrowRight', 'ArrowUp');
    expect(await submits()).toEqual(['n=2028-03-15']);
  });

  describe('the element with keep-typed', () => {
    async function shows(attributes, children = '') {
      await page.shows(
        formWith(
          `<fieldwright-input id="field" name="n" keep-typed ${attributes}>${children}</fieldwright-input>`,
        ),
      );
      await page.run(() => $('#field').focus());
    }
    const part = (name, read) =>
      page.run(`() => (${read})($('#field').shadowRoot.querySelector('[part=${name}]'))`);
    const message = () => part('message', (element) => element.textContent);

    it('gives a stray key and a seventh digit boxes of their own', async () => {
      const boxes = () =>
        part(
          'code',
          (row) => !row.hidden && [...row.children].map((box) => box.dataset.digit || '_').join(''),
        );
      await shows('format="oneTimeCode"');
      await page.types('12q');
      expect(await boxes()).toBe('12q___');
      await page.presses('Backspace');
      await page.types('34567');
      expect([await boxes(), await message()]).toEqual(['1234567', 'Enter the 6-digit code.']);
      await page.presses('Backspace');
      expect([await boxes(), await submits()]).toEqual(['123456', ['n=123456']]);
    });

    it('takes its guide away while a stray key is on show', async () => {
      const guide = () => part('guide', (element) => !element.hidden && element.dataset.rest);
      await shows('format="date" locale="en-US" guide');
      await page.types('03q');
      expect([await guide(), await message()]).toEqual([false, stray('q')]);
      await page.presses('Backspace');
      expect(await guide()).toBe('/DD/YYYY');
    });

    it("shows no error for the letters of a suggestion's label", async () => {
      await shows('format="number" locale="en-US"', '<option value="12">Dozen</option>');
      await page.types('doz');
      expect([await page.run(withCaret), await message()]).toEqual(['doz|', '']);
      await page.presses('ArrowDown', 'Enter');
      expect(await submits()).toEqual(['n=12']);
    });
  });
}
