import { expect, it } from 'vitest';
import { usePerson } from './person.js';

const person = usePerson();
const usd = ['number', { locale: 'en-US', style: 'currency', currency: 'USD' }];

it('keeps the size of a number when a piece is cut and pasted back', async () => {
  await person.opens({ format: usd, value: 1234567 });
  await person.focuses();
  await person.selects(4, 8);
  await person.presses('ControlOrMeta+x');
  expect(await person.sees()).toBe('$1,2|67.00');
  await person.presses('ControlOrMeta+v');
  expect(await person.sees()).toBe('$1,234,5|67.00');
});

it('takes a dropped piece of its own text as digits', async () => {
  await person.opens({ format: ['number', { locale: 'en-US' }], value: 1267 });
  await person.drops('34,5');
  expect(await person.text()).toBe('1,267,345');
});

it('replaces a zero with what is typed after a click beside it', async () => {
  await person.opens({ format: usd, value: 0 });
  await person.clicks('#field');
  await person.types('-25');
  await person.leaves();
  expect(await person.snapshot()).toMatchObject({ value: -25, adjusted: null });
});

it('works out a sum that goes on from the value, and undo brings it back', async () => {
  await person.opens(() => {
    const dollars = window.fw.number({ locale: 'en-US', style: 'currency', currency: 'USD' });
    window.mount({ format: window.fw.calculator(dollars), value: 1200 });
  });
  await person.clicks('#field');
  await person.types(' - 2*(50+25)');
  expect(await person.snapshot()).toMatchObject({ message: '= $1,050.00', value: 1200 });
  await person.presses('Enter');
  expect(await person.text()).toBe('$1,050.00');
  await person.presses('ControlOrMeta+z');
  expect(await person.text()).toBe('1200.00 - 2*(50+25)');
});
