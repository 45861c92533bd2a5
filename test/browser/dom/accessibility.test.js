/* global $, attach, createField, number, time */
import { describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';

// What the browser hands to any screen reader. `test/assistive/` listens to a real one.
const person = usePerson(`
  import * as core from 'fieldwright';
  import { attach } from 'fieldwright/dom';
  import 'fieldwright/element';
  import { addLanguages, de } from 'fieldwright/locales';

  addLanguages(de);
  Object.assign(window, core, { attach, $: (selector) => document.querySelector(selector) });
  addEventListener('submit', (event) => event.preventDefault());
`);

const form = (controls) =>
  `<form><label for="field">Amount</label> ${controls} <button id="other">Save</button></form>`;
const element = (attributes, children = '') =>
  `<fieldwright-input id="field" format="number" ${attributes}>${children}</fieldwright-input>`;

const announced = () => person.page.locator('[data-fieldwright-announcer] [aria-live]').allTextContents();
const expectAnnounced = (...sentences) =>
  expect
    .poll(async () => (await announced()).map((text) => text.trim()).filter(Boolean), { timeout: 5000 })
    .toEqual(sentences);

async function textBox() {
  const { nodes } = await person.cdp.send('Accessibility.getFullAXTree');
  const { name, description } = nodes.find(({ role }) => role?.value === 'textbox');
  return { name: name.value.trim(), description: description?.value ?? '' };
}

const ADJUSTED = 'Your entry “5k” could not be taken as written. Check that 5 is right.';
const attached = () =>
  void attach($('#field'), createField({ format: number() }), { message: $('#message') });

describe.each([
  ['a note', form('<input id="field">'), attached],
  ['a message element', form('<input id="field"><p id="message"></p>'), attached],
  ['the element', form(element('')), null],
  [
    'a child input in its label',
    `<label>Amount ${element('', '<input>')}</label><button id="other">Save</button>`,
    null,
  ],
])('the message of %s', (_, html, setUp) => {
  it('is announced, and describes the input only once the person has left', async () => {
    await person.opens(setUp, html);
    await person.presses('Tab', '5', 'k');
    await expectAnnounced('“k” cannot go here. Nothing was changed.');
    expect(await textBox()).toEqual({ name: 'Amount', description: '' });
    await person.presses('Tab');
    await expectAnnounced(`Amount: ${ADJUSTED}`);
    expect(await textBox()).toEqual({ name: 'Amount', description: ADJUSTED });
    await person.presses('Shift+Tab', '6');
    await expectAnnounced();
    expect((await textBox()).description).toBe('');
  });
});

it('leaves a message element live for what the page writes there, and as it found it', async () => {
  await person.opens(attached, form('<input id="field"><p id="message" aria-live="assertive"></p>'));
  const live = () => person.page.getAttribute('#message', 'aria-live');
  await person.presses('Tab', '5', 'k', 'Tab');
  expect(await live()).toBe('off');
  await person.presses('Shift+Tab', '6');
  expect(await live()).toBe('assertive');
});

it('announces on coming back a note that an input in a shadow root cannot refer to', async () => {
  await person.opens(() => {
    const root = $('#host').attachShadow({ mode: 'open' });
    root.innerHTML = '<input aria-label="Amount">';
    attach(root.firstChild, createField({ format: number() }));
  }, '<div id="host"></div><button id="other">Save</button>');
  await person.presses('Tab', '5', 'k', 'Tab');
  await expectAnnounced(`Amount: ${ADJUSTED}`);
  await person.presses('Shift+Tab');
  await expectAnnounced(ADJUSTED);
});

it("says that nothing was sent in the field's language", async () => {
  await person.opens(null, form(element('locale="de"')));
  await person.presses('Tab', '5', 'k', 'Enter');
  await expectAnnounced(expect.stringMatching(/^Es wurde nichts gesendet\. .*5k/));
});

it('does not say that nothing was sent once a second Enter has sent it', async () => {
  await person.opens(null, form(element('')));
  await person.presses('Tab', '5', 'k', 'Enter', 'Enter');
  await expectAnnounced(ADJUSTED);
});

it('announces a step, but never the text of a secret', async () => {
  await person.opens(() => {
    for (const input of document.querySelectorAll('input'))
      attach(input, createField({ format: time({ locale: 'de' }), value: '09:30' }));
  }, '<input type="password"><input>');
  await person.presses('Tab', 'ArrowUp');
  expect(await announced()).toEqual([]);
  await person.presses('Tab', 'ArrowUp');
  await expectAnnounced('10:30');
});

it.each(['', '<input>'])("passes on the element's description, and follows it: %s", async (child) => {
  await person.opens(
    null,
    `${form(element('aria-describedby="hint" title="Tip"', child))}<p id="hint">In euros</p>`,
  );
  expect((await textBox()).description).toBe('In euros');
  await person.run(() => void ($('#hint').textContent = 'In yen'));
  expect((await textBox()).description).toBe('In yen');
  await person.run(() => $('#field').removeAttribute('aria-describedby'));
  expect((await textBox()).description).toBe('Tip');
  await person.run(() => $('#field').removeAttribute('title'));
  expect((await textBox()).description).toBe('');
});

describe('at 400% zoom and with forced colours', () => {
  const boxOf = (selector) => person.page.locator(selector).boundingBox();

  it("keeps a note in the window, off the focused input and off another field's error", async () => {
    await person.page.setViewportSize({ width: 320, height: 256 });
    await person.page.emulateMedia({ forcedColors: 'active' });
    await person.opens(
      attached,
      '<input id="field" size="5"> <input id="bad" size="5" aria-invalid="true" aria-describedby="error"><p id="error" style="margin: 4px">Too late</p>',
    );
    await person.presses('Tab', '5', 'k', 'Tab');
    const [note, error] = [await boxOf('[data-fieldwright-note]'), await boxOf('#error')];
    expect([note.x >= 0, note.x + note.width <= 320, note.y + note.height <= 256]).toEqual([
      true,
      true,
      true,
    ]);
    expect(note.y).toBeGreaterThanOrEqual(error.y + error.height);
    expect(await person.run(() => getComputedStyle($('[data-fieldwright-note]')).borderTopStyle)).toBe(
      'solid',
    );
  });

  it('tells an invalid input and a guide from the rest without colour of its own', async () => {
    await person.opens(null, form('<fieldwright-input id="field" format="date" guide></fieldwright-input>'));
    await person.presses('Tab', '1', 'Enter');
    const styleOf = (part) =>
      person.page.locator(`[part=${part}]`).evaluate((each) => ({ ...getComputedStyle(each) }));
    const [input, guide] = [await styleOf('input'), await styleOf('guide')];
    expect([input.borderTopStyle, guide.color === input.color]).toEqual(['dashed', false]);
    expect(await person.run(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  });
});
