/* global $, dataOf, mount, sent, text */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ENGINES } from '../../engines/engines.js';
import { usePage } from '../../engines/page.js';
import { fuzzing } from '../../fuzzing.js';

// A plain input, a field with text() and the element take the same steps, and have to send the same form data.

const page = usePage(ENGINES.Chromium);

const SUBJECTS = {
  plain: ['<input id="field" name="n" value="ab">'],
  attach: ['<input id="field" name="n" value="ab">', (policy) => mount({ format: text(), policy })],
  element: [
    '<fieldwright-input id="field" name="n" value="ab"></fieldwright-input>',
    (policy) => $('#field').setAttribute('policy', policy),
  ],
};

const pageWith = (control) => `
  <form id="one"><fieldset><input name="n" value="ab">${control}</fieldset>
    <p><button id="send">Send</button> <button id="skip" formnovalidate>Skip</button> <button id="undo" type="reset">Reset</button></form>
  <form id="two"><button>Send</button></form>`;

const inPage = (script) => (argument) => page.run(script, argument);

/** Keys go to the end of the text, since where a script's write or a focus leaves the caret is not in question. */
const withFocus = (act) => async (argument) => {
  const focused = await page.run(() => ($('#field').focus(), document.activeElement === $('#field')));
  if (!focused) return;
  await page.presses('End');
  await act(argument);
};

const ACTIONS = {
  type: withFocus(page.types),
  press: withFocus((chords) => page.presses(...chords)),
  click: page.clicks,
  write: inPage((value) => void ($('#field').value = value)),
  fill: inPage(
    (value) =>
      void (($('#field').value = value), $('#field').dispatchEvent(new Event('input', { bubbles: true }))),
  ),
  reset: inPage(() => $('#field').form.reset()),
  resetAndWrite: inPage((value) => void ($('#field').form.reset(), ($('#field').value = value))),
  resetTo: inPage((value) => ($('#field').setAttribute('value', value), $('#field').form.reset())),
  move: inPage((to) => $(to).prepend($('#field'))),
  set: inPage(([name, value]) => $('#field').setAttribute(name, value)),
  unset: inPage((name) => $('#field').removeAttribute(name)),
  toggle: inPage(([selector, name]) => void $(selector).toggleAttribute(name)),
  submit: inPage(() => $('#field').form.requestSubmit()),
};

const words = fc.constantFrom('', 'x', 'ab', 'a b', '1,5', 'longer');
const step = (action, argument = fc.constant(null)) => fc.tuple(fc.constant(action), argument);
const STEP = fc.oneof(
  { weight: 4, arbitrary: step('type', fc.constantFrom('q', '7.', 'é')) },
  {
    weight: 4,
    arbitrary: step(
      'press',
      fc.constantFrom(
        ['Backspace'],
        ['Home', 'Delete'],
        ['ArrowLeft', 'z'],
        ['Control+a', 'Delete'],
        ['Control+a', 'k'],
        ['Enter'],
        ['Tab'],
      ),
    ),
  },
  { weight: 2, arbitrary: step('click', fc.constantFrom('#send', '#skip', '#undo')) },
  ...['write', 'fill', 'resetAndWrite', 'resetTo'].map((action) => step(action, words)),
  step('reset'),
  step('submit'),
  step('move', fc.constantFrom('fieldset', '#one', '#two')),
  step(
    'set',
    fc.constantFrom(['name', 'm'], ['name', 'n'], ['form', 'two'], ['maxlength', '9'], ['required', '']),
  ),
  step('unset', fc.constantFrom('form', 'maxlength', 'required', 'readonly', 'disabled')),
  step(
    'toggle',
    fc.constantFrom(
      ['#field', 'readonly'],
      ['#field', 'disabled'],
      ['fieldset', 'disabled'],
      ['#one', 'novalidate'],
    ),
  ),
);

/** The data of both forms after each step, and all that was submitted. */
async function outcome(subject, steps, policy = 'COMMIT') {
  await page.shows(pageWith(SUBJECTS[subject][0]), SUBJECTS[subject][1], policy);
  const data = [];
  for (const [index, [action, argument]] of steps.entries()) {
    await ACTIONS[action](argument);
    // Reading a form's data makes a field catch up, so some steps follow each other unread.
    if (index % 3 !== 1)
      data.push(await page.run(() => `${dataOf($('#one'))} | ${dataOf($('#two'))} | ${sent.splice(0)}`));
  }
  return data;
}

const sequences = fc.sample(fc.array(STEP, { minLength: 24, maxLength: 24 }), fuzzing(6));

it.each(sequences.map((steps, index) => [index, steps]))(
  'sequence %i sends what a plain input sends',
  async (_, steps) => {
    const expected = await outcome('plain', steps);
    for (const subject of ['attach', 'element'])
      expect(await outcome(subject, steps), `${subject}: ${JSON.stringify(steps)}`).toEqual(expected);
  },
);

// The sequences stay clear of these.
describe('a deliberate difference', () => {
  const BOTH = ['attach', 'element'];
  it.each([
    [
      'Escape discards the draft',
      BOTH,
      [
        ['type', 'c'],
        ['press', ['Escape']],
      ],
      'abc',
      'ab',
    ],
    ['a blank text is no value', BOTH, [['press', ['Control+a', ' ']]], '+', ''],
    [
      'the REVERT policy discards a draft that is left',
      BOTH,
      [
        ['type', 'c'],
        ['press', ['Tab']],
      ],
      'abc',
      'ab',
      'REVERT',
    ],
    [
      'a value attribute is taken after an entry has been committed',
      ['element'],
      [
        ['type', 'c\n'],
        ['set', ['value', 'new']],
      ],
      'abc',
      'new',
    ],
  ])('%s', async (_, subjects, steps, plain, ours, policy) => {
    const entryOf = async (subject) => {
      await outcome(subject, steps, policy);
      return page.run(() => dataOf($('#one')));
    };
    expect(await entryOf('plain')).toBe(`n=ab&n=${plain}`);
    for (const subject of subjects) expect(await entryOf(subject)).toBe(`n=ab&n=${ours}`);
  });
});
