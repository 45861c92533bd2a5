import { createField, date, mask, oneTimeCode } from 'fieldwright';
import { expect, it } from 'vitest';

// JavaScript hands an index even to a function whose types would not allow it.

it("a date's parse can be mapped", () => {
  const values = (format, texts) => texts.map(format.parse).map(({ value }) => value);
  expect(values(date({ locale: 'en-US' }), ['03/09/2026', '12/31/2027'])).toEqual([
    '2026-03-09',
    '2027-12-31',
  ]);
});

it('a factory can be mapped', () => {
  const texts = ['##-##', '#-###']
    .map(mask)
    .map((format) => createField({ format, value: '1234' }).getSnapshot().text);
  expect(texts).toEqual(['12-34', '1-234']);
});

it('oneTimeCode can be mapped', () => {
  expect([4, 6].map(oneTimeCode).map(({ oneTimeCodeLength }) => oneTimeCodeLength)).toEqual([4, 6]);
});
