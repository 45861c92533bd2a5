import axe from 'axe-core';
import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson(`
  import 'fieldwright/element';
  import { list } from 'fieldwright';
  Object.assign(window, { list, sent: [], changes: [] });
  addEventListener('submit', (event) => (event.preventDefault(), sent.push(new FormData(event.target).get('x'))));
  addEventListener('change', (event) => changes.push(event.target.value));
`);
const INPUT = '#x input';
const CITIES = ['Lisbon', 'Málaga', 'Malmö', 'Saint-Malo'].map((city) => `<option>${city}</option>`).join('');
const DOLLARS = 'currency="USD" locale="en-US"';
const AMOUNTS =
  '<option value="19.999"></option><option value="250">Usual</option><option value="2500"></option>';

const form = (attributes, options) => `<form><label for="x">Entry</label>
  <fieldwright-input id="x" name="x" ${attributes}>${options}</fieldwright-input><button id="other">Send</button></form>`;

async function opens(
  attributes = '',
  options = CITIES,
  around = (html) => `<main><h1>Order</h1>${html}</main>`,
) {
  await person.opens(null, around(form(attributes, options)));
  await person.focuses(INPUT);
}

const option = (name) => person.page.getByRole('option', { name });
const value = () => person.run(() => window.x.value);
const heard = () => person.run(() => ({ sent: window.sent, changes: window.changes }));

/** The options that assistive technology is told of, with the active one in brackets. */
const offered = () =>
  person.page.locator(INPUT).evaluate((input) => {
    const list = input.getRootNode().getElementById(input.getAttribute('aria-controls'));
    if (list.checkVisibility() !== (input.ariaExpanded === 'true')) return 'aria-expanded is wrong';
    return [...list.children].map(({ id, textContent, ariaSelected }) =>
      id === input.getAttribute('aria-activedescendant') && ariaSelected === 'true'
        ? `[${textContent}]`
        : textContent,
    );
  });

it('is a named combobox whose list narrows as the person types', async () => {
  await opens();
  expect(await person.page.getByRole('combobox', { name: 'Entry' }).getAttribute('aria-autocomplete')).toBe(
    'list',
  );
  expect(await offered()).toEqual([]);
  await person.types('MAL');
  expect(await offered()).toEqual(['Málaga', 'Malmö', 'Saint-Malo']);
  await person.types('x');
  expect(await offered()).toEqual([]);
  await person.presses('Backspace');
  await person.types('o');
  expect(await offered()).toEqual(['Saint-Malo']);
});

it('goes round the list with the arrows, which do not step', async () => {
  await opens(`${DOLLARS} value="5" step="1"`, AMOUNTS);
  await person.presses('ArrowDown');
  expect(await offered()).toEqual(['[$20.00]', '$250.00 Usual', '$2,500.00']);
  await person.presses('ArrowUp');
  expect(await offered()).toContain('[$2,500.00]');
  await person.presses('ArrowDown', 'ArrowDown');
  expect(await offered()).toContain('[$250.00 Usual]');
  await person.presses('Alt+ArrowUp');
  expect(await offered()).toEqual([]);
  await person.presses('Alt+ArrowDown');
  expect(await offered()).toEqual(['$20.00', '$250.00 Usual', '$2,500.00']);
  await person.presses('Escape', 'ArrowUp');
  expect([await offered(), await value()]).toEqual([['$20.00', '$250.00 Usual', '[$2,500.00]'], 5]);
});

it('takes the exact value at Enter, and submits only at the next', async () => {
  await opens(DOLLARS, AMOUNTS);
  await person.types('2');
  await person.presses('ArrowDown', 'Enter');
  expect([await person.text(INPUT), await offered()]).toEqual(['$20.00', []]);
  await person.presses('Enter');
  await expect.poll(heard).toEqual({ sent: ['19.999'], changes: [19.999] });
});

it.each(['Home', 'End', 'ArrowLeft', '5'])('goes back to the free entry at %s', async (key) => {
  await opens(DOLLARS, AMOUNTS);
  await person.types('2');
  await person.presses('ArrowDown', key);
  if (key === 'Home') expect(await person.sees(INPUT)).toMatch(/\|\$?2$/);
  await person.presses('Enter');
  await expect.poll(async () => (await heard()).sent).toEqual([key === '5' ? '25' : '2']);
  expect(await offered()).toEqual([]);
});

