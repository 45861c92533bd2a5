/* global $, mount */
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../../scripts/manual.js';
import { form } from './page/page.js';
import { saying } from './speech/listener.js';
import { useDesktop } from './use-desktop.js';

const CI = { tags: 'ci' };

const REFUSED = 'cannot go here';
const STRAY = 'Remove or replace the stray character';
const ADJUSTED = 'Your entry “5k” could not be taken as written';
const DISCARDED = 'Your entry “500” was discarded';
const STOPPED = 'Nothing was sent.';

const element = (attributes, children = '') =>
  `<fieldwright-input id="field" name="amount" locale="en-US" ${attributes}>${children}</fieldwright-input>`;

const attached =
  (after) =>
  (page, options = {}) =>
    page.show(
      form(`<input id="field" name="amount"> ${after}`),
      (given) => mount(given, { message: $('#message') }),
      options,
    );

/** A number field with each kind of place for its message. */
const HOSTS = {
  'a note': attached(''),
  'a message element': attached('<span id="message"></span>'),
  'the element': (page, options = {}) =>
    page.show(
      form(
        element(
          `format="number" ${Object.entries(options)
            .map(([name, value]) => `${name.replace('keepTyped', 'keep-typed')}=${value}`)
            .join(' ')}`,
        ),
      ),
    ),
};

