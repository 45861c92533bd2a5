import { createField, date, protectEnds, readable, unreadable } from 'fieldwright';
import { expect, it, vi } from 'vitest';
import { usableFormat } from '../../../src/formats/format.js';
import { usableProtection } from '../../../src/rules/protection.js';

class Count {
  hint = 'A whole number';
  isFormula = true;
  locale = { radix: 16 };
  #prefix = '0x';
  format(value) {
    return this.#prefix + value.toString(this.locale.radix);
  }
  parse = (text) => readable(Number(text));
}

it('keeps members of another type from the field, and leaves them to the methods', () => {
  const own = new Count();
  const format = usableFormat(own);
  expect([format.hint, format.isFormula, format.locale]).toEqual([undefined, undefined, undefined]);
  expect(format.format(255)).toBe('0xff');
  expect(usableFormat(own)).toBe(format);
});

it('leaves a format or a protection with no such members as it is', () => {
  const [format, protection] = [date({ locale: 'de' }), protectEnds({ prefix: 'a' })];
  expect(usableFormat(format)).toBe(format);
  expect(usableProtection(protection)).toBe(protection);
  expect(usableProtection({ ...protection, blanks: ['name'] }).blanks).toBeUndefined();
});

it('edits and words messages with such a format', () => {
  const onError = vi.fn();
  const field = createField({ format: new Count(), max: 16, onError });
  field.focus();
  field.insert('12');
  expect(field.getSnapshot().message).toBe('');
  field.insert('0');
  expect(field.getSnapshot().message).toBe('Enter 0x10 or less.');
  expect(onError).not.toHaveBeenCalled();
});

it("takes neither a reading's own `adjusted` for a doubt, nor a problem's own `phrase` for ours", () => {
  const parse = (text) =>
    text === 'x' ? { ...unreadable('syntax', 'No x.'), phrase: /x/ } : { ...readable(text), adjusted: true };
  const field = createField({ format: { format: String, parse }, policy: 'COMMIT' });
  field.setText('a');
  expect(field.getSnapshot()).toMatchObject({ value: 'a', adjusted: null });
  field.setText('x');
  expect(field.getSnapshot().message).toBe('No x.');
});

it('ignores the index that a callback is handed', () => {
  expect([5, 6].map(readable)).toEqual([readable(5), readable(6)]);
});

it("gives a date's messages as strings", () => {
  expect(Object.values(date().messages)).toEqual(['Enter {min} or later.', 'Enter {max} or earlier.']);
});
