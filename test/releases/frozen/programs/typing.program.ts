import { userEvent } from '@testing-library/user-event';
import { createField, mask, number, text, type FieldOptions } from 'fieldwright';
import { attach } from 'fieldwright/dom';
import { expect, it, vi } from 'vitest';
import { textOf } from '../support/page';
import { show, theInput, typeAt, typeOver } from '../support/person';

it('a key that was refused is forgotten when the text is selected again', () => {
  const field = createField({ format: text({ pattern: '[a-f]{2,6}' }), value: 'abc', allowInvalid: false });
  field.focus();
  for (const key of 'dd') {
    field.select(0, field.getSnapshot().text.length);
    field.insert(key);
  }
  expect(field.getSnapshot().text).toBe('abc');
});

/** A number field with default options, in an input that a user has entered. */
async function amount(options: FieldOptions<number> = {}) {
  const field = createField({ format: number(), ...options });
  show('<input><p></p>');
  attach(theInput(), field, { message: document.querySelector('p') });
  await userEvent.tripleClick(theInput());
  return field;
}

it('12q shows 12, and Backspace takes back the q', async () => {
  const field = await amount();
  await userEvent.keyboard('12q');
  expect(theInput().value).toBe('12');
  await userEvent.keyboard('{Backspace}');
  expect(theInput().value).toBe('12');
  await userEvent.keyboard('3{Tab}');
  expect(field.getSnapshot()).toMatchObject({ value: 123, adjusted: null, message: '' });
});

it('a second Backspace after 12q deletes the 2', async () => {
  await amount();
  await userEvent.keyboard('12q{Backspace}{Backspace}');
  expect(theInput().value).toBe('1');
});

it('5k stores 5 with a dropped notice', async () => {
  const onNotice = vi.fn();
  const field = await amount({ onNotice });
  await userEvent.keyboard('5k');
  expect(theInput().value).toBe('5');
  await userEvent.tab();
  expect(field.getSnapshot()).toMatchObject({
    value: 5,
    valid: true,
    adjusted: { text: '5k', reason: 'dropped' },
  });
  expect(textOf('p')).toContain('“5k”');
  expect(onNotice.mock.calls).toEqual([[{ reason: 'dropped', text: '5k', message: textOf('p') }]]);
});

it('the default policy keeps an invalid draft at Enter, and discards it on blur', async () => {
  const field = await amount({ value: 7, max: 100 });
  await userEvent.keyboard('500{Enter}');
  expect([theInput().value, field.getSnapshot().value, textOf('p')]).toEqual([
    '500',
    7,
    'Enter 100 or less.',
  ]);
  await userEvent.tab();
  expect(theInput().value).toBe('7');
  expect(field.getSnapshot()).toMatchObject({
    value: 7,
    valid: true,
    discarded: { text: '500', reason: 'invalid', error: { code: 'tooHigh' } },
  });
  expect(textOf('p')).toMatch(/“500” was discarded/);
});

it('a draft is grouped as it is typed, and stored only at Enter or on blur', async () => {
  const field = await amount({ value: 7 });
  await userEvent.keyboard('1234');
  expect([theInput().value, field.getSnapshot().value]).toEqual(['1,234', 7]);
  await userEvent.keyboard('{Enter}5');
  expect([theInput().value, field.getSnapshot().value]).toEqual(['12,345', 1234]);
  await userEvent.tab();
  expect(field.getSnapshot().value).toBe(12345);
});

it('Escape brings the value back', async () => {
  await amount({ value: 7 });
  await userEvent.keyboard('42{Escape}');
  expect(theInput().value).toBe('7');
});

it('a mask ignores a key too many, and says so', () => {
  const field = createField({ format: mask('###-##') });
  expect(typeOver(field, '123456').text).toBe('123-45');
  field.blur();
  expect(field.getSnapshot()).toMatchObject({ value: '12345', adjusted: { reason: 'dropped' } });
});

it('an entry is read as it was meant', async () => {
  const { amount, alarm } = await import('../manual/typing/as-meant');
  expect(typeOver(amount, '1.000.000\t').value).toBe(1000000);
  expect(typeOver(amount, '(45)\t').value).toBe(-45);
  expect(typeOver(alarm, '115 pm\t').value).toBe('13:15');
});

it('a typo is taken back', async () => {
  const { amount, phone } = await import('../manual/typing/typo');
  expect(typeOver(amount, '1234x⌫5\t')).toMatchObject({ value: 12345, adjusted: null });
  expect(typeOver(phone, '202-⌫5550143\t')).toMatchObject({ value: '2025550143', adjusted: null });
});

it('one part is replaced', async () => {
  const { plate, day } = await import('../manual/typing/one-part');
  plate.focus();
  plate.select(0, 3);
  for (const key of 'xyz') plate.insert(key);
  expect(plate.getSnapshot().text).toBe('XYZ-1234');
  typeAt(day, 0, '1.5.2028');
  day.blur();
  expect(day.getSnapshot()).toMatchObject({ value: '2028-05-01', text: '01.05.2028' });
});

it('a strict field stores nothing that needs a notice', async () => {
  const { lenient, strict } = await import('../manual/typing/adjusted');
  expect(typeOver(lenient, '5k\t')).toMatchObject({ value: 5, valid: true });
  expect(typeOver(strict, '5k\t')).toMatchObject({ value: null, valid: false });
});
