import { affix, card, createField, text } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { parseScenarios } from 'fieldwright/testing';
import { expect, it } from 'vitest';
import { withFault } from '../../planted.js';
import { isQuick } from '../../fuzzing.js';
import { press } from '../../typist.js';
import { openPanel } from './panel.js';

const SECRET = /§|4242/;

/** Sends a secret by every route: as a value, a key, a paste, a message, a refusal and a discarded draft. */
async function use(field) {
  field.focus();
  for (const source of ['type', 'paste', 'drop', 'compose']) field.insert('§', source);
  field.insert('§!', 'paste');
  field.replace(0, 1, '§');
  field.commit();
  await Promise.resolve();
  field.blur();
  field.setText('§ 4242');
  await Promise.resolve();
  field.reset('§');
  field.setValue('§');
  field.configure({ format: affix(text({ pattern: '§' }), { suffix: '.' }) });
  field.configure({ format: text({ pattern: '§' }), min: '§' });
  field.setText('4242');
}

const secretField = ({ inspect }) =>
  createField({
    inspect,
    value: '§',
    filters: [(change) => (change.insert.includes('!') ? null : change)],
    onCommit: (value) =>
      value.includes('4242') ? Promise.resolve('§§') : Promise.reject(new Error(`${value} is weak`)),
  });

/** All that the panel can be made to show, and the export. */
async function everything(panel) {
  await panel.drawn();
  const pages = [...panel.root.querySelectorAll('.entries li')].map((row) => {
    row.click();
    return panel.root.querySelector('.moment').outerHTML;
  });
  pages.push(panel.root.querySelector('.panel').outerHTML);
  panel.choose('[type=search]', '§');
  const found = panel.texts('.entries li').length ? '§' : '';
  return pages.join('') + found + panel.export();
}

it.each([
  ['<input>', undefined, true],
  ['<input>', 'all', false],
  ['<input type="password">', undefined, false],
  ['<input type="password">', 'none', true],
  ['<input autocomplete="billing cc-csc">', undefined, false],
  ['<input autocomplete="new-password">', undefined, false],
])('%s with redact: %s shows its text: %s', async (html, redact, shows) => {
  const panel = openPanel({ redact }, html);
  const field = secretField(panel);
  attach(panel.document.querySelector('input'), field);
  await use(field);
  expect(SECRET.test(await everything(panel))).toBe(shows);
  expect(parseScenarios(panel.export())[0].redacted).toBe(shows ? undefined : true);
});

it('hides a card format with no element', async () => {
  const panel = openPanel();
  createField({ format: card(), inspect: panel.inspect }).setText('4242 4242 4242 4242');
  expect(await everything(panel)).not.toMatch(SECRET);
});

it('hides the keys of a run, and says only why an entry was adjusted', async () => {
  const panel = openPanel();
  const field = createField({ format: card(), inspect: panel.inspect });
  field.focus();
  press(field, '4242§424242424242⏎');
  await panel.drawn();
  expect(panel.facts()).toMatchObject({ adjusted: '•••••• dropped', message: '••••••' });
  expect(await everything(panel)).not.toMatch(SECRET);
});

// The other copy has to be bundled.
it.skipIf(isQuick).each(['before', 'after'])(
  'hides a password that another copy of the library attached %s its text came',
  async (when) => {
    const copy = await withFault('adapters/index.ts', /$/, `export { attach } from './dom/index.js';`);
    const panel = openPanel({}, '<input type="password">');
    const field = secretField(panel);
    if (when === 'after') await use(field);
    copy.attach(panel.document.querySelector('input'), field);
    if (when === 'before') await use(field);
    expect(await everything(panel)).not.toMatch(SECRET);
  },
);

it('hides what it recorded and drew before the element was known', async () => {
  const panel = openPanel({}, '<input type="password">');
  const field = secretField(panel);
  await use(field);
  await panel.drawn();
  expect(panel.root.querySelector('.panel').outerHTML).toMatch(SECRET);
  attach(panel.document.querySelector('input'), field);
  expect(await everything(panel)).not.toMatch(SECRET);
});

it.each([
  ['shown', (input) => (input.type = 'text')],
  ['removed', (input) => input.remove()],
])('keeps hiding a password in a shadow root that is %s before anything is drawn', async (_, change) => {
  const panel = openPanel({}, '<div></div>');
  const root = panel.document.querySelector('div').attachShadow({ mode: 'open' });
  root.innerHTML = '<input type="password">';
  const field = secretField(panel);
  attach(root.firstChild, field);
  field.setText('§');
  change(root.firstChild);
  await use(field);
  expect(await everything(panel)).not.toMatch(SECRET);
});

it('hides only the secret field of two, and exports it the same whatever its length', () => {
  const exports = ['§', '§§§§§§'].map((password) => {
    const panel = openPanel({}, '<input><input type="password">');
    for (const input of panel.document.querySelectorAll('input')) {
      const field = createField({ inspect: panel.inspect });
      attach(input, field);
      for (const key of input.type === 'password' ? password : 'Q') field.insert(key);
    }
    return panel.export();
  });
  expect(exports[0]).toContain('"Q"');
  expect(exports[1]).toBe(exports[0]);
});
