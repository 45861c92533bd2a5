import { expect, it } from 'vitest';
import { usePerson } from './person.js';

const person = usePerson();
const value = async () => (await person.snapshot()).value;

async function edits(name, locale, options) {
  await person.opens({ format: [name, { locale }], ...options });
  await person.focuses();
}

it('steps the part under the caret, which stays in it', async () => {
  await edits('date', 'en-US', { value: '2026-12-31' });
  await person.selects(4);
  await person.presses('ArrowUp');
  expect(await person.sees()).toBe('01/0|1/2027');
  await person.presses('Home', 'ArrowDown', 'ArrowDown');
  expect(await person.sees()).toBe('|11/01/2026');
  await person.presses('End', 'PageUp');
  expect(await person.sees()).toBe('11/01/2036|');
  expect(await value()).toBe('2036-11-01');
});

it('follows an hour that gains a digit, and turns AM to PM', async () => {
  await edits('time', 'en-US', { value: '09:30' });
  await person.selects(1);
  await person.presses('ArrowUp');
  expect(await person.sees()).toBe('10|:30 AM');
  await person.types('p');
  await person.presses('Enter');
  expect(await value()).toBe('22:30');
});

it('empties and retypes a part without moving the others', async () => {
  await edits('date', 'de-DE', { value: '2018-06-23' });
  await person.selects(5);
  await person.presses('Backspace', 'Backspace');
  expect(await person.sees()).toBe('23.|.2018');
  await person.types('11');
  expect(await person.sees()).toBe('23.11|.2018');
  await person.leaves();
  expect(await value()).toBe('2018-11-23');
});

it('selects the next part at a separator', async () => {
  await edits('date', 'en-US', { value: '2026-03-09' });
  await person.selects(0, 2);
  await person.types('7/');
  expect(await person.sees()).toBe('7/[09]/2026');
  await person.types('/4');
  expect(await person.sees()).toBe('7/4|/2026');
});

it.each([
  ['date', 'ar-EG', '09032026', '2026-03-09'],
  ['date', 'fa-IR', '14050101', '2026-03-21'],
  ['date', 'th-TH', '09032569', '2026-03-09'],
  ['dateTime', 'ko-KR', '20260309930p', '2026-03-09T21:30:00'],
  ['dateTime', 'en-US', '3/9/26 1:05 pm', '2026-03-09T13:05:00'],
])('types and erases a %s in %s', async (name, locale, keys, expected) => {
  await edits(name, locale);
  await person.types(keys);
  await person.presses('Enter');
  expect(await value()).toBe(expected);
  const { length } = await person.text();
  await person.selects(length);
  await person.presses(...Array(length).fill('Backspace'));
  expect(await person.text()).toBe('');
});

it('carries on from an unfinished composition', async () => {
  await edits('date', 'ja-JP');
  await person.composes('２０２６０');
  await person.types('309');
  expect(await person.sees()).toBe('2026/03/09|');
});

it('keeps a pasted time stamp that it cannot hold', async () => {
  await edits('date', 'en-US', { policy: 'COMMIT' });
  await person.pastes('2026-03-09T23:30:00Z');
  await person.leaves();
  expect(await person.snapshot()).toMatchObject({
    text: '2026-03-09T23:30:00Z',
    state: 'invalid',
    value: null,
  });
});

it('shows three digits of a time as they are, until a fourth places the colon', async () => {
  await edits('time', 'en-GB');
  await person.types('103');
  expect(await person.sees()).toBe('103|');
  await person.types('0');
  expect(await person.sees()).toBe('10:30|');
});

it('shows hidden seconds while a time is edited, and keeps them', async () => {
  await edits('time', 'en-GB', { value: '09:50:30' });
  await person.selects(0, 2);
  await person.types('11');
  await person.leaves();
  expect(await person.snapshot()).toMatchObject({ value: '11:50:30', text: '11:50' });
});

it('steps through both of a repeated hour', async () => {
  const format = ['zonedDateTime', { locale: 'en-GB', timeZone: 'Europe/London' }];
  await person.opens({ format, value: '2026-10-25T00:30:00+01:00' });
  await person.focuses();
  await person.selects(14);
  await person.presses('ArrowUp');
  expect(await person.sees()).toBe('25/10/2026, 01|:30 +01:00');
  await person.presses('ArrowUp');
  expect(await person.sees()).toBe('25/10/2026, 01|:30 +00:00');
});
