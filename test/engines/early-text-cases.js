/* global $, field, mount, number */
import { describe, expect, it } from 'vitest';
import { formWith } from './page.js';

const KEYS = { '⌫': 'Backspace', '←': 'ArrowLeft' };
const USD = { locale: 'en-US', style: 'currency', currency: 'USD' };
const TILL = { ...USD, entry: 'register' };

/** What is entered in a plain input before a field is attached to it, and what its form sends once that has let go. */
export function earlyTextCases(page) {
  const keys = async (text) => {
    for (const key of text) await (KEYS[key] ? page.presses(KEYS[key]) : page.types(key));
  };
  const message = () => page.run(() => field.getSnapshot().message);

  /** Renders a value as a server would, strikes keys at its end, and attaches. */
  async function begins(format, [value, text], early, { leaves, ...options } = {}) {
    await page.shows(formWith(`<input id="field" name="n" value="${text}">`), () => $('#field').focus());
    await page.presses('End');
    await keys(early);
    if (leaves) await page.presses('Tab');
    await page.run((own, more) => mount({ format: number(own), ...more }), format, { value, ...options });
  }

  const STORED = [1250, '$1,250.00'];
  const EMPTY = [null, ''];

  describe('an entry that began before the script', () => {
    it.each([
      ['what Backspace left of a group', USD, STORED, '⌫⌫⌫⌫', '', {}, '1.25'],
      ['the same, in a field that was left', USD, STORED, '⌫⌫⌫⌫', '', { leaves: true }, '1.25'],
      ['the same, with a later key', USD, STORED, '⌫⌫⌫⌫⌫', '7', {}, '1.27'],
      ['the same, with the caret inside', USD, STORED, '⌫⌫⌫⌫←', '', {}, '1.25'],
      ['a doubtful text with the caret inside', USD, EMPTY, '10.000←', '', {}, '10'],
      ['the keys of a till', TILL, EMPTY, '1250', '', {}, '12.5'],
      ['the same, in a field that was left', TILL, EMPTY, '1250', '', { leaves: true }, '1250'],
      ['the same, under keepTyped', TILL, EMPTY, '1250', '', { keepTyped: true }, '12.5'],
    ])('stops one submit for %s', async (_, format, rendered, early, later, options, sent) => {
      await begins(format, rendered, early, options);
      await keys(later);
      await page.clicks('#send');
      expect([await page.sent(), await message()]).toEqual([
        [],
        expect.stringContaining('more than one way'),
      ]);
      await page.clicks('#send');
      expect(await page.sent()).toEqual([`n=${sent}`]);
    });

    it.each([
      ['value="1250"', '$1,250.00', '⌫⌫⌫⌫', '$1,25'],
      [`options='{"entry":"register"}'`, '', '1250', '1250'],
    ])('stops one submit for the element with %s', async (attributes, text, early, quoted) => {
      // A name of its own stands for the element before its script.
      const element = `<late-input currency="USD" locale="en-US" ${attributes}><input id="field" name="n" value="${text}"></late-input>`;
      const name = `late-${early === quoted ? 'till' : 'amount'}`;
      await page.shows(formWith(element.replaceAll('late-input', name)), () => $('#field').focus());
      await page.presses('End');
      await keys(early);
      await page.run(
        (tag) => customElements.define(tag, class extends customElements.get('fieldwright-input') {}),
        name,
      );
      await page.clicks('#send');
      expect(await page.sent()).toEqual([]);
      expect(await page.run(() => $('form').innerText)).toContain(
        `“${quoted}” can be read in more than one way`,
      );
    });

    it('spells both readings under keepTyped', async () => {
      await begins(USD, STORED, '⌫⌫⌫⌫', { keepTyped: true });
      await page.presses('Enter');
      expect([await page.sent(), await page.text()]).toEqual([[], '$1,25']);
      expect(await message()).toContain('Write $125 or $1.25');
    });

    it.each([
      [USD, STORED, '⌫⌫⌫⌫', '7', '1257'],
      [USD, STORED, '⌫⌫', '75', '1250.75'],
      [USD, EMPTY, '12,5', '', '12.5'],
      [TILL, EMPTY, '12', '50', '12.5'],
      [TILL, EMPTY, '-12', '50', '-12.5'],
      [TILL, EMPTY, '12.50', '', '12.5'],
      [TILL, [12.5, '$12.50'], '⌫', '9', '12.59'],
    ])('says nothing of %j over %j: %s, and then %s', async (format, rendered, early, later, sent) => {
      await begins(format, rendered, early);
      await keys(later);
      await page.presses('Enter');
      expect([await page.sent(), await message()]).toEqual([[`n=${sent}`], '']);
    });
  });

  describe('an input that stays in its form when it is detached', () => {
    const stored = () =>
      page.run(() => {
        const schema = window.schemaFor({ fields: { n: { format: window.de(), max: 5000 } } });
        const { value, issues } = schema['~standard'].validate(new FormData($('form')));
        return issues?.[0].code ?? value.n;
      });

    it.each([
      ['1234', {}, 1234],
      ['1,234', {}, 1.234],
      ['9000', { policy: 'COMMIT', max: 5000 }, 'tooHigh'],
    ])('is read as it was typed: %s', async (text, options, result) => {
      await page.shows(formWith('<input id="field" name="n">'));
      await page.run((more) => mount({ format: window.de(), value: 7, ...more }), options);
      await page.retypes(text);
      await page.run(() => window.detach());
      expect(await stored()).toBe(result);
    });

    it('sends only its plain value once it is attached again', async () => {
      await page.shows(formWith('<input id="field" name="n">'), () => {
        mount({ format: window.de(), value: 1234 });
        window.detach();
        window.detach = window.attach($('#field'), field);
      });
      expect(await page.run(() => window.dataOf($('form')))).toBe('n=1234');
    });
  });
}
