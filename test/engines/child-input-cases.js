/* global $, dataOf, sent */
import { describe, expect, it } from 'vitest';
import { formWith } from './page.js';

const around = (input = 'name="n"', host = '') =>
  `<fieldwright-input currency="EUR" locale="de-DE" max="5000" ${host}><input id="field" ${input}></fieldwright-input>`;
const standing = () => [$('#field').value, dataOf($('form'))];

/** How the element behaves around an input of the page's. */
export function childInputCases(page) {
  it.each([
    ['the input', 'name="n" value="1234.5"', ''],
    ['the element', '', 'name="n" value="1234.5"'],
    ['both', 'name="n" value="1234.5"', 'name="n" value="1234.5"'],
  ])('sends the plain value once, with the name and the value on %s', async (_, input, host) => {
    await page.loads(formWith(around(input, host)));
    expect(await page.run(standing)).toEqual(['1.234,50\u00a0€', 'n=1234.5']);
    await page.retypes('19,9');
    await page.presses('Enter');
    expect(await page.sent()).toEqual(['n=19.9']);
    await page.run(() => $('form').reset());
    expect(await page.run(standing)).toEqual(['1.234,50\u00a0€', 'n=1234.5']);
  });

  it('gives it to code that reads elements', async () => {
    await page.shows(formWith(around('name="n" value="1234.5"')));
    const named = () =>
      [...document.querySelectorAll('input')].filter(({ name }) => name).map(({ value }) => value);
    expect(await page.run(named)).toEqual(['1234.5']);
  });

  it('takes an input that comes after the element, and its own when that goes', async () => {
    await page.shows(
      formWith('<fieldwright-input name="n" currency="EUR" locale="de-DE"></fieldwright-input>'),
    );
    await page.run(() => void ($('fieldwright-input').innerHTML = '<input id="field" value="7">'));
    expect(await page.run(standing)).toEqual(['7,00\u00a0€', 'n=7']);
    await page.run(() => $('#field').remove());
    expect(await page.run(() => [$('fieldwright-input').children.length, dataOf($('form'))])).toEqual([
      0,
      'n=7',
    ]);
  });

  it('stops a bad entry, and describes the input by its message', async () => {
    await page.shows(formWith(around('name="n" value="1"')));
    await page.retypes('9000');
    await page.clicks('#send');
    const said = () => document.getElementById($('#field').getAttribute('aria-describedby')).textContent;
    expect([await page.sent(), await page.run(said)]).toEqual([[], expect.stringContaining('9.000')]);
  });

  it('sends one change for a commit', async () => {
    await page.shows(formWith(around()), () =>
      $('fieldwright-input').addEventListener('change', (event) => sent.push(event.currentTarget.value)),
    );
    await page.retypes('12');
    await page.presses('Tab');
    expect(await page.sent()).toEqual([12]);
  });

  it('is focused and named by a label around the element', async () => {
    await page.shows(`<label id="label">Price ${around()}</label>`);
    await page.clicks('#label');
    expect(await page.run(() => [document.activeElement.id, $('#field').ariaLabel])).toEqual([
      'field',
      'Price',
    ]);
  });

  describe('leaves the layout to the page', () => {
    it.each(['', 'width: 100%', 'display: block; width: 50%; margin: 9px'])(
      'with the style "%s"',
      async (style) => {
        const boxes = () =>
          ['#field', '#after'].map((selector) => $(selector).getBoundingClientRect().toJSON());
        await page.shows(`Price <input id="field" style="${style}"><b id="after">each</b>`);
        const plain = await page.run(boxes);
        await page.shows(`Price ${around(`style="${style}"`)}<b id="after">each</b>`);
        expect(await page.run(boxes)).toEqual(plain);
      },
    );
  });

  it('stays a plain input with its value while an attribute is wrong', async () => {
    await page.shows(
      formWith(
        '<fieldwright-input format="nonsense"><input id="field" name="n" value="7"></fieldwright-input>',
      ),
    );
    expect(await page.run(() => window.problems.splice(0).length)).toBe(1);
    expect(await page.run(standing)).toEqual(['7', 'n=7']);
  });
}
