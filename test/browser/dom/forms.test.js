import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson();
const format = ['number', { locale: 'de-DE' }];
const FORM = `<form><input id="field" name="price" value="1234.5"><input id="other" name="note" value="hi">
  <button id="send" name="go" value="1">Send</button><button id="reset" type="reset">Reset</button></form>`;

async function opens(options, html = FORM, prepare = () => {}) {
  await person.opens(prepare, html);
  await person.run(
    (settings) => {
      window.sent = [];
      window.saves = [];
      document.querySelector('form').addEventListener('submit', (event) => {
        event.preventDefault();
        window.sent.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
      });
      const onCommit = () => new Promise((...ends) => window.saves.push(ends));
      window.mount(settings.saves ? { ...settings, onCommit } : settings);
    },
    { format, ...options },
  );
}
const sent = () => person.run(() => window.sent);

async function retypes(keys) {
  await person.focuses();
  await person.presses('Control+a');
  await person.types(keys);
}

it('takes the value attribute as the first value, and sends the plain value', async () => {
  await opens();
  expect(await person.text()).toBe('1.234,5');
  await person.clicks('#send');
  expect(await sent()).toEqual(['price=1234.5&note=hi&go=1']);
});

it('keeps text that was typed before the script loaded', async () => {
  await opens({}, FORM, () => (document.querySelector('#field').value = '77,25'));
  expect((await person.snapshot()).value).toBe(77.25);
  await person.clicks('#reset');
  await expect.poll(person.text).toBe('1.234,5');
});

it('gives each of two controls with one name its own entry', async () => {
  await opens(
    {},
    '<form><input name="n" value="first"><input id="field" name="n" value="2.5"><input name="n" value="last"></form>',
  );
  expect(await person.run(() => new FormData(document.forms[0]).getAll('n'))).toEqual([
    'first',
    '2.5',
    'last',
  ]);
});

it.each(['COMMIT', 'PERSIST', 'REVERT'])(
  'commits on Enter before the submit handler, under %s',
  async (policy) => {
    await opens({ policy });
    await retypes('9,5\n');
    expect([await sent(), (await person.snapshot()).value]).toEqual([['price=9.5&note=hi&go=1'], 9.5]);
  },
);

it('commits a PERSIST draft when the button is clicked', async () => {
  await opens({ policy: 'PERSIST' });
  await retypes('9');
  await person.clicks('#send');
  expect([await sent(), (await person.snapshot()).value]).toEqual([['price=9&note=hi&go=1'], 9]);
});

it('blocks the submit of an invalid draft by constraint validation', async () => {
  await opens({ max: 2000 });
  await retypes('5000\n');
  expect([await sent(), await person.run(() => document.activeElement.validationMessage)]).toEqual([
    [],
    'Enter 2.000 or less.',
  ]);
});

it('sends an invalid draft, not the old value, where validation is off', async () => {
  await opens({ max: 2000 }, FORM.replace('<form', '<form novalidate'));
  await retypes('5000\n');
  expect(await sent()).toEqual(['price=5000&note=hi&go=1']);
});

it('stops once the submit whose click discarded an entry, and shows what it discarded', async () => {
  await opens({ max: 2000 });
  await retypes('5000');
  await person.clicks('#send');
  const note = person.page.locator('[data-fieldwright-note]');
  expect([await sent(), await note.textContent()]).toEqual([
    [],
    'Your entry “5.000” was discarded. Enter 2.000 or less.',
  ]);
  const [field, shown] = [await person.page.locator('#field').boundingBox(), await note.boundingBox()];
  expect([Math.round(shown.x - field.x), shown.width > 100]).toEqual([0, true]);
  await person.clicks('#send');
  expect(await sent()).toEqual(['price=1234.5&note=hi&go=1']);
});

it('stops once a submit that comes after the entry was discarded', async () => {
  await opens({ max: 2000 });
  await retypes('5000');
  await person.clicks('#other');
  await person.clicks('#send');
  expect(await sent()).toEqual([]);
  await person.clicks('#send');
  expect(await sent()).toHaveLength(1);
});

it('delays a submit for a pending save, and sends the corrected value once', async () => {
  await opens({ saves: true });
  await retypes('7');
  await person.clicks('#send', { clickCount: 2 });
  expect(await sent()).toEqual([]);
  await person.run(() => window.saves[0][0](8));
  await expect.poll(sent).toEqual(['price=8&note=hi&go=1']);
});

it('drops the submit, and says why, when the save fails', async () => {
  await opens({ saves: true });
  await retypes('7');
  await person.clicks('#send');
  await person.run(
    () => (window.saves[0][1](new Error('Sold out.')), new Promise((done) => setTimeout(done, 80))),
  );
  await expect
    .poll(() => person.page.locator('[data-fieldwright-note]').textContent())
    .toBe('Your entry “7” was discarded. Sold out.');
  expect(await sent()).toEqual([]);
});

it('restores the first value and validity on reset, unless that is cancelled', async () => {
  await opens({ max: 2000, policy: 'COMMIT' });
  await retypes('5000');
  await person.run(() =>
    document.forms[0].addEventListener('reset', (event) => event.preventDefault(), { once: true }),
  );
  await person.clicks('#reset');
  expect(await person.text()).toBe('5.000');
  const after = await person.run(async () => {
    HTMLFormElement.prototype.reset.call(document.forms[0]);
    await null;
    return [document.querySelector('#field').value, document.forms[0].checkValidity()];
  });
  expect(after).toEqual(['1.234,5', true]);
});