it('takes the active option at Tab, and else the free entry', async () => {
  await opens();
  await person.types('ma');
  await person.presses('Tab', 'Shift+Tab', 'Control+a');
  await person.types('li');
  await person.presses('ArrowDown', 'Tab');
  expect((await heard()).changes).toEqual(['ma', 'Lisbon']);
  expect([await person.run(() => document.activeElement.id), await offered()]).toEqual(['other', []]);
});

it('closes the list, then discards the draft, then closes the dialog, at each Escape', async () => {
  await opens('', CITIES, (html) => `<dialog style="overflow: hidden; transform: scale(1)">${html}</dialog>`);
  await person.run(() => document.querySelector('dialog').showModal());
  await person.types('mal');
  await option('Saint-Malo').click({ trial: true });
  const seen = [];
  for (let presses = 0; presses < 3; presses++) {
    await person.presses('Escape');
    seen.push([await offered(), await person.text(INPUT), await person.page.isVisible('dialog')]);
  }
  expect(seen).toEqual([
    [[], 'mal', true],
    [[], '', true],
    [[], '', false],
  ]);
});

it('picks by pointer with no commit of the half-typed entry, inside a label too', async () => {
  await person.opens(
    null,
    `<label>Entry <fieldwright-input id="x" ${DOLLARS}>${AMOUNTS}</fieldwright-input></label>`,
  );
  await person.clicks(INPUT);
  expect(await offered()).toHaveLength(3);
  expect(await person.attribute('aria-label', INPUT)).toBe('Entry');
  await person.types('2');
  await option('Usual').getByText('Usual').click();
  expect([(await heard()).changes, await offered()]).toEqual([[250], []]);
  expect(await person.run(() => document.activeElement.id)).toBe('x');
});

it('puts a pick through the bounds', async () => {
  await opens(`${DOLLARS} max="1000" value="5"`, AMOUNTS);
  await person.presses('ArrowUp', 'Enter');
  expect([await value(), await person.run(() => window.x.validity.rangeOverflow)]).toEqual([5, true]);
  expect(await person.page.textContent('[part=message]')).toContain('$1,000.00');
});

it('leaves the keys to an input method, and narrows by what it is composing', async () => {
  await opens('', '<option>東京</option><option>とうきょう</option><option>とやま</option>');
  await person.startsComposing('と');
  for (const key of ['ArrowDown', 'Enter', 'Escape'])
    await person.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  expect(await offered()).toEqual(['とうきょう', 'とやま']);
  await option('とやま').click();
  await person.types('!');
  expect([await value(), await person.text(INPUT)]).toEqual(['とやま', 'とやま!']);
});

it('follows the active value when the application replaces the suggestions', async () => {
  await opens('list unfiltered', '');
  const give = (values) => person.run((given) => void (window.x.suggestions = given), values);
  await person.types('muenchen');
  await give(['Munich', 'Münster', 'Munich']);
  await person.presses('ArrowDown');
  await give(['<b>Mainz</b>', 'Munich']);
  expect(await offered()).toEqual(['<b>Mainz</b>', '[Munich]']);
  await give(['Mainz', 'Minden']);
  await person.presses('Enter');
  expect(await value()).toBe('muenchen');
});

it('picks nothing when the options change under a press', async () => {
  await opens();
  await person.presses('Alt+ArrowDown');
  await option('Lisbon').hover();
  await person.page.mouse.down();
  await person.run(() => void (window.x.suggestions = ['Oslo']));
  await person.page.mouse.up();
  expect([await value(), await offered()]).toEqual([null, ['Oslo']]);
});

it('spells a datalist in its own locale, and follows changes to it', async () => {
  const options = '<option value="1234.5"></option><option value="7" disabled></option>';
  await opens(
    'format="number" locale="de-DE" list="d"',
    '',
    (html) => `${html}<datalist id="d">${options}</datalist>`,
  );
  await person.types('1234');
  expect(await offered()).toEqual(['1.234,5']);
  await person.run(() => window.d.append(new Option('', '12345')));
  expect(await offered()).toEqual(['1.234,5', '12.345']);
});

it('finds a masked suggestion by its digits', async () => {
  await opens('mask="(###) ###-####"', '<option>5551234567</option><option>5559876543</option>');
  await person.types('5551');
  expect(await offered()).toEqual(['(555) 123-4567']);
});