describe.each(['Chromium', 'Firefox'])('Orca in %s', (browser) => {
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

  /** Waits for a sentence, and expects it once among all that has been said since the last call. Gives all of that. */
  async function expectOnce(sentence, first = sentence) {
    const heard = await orca.heard(first);
    expect(saying(heard, sentence)).toHaveLength(1);
    return heard;
  }

  const only = (inCi) => (inCi ? CI : {});

  describe.each(Object.entries(HOSTS))('with %s', (host, show) => {
    async function enter(options) {
      await show(page, options);
      await page.press('Tab');
      await orca.heard('Amount');
    }

    test('says a refusal once, and again for the same key', only(host === 'a message element'), async () => {
      await enter();
      await page.type('k');
      await orca.until(REFUSED);
      await page.type('k');
      await orca.until(REFUSED);
      expect(saying(await orca.heard(), REFUSED)).toHaveLength(2);
    });

    test(
      'says a stray key and its error once each under keepTyped',
      only(host === 'the element'),
      async () => {
        await enter({ keepTyped: true });
        await page.type('12');
        await orca.heard();
        await page.type('q');
        const heard = await expectOnce(STRAY);
        expect(heard.filter(({ text }) => text.trim() === 'q')).toHaveLength(1);
        await page.type('3');
        await page.press('Backspace', 'Backspace');
        expect(saying(await orca.heard(), STRAY)).toEqual([]);
        expect((await page.state()).text).toBe('12');
      },
    );

    test('says an adjustment with its name, and again on coming back', only(host === 'a note'), async () => {
      await enter();
      await page.type('5k');
      await page.press('Tab');
      await expectOnce(ADJUSTED, `Amount: ${ADJUSTED}`);
      await page.press('Shift+Tab');
      await expectOnce(ADJUSTED);
    });

    test('says that Save sent nothing, and why', only(host === 'the element'), async () => {
      await enter({ value: 7, max: 100 });
      await page.type('500');
      await expectOnce('Enter 100 or less');
      await page.press('Tab');
      await expectOnce(DISCARDED, `Amount: ${DISCARDED}`);
      await page.press('Enter');
      await expectOnce(DISCARDED, STOPPED);
      expect([await page.focused(), await page.sent()]).toEqual(['field', []]);
      await page.press('Enter');
      expect(await page.sent()).toEqual([{ amount: '7' }]);
    });

    test('says that Enter in the field sent nothing, and why', async () => {
      await enter();
      await page.type('5k');
      await page.press('Enter');
      await expectOnce(ADJUSTED, `${STOPPED} ${ADJUSTED}`);
      expect(await page.sent()).toEqual([]);
    });

    test('says that a click on Save sent nothing, and why', async () => {
      await enter();
      await page.type('5k');
      await page.press('Tab');
      await orca.heard(ADJUSTED);
      await page.click('#save');
      await expectOnce(ADJUSTED, STOPPED);
    });

    test('says that the browser has stopped an invalid entry', async () => {
      await enter({ max: 100, policy: 'COMMIT' });
      await page.type('500');
      await orca.heard('Enter 100 or less');
      await page.press('Enter');
      await expectOnce(`${STOPPED} Enter 100 or less`);
    });

    test('says a message that typing has cut off, at the next pause', async () => {
      await enter();
      await page.type('5k');
      await page.press('Tab', 'Tab');
      await orca.untilBegun(ADJUSTED);
      await page.type('ab');
      await expectOnce(ADJUSTED, `Amount: ${ADJUSTED}`);
    });

    test("says a step's value, and what Backspace has left", only(host === 'a note'), async () => {
      await enter({ value: 1344 });
      await page.press('ArrowUp');
      await expectOnce('1,345');
      await page.press('End', 'Backspace');
      expect((await orca.heard(/^134$/)).at(-1).text).toBe('134');
    });
  });

  async function enterElement(attributes, children = '', after = '') {
    await page.show(form(element(attributes, children)) + after);
    await page.press('Tab');
    return orca.heard('Amount');
  }

  test("says the element's description and shape, and a date's step", CI, async () => {
    const attributes = 'format="date" value="2026-03-09" guide aria-describedby="hint"';
    const heard = await enterElement(attributes, '', '<p id="hint">First day</p>');
    expect(saying(heard, 'First day Expected format: MM/DD/YYYY')).toHaveLength(1);
    await page.press('ArrowUp');
    await expectOnce('04/09/2026');
  });

  test("says a mask's shape", async () =>
    expect(saying(await enterElement('mask="##-##" guide'), /format: __-__/)).toHaveLength(1));

  test('says a sum once, and its whole result at Enter', async () => {
    await enterElement('currency="USD" calculator');
    await page.type('100-20');
    await expectOnce(/= \$80\.00/);
    await page.press('Enter');
    expect((await orca.heard(/^\$80\.00$/)).at(-1).text).toBe('$80.00');
  });

  test('finds a suggestion by its label, and refuses none of its letters', async () => {
    await enterElement(
      'format="number"',
      '<option value="12">Dozen</option><option value="144">Gross</option>',
    );
    await page.type('gross');
    await page.press('ArrowDown');
    expect(saying(await orca.heard('144 Gross'), REFUSED)).toEqual([]);
    await page.press('Enter');
    expect(await page.state()).toEqual({ text: '144', value: 144, message: '' });
  });

  test('names the parts of a date, and says a completed month', async () => {
    await enterElement(`format="date" parts value="2027-03-09" options='{"month":"long"}'`);
    await page.press('ArrowLeft');
    await expectOnce('month: March');
    await page.press('d');
    await expectOnce('December 9, 2027');
    await page.press('ArrowRight');
    await expectOnce('day: 9');
  });

  test('reads the boxes of a code as one field', async () => {
    expect(saying(await enterElement('format="oneTimeCode" length="4" value="1234"'), '1234')).toHaveLength(
      1,
    );
    await page.press('ArrowRight');
    await orca.heard();
    await page.press('ArrowLeft');
    expect(saying(await orca.heard(/^3$/), 'selected')).toHaveLength(1);
  });

  test(
    "reads the manual's country menu, and says why a number is not allowed",
    only(browser === 'Chromium'),
    async () => {
      const { code } = transformSync(sampleOf('docs/identifiers.md', 'ts', 3), { loader: 'ts' });
      // The sample takes the first input that it finds, and this page has one of its own above `main`.
      await page.show(
        sampleOf('docs/identifiers.md', 'html'),
        `(document = $('main')) => { ${code.replace(/^import .*|^export /gm, '')} }`,
      );
      await page.press('Tab');
      await orca.heard('United States');
      await page.press('Tab');
      await page.type('+33612345678');
      await expectOnce('Numbers from that country');
      await page.press('Shift+Tab');
      await orca.heard('Country');
      await page.press('ArrowDown');
      await expectOnce('Canada');
    },
  );

  test('says that a submit is waiting for a save', async () => {
    await page.show(form('<input id="field" name="amount">'), () =>
      mount({ onCommit: () => new Promise(() => {}) }),
    );
    await page.press('Tab', '7', 'Enter');
    await expectOnce('Amount: Still saving');
  });

  test('says the message of an input that has gone, and that it stops Save', async () => {
    await HOSTS['a note'](page, { max: 100 });
    await page.press('Tab');
    await page.type('500');
    await page.evaluate(() => ($('#start').focus(), $('#field').remove()));
    await expectOnce(DISCARDED, `Amount: ${DISCARDED}`);
    await page.click('#save');
    await expectOnce(DISCARDED, `${STOPPED} Amount: ${DISCARDED}`);
  });
});

describe('Orca in Chromium, which has earlier entries for a name', () => {
  const { page, orca } = useDesktop('Chromium', { screenReader: true, formHistory: true });

  test("leaves the arrow keys to the element's list", async () => {
    await page.show(form('<input id="field" name="amount">'));
    await page.press('Tab', '1', '2', '3', '4', '5', 'Enter');
    await page.show(form(element('format="percent"', '<option>0.25</option><option>0.5</option>')));
    await page.press('Tab');
    await orca.heard('Amount');
    await page.press('ArrowDown');
    await orca.heard('25%');
    await page.press('ArrowDown', 'Enter');
    expect((await page.state()).value).toBe(0.5);
  });
});
