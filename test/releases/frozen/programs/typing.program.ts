import { createField, text } from 'fieldwright';
import { expect, it } from 'vitest';

it('a key that was refused is forgotten when the text is selected again', () => {
  const field = createField({ format: text({ pattern: '[a-f]{2,6}' }), value: 'abc', allowInvalid: false });
  field.focus();
  for (const key of 'dd') {
    field.select(0, field.getSnapshot().text.length);
    field.insert(key);
  }
  expect(field.getSnapshot().text).toBe('abc');
});
