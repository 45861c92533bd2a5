import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson(`import 'fieldwright/element';`);
const INPUT = 'fieldwright-input input';
const value = () => person.run(() => document.querySelector('fieldwright-input').value);
const sent = () => person.run(() => window.sent);

async function opens(attributes, more = '') {
  const html = `<form><fieldset><label for="x">Amount</label><fieldwright-input id="x" name="x" ${attributes}></fieldwright-input>
    </fieldset><button id="send">Send</button><button id="other" type="reset">Reset</button></form>${more}`;
  await person.opens(() => {
    window.sent = [];
    window.changes = [];
    document.forms[0].addEventListener('change', (event) =>
      window.changes.push(new FormData(event.target.form).get('x')),
    );
    document.forms[0].addEventListener(
      'submit',
      (event) => (event.preventDefault(), window.sent.push(new FormData(event.target).get('x'))),
    );
  }, html);
}

async function retypes(keys) {
  await person.clicks('label');
  await person.presses('Control+a');
  await person.types(keys);
}

it('is named by its label, and submits its plain value on Enter with one change', async () => {
  await opens('format="number" locale="de-DE" value="1234.5"');
  expect(await person.page.getByRole('textbox', { name: 'Amount' }).inputValue()).toBe('1.234,5');
  await retypes('9876,5\n');
  await expect.poll(sent).toEqual(['9876.5']);
  expect([await value(), await person.run(() => window.changes)]).toEqual([9876.5, ['9876.5']]);
});

it('blocks a submit with the validity flag of a native control', async () => {
  await opens('format="date" locale="en-US" min="2020-01-01" policy="commit" required');
  const flags = () =>
    person.run(() =>
      ['valueMissing', 'rangeUnderflow'].map((flag) => document.querySelector('#x').validity[flag]),
    );
  expect(await flags()).toEqual([true, false]);
  await retypes('01012019');
  await person.clicks('#send');
  expect([await sent(), await flags()]).toEqual([[], [false, true]]);
});

it('stops once the submit whose click discarded an entry', async () => {
  await opens('currency="USD" locale="en-US" max="10" value="5"');
  await retypes('50');
  await person.clicks('#send', { delay: 20 });
  expect([await sent(), await person.page.textContent('[part=message]')]).toEqual([
    [],
    'Your entry “$50” was discarded. Enter $10.00 or less.',
  ]);
  await person.clicks('#send');
  expect(await sent()).toEqual(['5']);
});

it('blocks a submit while it has a custom error, and for an error with an empty message', async () => {
  await opens('format="number" max="5" policy="COMMIT"');
  const validAfter = (script) => person.run(`(${script}, x.checkValidity())`);
  expect([
    await validAfter('x.setCustomValidity("Taken.")'),
    await validAfter('x.setCustomValidity("")'),
  ]).toEqual([false, true]);
  expect(await validAfter('x.field.configure({ messages: { tooHigh: "" } }), x.field.setText("9")')).toBe(
    false,
  );
});

it('resets, and is disabled with its fieldset', async () => {
  await opens('format="number" value="5"');
  await retypes('7');
  await person.clicks('#other');
  await expect.poll(value).toBe(5);
  await person.run(() => (document.querySelector('fieldset').disabled = true));
  expect([await value(), await person.page.isDisabled(INPUT)]).toEqual([5, true]);
});

it('is styled by part and by state', async () => {
  await opens(
    'format="number" max="5"',
    '<style>#x:state(invalid)::part(input) { color: rgb(1, 2, 3) }</style>',
  );
  await retypes('9');
  expect(await person.page.locator(INPUT).evaluate((input) => getComputedStyle(input).color)).toBe(
    'rgb(1, 2, 3)',
  );
});

it('has spinner buttons that stop at a bound', async () => {
  await opens('format="number" step="0.5" max="1" value="0.5" spinner');
  const increase = person.page.getByRole('button', { name: 'Increase' });
  await increase.click();
  expect([await value(), await increase.isDisabled()]).toEqual([1, true]);
});

it("draws a mask's unfilled part outside the value", async () => {
  await opens('mask="(###) ###-####" guide');
  await retypes('202');
  expect([await person.text(INPUT), await person.attribute('data-rest', '[part=guide]')]).toEqual([
    '(202',
    ') ___-____',
  ]);
});

it("has a composition in its form's data", async () => {
  await opens('');
  await retypes('a');
  await person.startsComposing('あ');
  expect(await person.run(() => new FormData(document.forms[0]).get('x'))).toBe('aあ');
});

it('keeps a draft when attributes change or it is moved', async () => {
  await opens('format="number" locale="en-US" policy="PERSIST" min="0" max="5"');
  await retypes('1234');
  await person.run(() => {
    const element = document.querySelector('#x');
    for (const [name, given] of Object.entries({ min: '1000', max: '2000', locale: 'de-DE' }))
      element.setAttribute(name, given);
    document.forms[0].append(element);
  });
  await person.clicks('#send');
  expect([await person.text(INPUT), await sent()]).toEqual(['1.234', ['1234']]);
});

it.each([
  'format="money"',
  'mask="[##"',
  'policy="sometimes"',
  'format="number" min="low"',
  'locale="?"',
  'format="number" step="0"',
  'options="{"',
])('names %s in a console error, and is a plain input', async (attributes) => {
  const errors = [];
  const note = (message) => message.type() === 'error' && errors.push(message.text());
  person.page.on('console', note);
  await opens(attributes);
  await retypes('any text');
  await person.clicks('#send');
  person.page.off('console', note);
  expect([await sent(), errors]).toEqual([
    ['any text'],
    [expect.stringContaining(attributes.split(' ').at(-1))],
  ]);
});
