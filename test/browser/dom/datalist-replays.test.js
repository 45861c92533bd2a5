import { describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';

// A driver's keys and clicks do not reach a browser's own popup. These are the events that each browser was seen to
// send for a pick on Linux, replayed in Chromium.

const person = usePerson();
const PAGE = '<input id="field"><datalist id="own"><option value="1,500.5"></datalist>';

/** Only the browser can send a trusted `input`, so this has it send one and gives that the recorded type. */
const input = (inputType) => (text) =>
  person.run(
    ([type, data]) => {
      window.relabel = (event) => Object.defineProperty(event, 'inputType', { value: type });
      window.element.select();
      document.execCommand('insertText', false, data);
      window.relabel = undefined;
    },
    [inputType, text],
  );
const bare = (type) => () => person.run((name) => void window.element.dispatchEvent(new Event(name)), type);
const down = (key) => () => person.page.keyboard.down(key);
const up = (key) => () => person.page.keyboard.up(key);
const announce = (text) =>
  person.run((data) => {
    window.element.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertReplacementText', data }));
  }, text);

const ARROW = [down('ArrowDown'), up('ArrowDown')];
const PICKS = {
  'Chromium, by key or mouse': [bare('keydown'), input(), bare('change'), bare('keyup')],
  'Firefox, by key': [...ARROW, announce, input('insertReplacementText'), up('Enter')],
  'Firefox, by mouse': [announce, input('insertReplacementText')],
  'WebKit, by key': [...ARROW, down('Enter'), input(), bare('change'), up('Enter')],
  'WebKit, by mouse': [input(), bare('change')],
};

async function opens() {
  await person.opens(() => {
    Object.assign(window, { saved: [], element: document.querySelector('input') });
    addEventListener('input', (event) => window.relabel?.(event), true);
    const format = ['number', { locale: 'en-US', maximumFractionDigits: 2 }];
    window.mount({ format, onCommit: (value) => void window.saved.push(value) });
  }, PAGE);
  await person.focuses();
}
const saved = () => person.run(() => window.saved);

describe.each(Object.entries(PICKS))('%s', (name, steps) => {
  it('saves the exact value of a suggestion, and nothing before it', async () => {
    await opens();
    await person.run(() => void window.fw.attachSuggestions(window.element, [18.999]));
    await person.types('1');
    for (const step of steps) await step('19');
    expect([await person.text(), await saved()]).toEqual(['19', [18.999]]);
  });

  it("reads an option of the page's own through the format", async () => {
    await opens();
    await person.run(() => window.element.setAttribute('list', 'own'));
    await person.types('1500');
    for (const step of steps) await step('1,500.5');
    await person.presses('Enter');
    expect(await saved()).toEqual([1500.5]);
  });
});

it('does not take typing that spells a suggestion for a pick', async () => {
  await opens();
  await person.run(() => void window.fw.attachSuggestions(window.element, [18.999]));
  await person.types('19\n');
  expect(await saved()).toEqual([19]);
});