it('offers the items of a list format', async () => {
  await opens(
    `format="list" options='{"items":[{"value":"at","label":"Austria"},{"value":"au","label":"Australia"}]}'`,
    '',
  );
  await person.types('aus');
  await person.presses('ArrowUp', 'Enter', 'Enter');
  await expect.poll(async () => (await heard()).sent).toEqual(['au']);
});

it('is a combo box only while it has a source', async () => {
  await opens('format="number" step="1" value="1"', '');
  const role = () => person.attribute('role', INPUT);
  expect(await role()).toBe('spinbutton');
  await person.run(() => window.x.append(new Option('5')));
  expect(await role()).toBe('combobox');
  await person.presses('ArrowDown');
  await person.run(() => window.x.replaceChildren());
  await person.presses('ArrowUp');
  expect([await role(), await value(), await option('5').count()]).toEqual(['spinbutton', 2, 0]);
});

it('takes suggestions that were set before it was defined or had its format', async () => {
  await person.opens(() => {
    const early = document.implementation.createHTMLDocument().createElement('fieldwright-input');
    document.body.append(Object.assign(early, { id: 'x', suggestions: [0, '1.5'] }));
    early.setAttribute('format', 'number');
  }, '');
  await person.clicks(INPUT);
  expect(await offered()).toEqual(['0', '1.5']);
  await person.presses('ArrowDown', 'Enter');
  expect(await value()).toBe(0);
});

it('reports a suggestion that does not suit the format, and offers the rest', async () => {
  await opens('format="number"', '<option>many</option><option>3</option>');
  await person.run(() => window.x.field.configure({ onError: (error) => window.sent.push(error.message) }));
  await person.presses('ArrowDown');
  expect([await offered(), (await heard()).sent]).toEqual([
    ['[3]'],
    ['"many" is not a value of this format.'],
  ]);
  await expect(person.run(() => (window.x.suggestions = '1,2'))).rejects.toThrow('an array of values');
});

it('offers nothing while it is read-only', async () => {
  await opens('readonly');
  await person.clicks(INPUT);
  await person.presses('ArrowDown', 'Enter');
  expect([await offered(), await value()]).toEqual([[], null]);
});

it('is not clipped by a scrolling box, shows the active option, and closes when the field is scrolled away', async () => {
  const many = Array.from({ length: 60 }, (_, index) => `<option>Row ${index}</option>`).join('');
  await opens(
    '',
    many,
    (html) => `<div id="box" style="overflow: auto; height: 40px">${html}<p style="height: 200px"></div>`,
  );
  await person.presses('ArrowUp');
  const { x, y, height } = await option('Row 59').boundingBox();
  const at = ([left, top]) => window.x.shadowRoot.elementFromPoint(left, top).textContent;
  expect(await person.run(at, [x + 10, y + height / 2])).toBe('Row 59');
  await person.run(() => (window.box.scrollTop = 100));
  await expect.poll(offered).toEqual([]);
});

it('opens upwards at the foot of the window, and from the right in a right-to-left page', async () => {
  const around = (html) => `<div dir="rtl" style="position: fixed; bottom: 0; right: 50px">${html}</div>`;
  await opens('style="width: 60px"', CITIES, around);
  await person.presses('ArrowDown');
  const [list, input] = await Promise.all(
    ['[role=listbox]', INPUT].map((part) => person.page.locator(part).boundingBox()),
  );
  expect(list.width).toBeGreaterThan(input.width);
  expect(list.x + list.width).toBeCloseTo(input.x + input.width, -0.5);
  expect(list.y + list.height).toBeCloseTo(input.y, -1);
});

it('leaves the message in sight', async () => {
  await opens(`${DOLLARS} max="20"`, AMOUNTS);
  await person.types('25');
  const box = (part) => person.page.locator(`[part=${part}]`).boundingBox();
  const message = await box('message');
  expect(message.height).toBeGreaterThan(0);
  await expect.poll(async () => (await box('listbox')).y).toBeGreaterThanOrEqual(message.y + message.height);
});

it.each(['light', 'dark'])('has no axe violation, closed or open, in %s', async (scheme) => {
  await opens(DOLLARS, AMOUNTS);
  await person.run(
    (colorScheme) => Object.assign(document.documentElement.style, { colorScheme, background: 'Canvas' }),
    scheme,
  );
  await person.run(axe.source);
  for (const key of ['End', 'ArrowDown', 'ArrowDown']) {
    await person.presses(key);
    const { violations } = await person.run(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)])).toEqual([]);
  }
});
