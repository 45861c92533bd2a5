/* global $, addLanguages, dataOf, problems, sent */
import { describe, expect, it } from 'vitest';
import { formWith } from './page.js';

const tag = (attributes) => `<fieldwright-input id="field" name="n" ${attributes}></fieldwright-input>`;
const DOLLARS = 'currency="USD" locale="en-US"';
const standing = () => [$('#field').shadowRoot.querySelector('input').value, dataOf($('form'))];

/** How the element behaves as a native control. */
export function elementCases(page) {
  describe('after Back', () => {
    it("has the page's exact value", async () => {
      await page.loads(formWith(tag(`${DOLLARS} value="19.999"`)));
      await page.goesOnAndBack();
      expect(await page.run(standing)).toEqual(['$20.00', 'n=19.999']);
    });

    it.each([
      [DOLLARS, '1234.5', ['$1,234.50', 'n=1234.5']],
      [`${DOLLARS} autocomplete="off"`, '1234.5', ['', 'n=']],
      ['format="card"', '4242424242424242', ['', 'n=']],
    ])('with %s and the keys %s, has %j', async (attributes, keys, expected) => {
      await page.loads(formWith(tag(attributes)));
      await page.retypes(keys);
      await page.presses('Tab');
      const left = await page.run(standing);
      await page.goesOnAndBack();
      // Even in a page that it has kept, WebKit empties an input with autocomplete="off".
      const stays = (await page.wasKept()) && !attributes.includes('off');
      await expect.poll(() => page.run(standing)).toEqual(stays ? left : expected);
      await page.loads('');
    });
  });

  describe('Enter', () => {
    it.each([
      [
        'an image button first',
        '<input type="image" name="map" alt="Map"><button name="b">B</button>',
        ['n=5&map.x=0&map.y=0'],
      ],
      ['a disabled first button', '<button disabled>A</button><button>B</button>', []],
      ['no button', '<input type="checkbox">', ['n=5']],
      ['no button and another field', '<input>', []],
      ['no button and another element', '<fieldwright-input></fieldwright-input>', []],
    ])('with %s', async (_, more, expected) => {
      await page.shows(`<form>${tag('format="number"')}${more}</form>`);
      await page.retypes('5');
      await page.presses('Enter');
      expect(await page.sent()).toEqual(expected);
    });

    it.each(['keydown', 'keypress'])('submits nothing if the page cancels its %s', async (type) => {
      await page.shows(
        formWith(tag('')),
        (name) => $('form').addEventListener(name, (event) => event.preventDefault()),
        type,
      );
      await page.run(() => $('#field').focus());
      await page.presses('Enter');
      expect(await page.sent()).toEqual([]);
    });
  });

  describe('the order of things', () => {
    it('does not matter for properties that are set before the element is defined', async () => {
      await page.shows(
        '<form></form><template><fieldwright-input format="number"></fieldwright-input></template>',
      );
      const seen = await page.run(() => {
        const element = Object.assign($('template').content.firstChild, {
          name: 'early',
          disabled: true,
          value: 5,
        });
        $('form').append(element);
        const disabled = dataOf($('form'));
        element.disabled = false;
        return [disabled, dataOf($('form'))];
      });
      expect(seen).toEqual(['', 'early=5']);
    });

    it.each([
      [1234.5, false],
      ['1234.5', false],
      [1234.5, true],
      ['1234.5', true],
    ])('does not matter for the value %j before its format, connected: %s', async (value, connected) => {
      await page.shows('<form></form>');
      const data = await page.run(
        (given, first) => {
          const element = Object.assign(document.createElement('fieldwright-input'), {
            id: 'field',
            name: 'n',
          });
          if (first) $('form').append(element);
          element.value = given;
          element.setAttribute('currency', 'EUR');
          element.setAttribute('locale', 'de-DE');
          if (!first) $('form').append(element);
          return dataOf($('form'));
        },
        value,
        connected,
      );
      expect([data, ...(await page.run(standing))]).toEqual(['n=1234.5', '1.234,50\u00a0€', 'n=1234.5']);
    });

    it('does not bring back a value that the field has left behind', async () => {
      await page.shows('<form></form>');
      const values = await page.run((html) => {
        $('form').innerHTML = html;
        $('#field').field.setValue(7);
        $('#field').setAttribute('max', '9');
        return [$('#field').value, ($('#field').field.reset(), $('#field').value)];
      }, tag('format="number" value="1"'));
      expect(values).toEqual([7, 1]);
    });

    it('does not matter for a value attribute that is read at once', async () => {
      await page.shows(formWith(tag('format="number" value="1"')));
      expect(await page.run(() => ($('#field').setAttribute('value', '2'), dataOf($('form'))))).toBe('n=2');
    });
  });

  it('keeps what is being typed when its value attribute changes, and resets to that attribute', async () => {
    await page.shows(formWith(tag('format="number" value="1"')));
    await page.retypes('42');
    await page.run(() => $('#field').setAttribute('value', '2'));
    await page.types('3');
    expect(await page.run(standing)).toEqual(['423', 'n=423']);
    expect(await page.run(() => ($('form').reset(), dataOf($('form'))))).toBe('n=2');
  });

  it('sends the plain value while min is above max, and has its field back when that is mended', async () => {
    await page.shows(formWith(tag('format="number" locale="de-DE" value="1234.5" max="5000"')));
    await page.run(() => $('#field').setAttribute('min', '6000'));
    expect(await page.run(() => [dataOf($('form')), problems.splice(0).length])).toEqual(['n=1234.5', 1]);
    await page.run(() => $('#field').setAttribute('min', '0'));
    expect(await page.run(standing)).toEqual(['1.234,5', 'n=1234.5']);
  });

  it('takes step="any" as no step', async () => {
    await page.shows(formWith(tag('format="number" locale="de-DE" value="1234.5" step="any"')));
    expect(await page.run(standing)).toEqual(['1.234,5', 'n=1234.5']);
  });

  it('sends an invalid draft with a formnovalidate button', async () => {
    await page.shows(formWith(tag('format="number" locale="de-DE" value="5" max="100"')));
    await page.retypes('5000');
    await page.clicks('#skip');
    expect(await page.sent()).toEqual(['n=5000']);
  });

  it('commits a draft when it is removed', async () => {
    await page.shows(formWith(tag('format="number"')));
    await page.retypes('42');
    expect(await page.run(() => [$('#field')].map((element) => (element.remove(), element.value)))).toEqual([
      42,
    ]);
  });

  it('says that a value from the server has replaced an entry made since the form was sent', async () => {
    await page.shows(formWith(tag('format="number" value="1"')));
    const answers = (value) =>
      page.run((plain) => ($('#field').setAttribute('value', plain), $('#field').field.getSnapshot()), value);
    await page.retypes('2');
    await page.presses('Enter');
    expect(await answers('')).toMatchObject({ value: null, message: '' });
    await page.retypes('3');
    await page.presses('Enter');
    await page.retypes('4');
    await page.presses('Tab');
    expect(await answers('3')).toMatchObject({ value: 3, adjusted: { text: '4' } });
  });

  it('sends one input with the new value before each change', async () => {
    await page.shows(formWith(tag('format="number" value="1" step="1"')), () => {
      for (const type of ['input', 'change'])
        $('form').addEventListener(type, (event) => sent.push(`${type} ${event.target.value}`));
    });
    await page.retypes('5');
    await page.presses('Tab', 'Shift+Tab', 'ArrowUp');
    expect(await page.sent()).toEqual(['input 1', 'input 5', 'change 5', 'input 6', 'change 6']);
  });

  it('guides a date part by part', async () => {
    await page.shows(formWith(tag('format="date" locale="de-DE" guide')));
    const rest = () => $('#field').shadowRoot.querySelector('[part=guide]').dataset.rest;
    expect(await page.run(rest)).toBe('TT.MM.JJJJ');
    await page.retypes('24.1');
    expect(await page.run(rest)).toBe('M.JJJJ');
  });

  it('speaks the language of the page around it', async () => {
    await page.shows('', () =>
      addLanguages({
        locale: 'eo',
        messages: { 'element.increment': 'Pliigi', tooHigh: 'Maksimume {max}.' },
      }),
    );
    await page.shows(`<p lang="eo">${tag('format="number" max="5" value="9" spinner')}`);
    const said = () => [
      $('#field').shadowRoot.querySelector('[part~=increment]').ariaLabel,
      $('#field').validationMessage,
    ];
    expect(await page.run(said)).toEqual(['Pliigi', 'Maksimume 5.']);
  });
}
