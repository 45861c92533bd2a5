import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import fc from 'fast-check';
import { createField, date, mask, maxLength, number, schemaFor, text } from 'fieldwright';
import { addLanguages } from 'fieldwright/locales';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { EVERY_FORMAT } from '../../formats.js';
import { fuzzing } from '../../fuzzing.js';

const price = {
  format: number({ locale: 'de-DE', style: 'currency', currency: 'EUR' }),
  max: 5000,
  required: true,
};
const check = (options, input) => schemaFor(options)['~standard'].validate(input);
const verdict = (options, input) => {
  const { value, issues } = check(options, input);
  return issues ? issues[0].code : value;
};

it.each([
  [1234.5, 1234.5],
  ['1234.5', 1234.5],
  ['1.234', 1.234],
  ['1.234,50 €', 1234.5],
  ['9000', 'tooHigh'],
  ['', 'required'],
  [undefined, 'required'],
  ['5k', 'syntax'],
  ['10,000 €', 'ambiguous'],
  [NaN, 'syntax'],
  [{ amount: 1 }, 'syntax'],
  ['1'.repeat(3e6), 'tooLong'],
])('%#: takes a value, its plain text or a written one', (input, expected) =>
  expect(verdict(price, input)).toBe(expected),
);

it('applies validators, filters and clamping', () => {
  expect(check({ ...price, validate: (value) => value % 2 && 'Even only.' }, '3').issues[0].message).toBe(
    'Even only.',
  );
  expect(verdict({ format: text(), filters: [maxLength(3)] }, 'abcd')).toBe('syntax');
  expect(
    ['123', '1234'].map((input) => verdict({ ...price, filters: [maxLength(3)], format: number() }, input)),
  ).toEqual([123, 'syntax']);
  expect(verdict({ ...price, outOfRange: 'clamp' }, '9000')).toBe(5000);
  expect(verdict({ format: date({ locale: 'en-GB' }) }, '2026-02-30')).toBe('syntax');
  expect(verdict({}, 42)).toBe('syntax');
});

it("speaks the field's language", () => {
  addLanguages({ locale: 'de', messages: { tooHigh: 'Höchstens {max}.' } });
  expect(check(price, '9000').issues[0].message).toBe('Höchstens 5.000,00\u00a0€.');
});

describe('a whole form', () => {
  const schema = schemaFor({ fields: { price, zip: { format: mask('#####') }, plan: z.enum(['a', 'b']) } });

  it('reads what a form sends, and keeps only its fields', () =>
    expect(schema['~standard'].validate(new URLSearchParams('price=19.9&zip=&plan=a&admin=1'))).toEqual({
      value: { price: 19.9, zip: null, plan: 'a' },
    }));

  it("works as react-hook-form's resolver", async () => {
    const resolve = (values) => standardSchemaResolver(schema)(values, undefined, { fields: {} });
    expect(await resolve({ price: 5, zip: '12345', plan: 'b' })).toEqual({
      values: { price: 5, zip: '12345', plan: 'b' },
      errors: {},
    });
    const { errors } = await resolve({ price: null, zip: '123', plan: 'c' });
    expect(Object.keys(errors)).toEqual(['price', 'zip', 'plan']);
    expect(errors.zip.message).toBe('Finish the entry, as in 12345.');
  });
});

it('agrees with a field on random texts, and takes all that a field sends', () => {
  const law = ([, format, values], choice, place, slip) => {
    const options = { format, required: true, policy: 'COMMIT' };
    const keys = [...format.format(values[choice % values.length])];
    keys.splice(place % keys.length, slip.length ? 0 : 1, ...slip);
    const text = keys.join('');
    // A plain text means the same in every locale, which a written one does not.
    fc.pre(!!text && !format.fromPlain?.(text).ok);
    const field = createField(options);
    field.setText(text);
    const { value, error, adjusted } = field.getSnapshot();
    const { issues, value: found } = check(options, text);
    if (error) return void expect(issues, text).toEqual([error]);
    if (adjusted && adjusted.reason !== 'rounded') return void expect(issues, text).toHaveLength(1);
    expect(found, text).toEqual(value);
    expect(check(options, format.toPlain?.(value) ?? String(value)), text).toEqual({ value });
  };
  const slip = fc.array(fc.constantFrom(...'0159.,-/ :x'), { maxLength: 2 });
  fc.assert(fc.property(fc.constantFrom(...EVERY_FORMAT), fc.nat(20), fc.nat(40), slip, law), fuzzing(600));
});
