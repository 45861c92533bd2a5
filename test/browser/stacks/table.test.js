import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { usePerson } from '../person.js';
import { serveSamples } from './harness.js';

// Each `*.stack.js` beside this file gives `{ script, build? }`. The script defines `mountForm(container, onSave)`,
// which gives the way to unmount, or a promise of it. The form has a submit button "Save" and inputs labelled
// "Amount" (at most 5,000), "Due date" and "Card", all in en-US. It starts with FIRST, and hands `onSave` the like.

const FIRST = { amount: 100, due: '2027-03-09', card: '4242424242424242' };

const SLIPS = [
  ['an amount out of range', 'Amount', '9000', '900', { amount: 900 }],
  ['an impossible date', 'Due date', '02/30/2027', '02/28/2027', { due: '2027-02-28' }],
  ['a mistyped card', 'Card', '5555555555554445', '5555555555554444', { card: '5555555555554444' }],
  ['a dropped key', 'Amount', '1/2', '0.5', { amount: 0.5 }],
];

const person = usePerson('');

const GESTURES = {
  Enter: () => person.presses('Enter'),
  async click() {
    const button = person.page.getByRole('button', { name: 'Save' });
    // A message that appears at the press must not move the button from under the release.
    await button.evaluate(
      ({ style }) => void (style.cssText = 'position: fixed; right: 0; bottom: 0; z-index: 9'),
    );
    await button.click({ force: true });
  },
  requestSubmit: () => person.run(() => document.querySelector('form').requestSubmit()),
};

const CASES = SLIPS.flatMap(([slip, ...rest]) => Object.keys(GESTURES).map((by) => [slip, by, ...rest]));

const mountAfresh = () =>
  person.run(async () => {
    await window.unmountForm?.();
    window.saved = [];
    window.attempted = false;
    const container = document.createElement('div');
    document.querySelector('main').replaceChildren(container);
    window.unmountForm = await window.mountForm(container, (values) => void window.saved.push({ ...values }));
  });

const saved = () => person.run(() => window.saved);
const formText = () => person.page.innerText('form');

async function enters(input, keys) {
  await input.focus();
  await person.presses('ControlOrMeta+a');
  await person.types(keys);
}

const files = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.stack.js'));

describe.each(files.map((name) => name.replace('.stack.js', '')))('%s', (name) => {
  let server;
  const complaints = [];
  const hear = (message) => message.type() === 'error' && complaints.push(message.text());

  beforeAll(async () => {
    const { script, build } = (await import(`./${name}.stack.js`)).default;
    server = await serveSamples(script, build);
    await person.page.goto(server.urlFor('<main></main>'));
    await person.run(() => {
      for (const type of ['submit', 'invalid']) addEventListener(type, () => (window.attempted = true), true);
    });
    person.page.on('console', hear);
  });
  afterAll(() => {
    person.page.off('console', hear);
    server?.close();
  });

  it.each(CASES)('%s is not saved by %s, and is once mended', async (_, by, label, slip, mended, change) => {
    await mountAfresh();
    const input = person.page.getByRole('textbox', { name: label, exact: true });
    await input.and(person.page.locator('[data-state]')).waitFor();
    const quiet = await formText();

    await enters(input, slip);
    await GESTURES[by]();
    await expect.poll(formText, { message: 'the form says what is wrong' }).not.toBe(quiet);
    // Form libraries validate in promises and timers, and a submit that got through would be among them.
    await person.run(() => new Promise((done) => setTimeout(() => setTimeout(done))));
    expect(await person.run(() => [window.attempted, window.saved])).toEqual([true, []]);

    await enters(input, mended);
    await GESTURES[by]();
    await expect.poll(saved).toEqual([{ ...FIRST, ...change }]);
    expect(complaints.splice(0)).toEqual([]);
  });
});
