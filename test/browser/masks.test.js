import { expect, it } from 'vitest';
import { ONE_INPUT, usePerson } from './person.js';

const person = usePerson();
const US = '(###) ###-####';
const overwriting = { format: ['mask', US, { mode: 'overwrite' }] };
const RTL = `<div dir="rtl">${ONE_INPUT}</div>`;
const direction = () => person.run(() => getComputedStyle(document.querySelector('#field')).direction);

it('keeps a digit mask left to right on a right-to-left page', async () => {
  await person.opens({ format: ['mask', US] }, RTL);
  await person.focuses();
  await person.types('٢٠٢5550123');
  await person.presses('ArrowLeft');
  expect(await person.sees()).toBe('(202) 555-012|3');
  expect([await direction(), await person.attribute('inputmode')]).toEqual(['ltr', 'numeric']);
});

it('lets a mask of letters follow the page', async () => {
  await person.opens({ format: ['mask', '??-??'] }, RTL);
  expect(await direction()).toBe('rtl');
});

it('moves the caret over literals with the arrow keys in overwrite mode', async () => {
  await person.opens({ ...overwriting, value: '2025550123' });
  await person.focuses();
  for (const [key, result] of [
    ['Home', '(|202) 555-0123'],
    ['ArrowLeft', '(|202) 555-0123'],
    ['ArrowRight', '(2|02) 555-0123'],
    ['ArrowRight', '(20|2) 555-0123'],
    ['ArrowRight', '(202) |555-0123'],
    ['ArrowLeft', '(202|) 555-0123'],
    ['ArrowLeft', '(20|2) 555-0123'],
    ['9', '(209) |555-0123'],
    ['Backspace', '(20|2) 555-0123'],
    ['Delete', '(20|_) 555-0123'],
    ['End', '(20_) 555-0123|'],
  ]) {
    await person.presses(key);
    await expect.poll(() => person.sees(), { message: key }).toBe(result);
  }
});

it('shows filler in overwrite mode only while focused', async () => {
  await person.opens(overwriting);
  expect(await person.text()).toBe('');
  await person.clicks('#field', { position: { x: 3, y: 8 } });
  await person.types('2');
  expect(await person.sees()).toBe('(2|__) ___-____');
  await person.presses('Backspace', 'Tab');
  expect(await person.text()).toBe('');
});

it('starts at the first slot when tabbed into in overwrite mode', async () => {
  await person.opens(overwriting);
  await person.presses('Tab');
  await person.types('2025');
  expect(await person.sees()).toBe('(202) 5|__-____');
});

it('starts at the first slot when an empty field is clicked in overwrite mode', async () => {
  await person.opens(overwriting);
  await person.clicks('#field');
  await person.types('2025');
  expect(await person.sees()).toBe('(202) 5|__-____');
});

it('never puts filler in the value in insert mode', async () => {
  await person.opens({ format: ['mask', '##/##', { filler: '_', placeholder: 'mm/yy' }] });
  await person.focuses();
  const texts = [await person.text()];
  for (const key of ['1', '2', '3', 'Backspace', 'Backspace', 'Backspace']) {
    await person.presses(key);
    texts.push(await person.text());
  }
  expect(texts).toEqual(['', '1', '12', '12/3', '12', '1', '']);
});
