import { expect, it } from 'vitest';
import { usePerson } from '../person.js';

const person = usePerson();
const NUMBER = { format: ['number', { locale: 'en-US', maximumFractionDigits: 2 }], step: 1 };
const listed = () =>
  person.run(() => [...document.querySelector('#field').list.options].map(({ value }) => value));
const suggest = (values) =>
  person.run(
    (given) => void (window.offer = window.fw.attachSuggestions(document.querySelector('#field'), given)),
    values,
  );

it('fills a datalist in the spelling of the field, and keeps it so', async () => {
  await person.opens(NUMBER);
  await suggest([1234.5, 19.999, 20]);
  expect(await listed()).toEqual(['1,234.5', '20']);
  await person.run(() => window.field.configure({ locale: 'de-DE' }));
  expect(await listed()).toEqual(['1.234,5', '20']);
  await person.run(() => window.offer.set([0.5]));
  expect(await listed()).toEqual(['0,5']);
});

it('offers the items of a list, as text', async () => {
  await person.opens({ format: ['list', ['<img src=x>', '"A" & B']] });
  await suggest();
  expect(await listed()).toEqual(['<img src=x>', '"A" & B']);
});

it('refuses wrong suggestions, and keeps those that it has', async () => {
  await person.opens(NUMBER);
  await suggest([1]);
  await expect(person.run(() => window.offer.set([2, {}]))).rejects.toThrow('"suggestions" does not suit');
  await expect(person.run(() => window.offer.set('23'))).rejects.toThrow('an array of values');
  await expect(suggest([3])).rejects.toThrow('has suggestions already');
  await expect(person.run(() => window.fw.attachSuggestions(window.other))).rejects.toThrow(
    'given to attach()',
  );
  expect(await listed()).toEqual(['1']);
});

it('leaves the arrows to the browser until it is detached', async () => {
  await person.opens({ ...NUMBER, value: 5 });
  await suggest([1]);
  await person.focuses();
  await person.presses('ArrowUp');
  expect([await person.text(), await person.attribute('role')]).toEqual(['5', null]);
  await person.run(() => window.offer.detach());
  await person.presses('ArrowUp');
  expect([await person.text(), await person.attribute('role')]).toEqual(['6', 'spinbutton']);
});

it('goes with the field when that is detached', async () => {
  await person.opens(NUMBER);
  await suggest([1]);
  await person.run(() => (window.detach(), window.offer.set([2])));
  expect([await person.attribute('list'), await person.page.locator('datalist').count()]).toEqual([null, 0]);
});

it('follows an input that is put into a shadow root later', async () => {
  await person.opens(null, '<div id="host"></div>');
  const found = await person.run(() => {
    const input = document.createElement('input');
    window.mount({}, {}, input);
    window.fw.attachSuggestions(input, ['a']);
    window.host.attachShadow({ mode: 'open' }).append(input);
    input.focus();
    return input.list.options[0].value;
  });
  expect(found).toBe('a');
});

it('still commits a free entry at an Enter after an arrow, and discards one at the second Escape', async () => {
  await person.opens(NUMBER);
  await suggest([1]);
  await person.focuses();
  await person.types('7');
  await person.presses('ArrowDown', 'Enter');
  expect((await person.snapshot()).value).toBe(7);
  await person.types('7');
  await person.presses('ArrowDown', 'Escape');
  expect(await person.text()).toBe('77');
  await person.presses('Escape');
  expect(await person.text()).toBe('7');
});
