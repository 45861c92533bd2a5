import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import fc from 'fast-check';
import {
  affix,
  createField,
  createForm,
  date,
  defineFilter,
  defineFormat,
  digitLimits,
  duration,
  isImport,
  mapFormat,
  mask,
  maxLength,
  number,
  protectEnds,
  protectTemplate,
  relativeDates,
  schemaFor,
  text,
  time,
  upperCase,
  zonedDateTime,
} from 'fieldwright';
import { describe, expect, it, vi } from 'vitest';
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
  ['1.234', 1.23],
  ['1.500', 1500],
  [1.234, 'precision'],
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

describe('takes only what a field could have committed', () => {
  const en = (more) => number({ locale: 'en-US', ...more });
  const usd = en({ style: 'currency', currency: 'USD' });
  const de = (more) => number({ locale: 'de-DE', ...more });
  const zoned = zonedDateTime({ locale: 'en-US', timeZone: 'America/New_York' });
  const code = defineFormat({ format: String, parse: (entered) => entered.toLowerCase() });
  const cents = mapFormat(usd, { to: (amount) => Math.round(amount * 100), from: (count) => count / 100 });
  const day = mapFormat(date({ locale: 'en-US' }), {
    to: (iso) => new Date(iso),
    from: (at) => at.toISOString().slice(0, 10),
  });
  const tagged = affix(text(), { prefix: '#' });
  const refused = (error) => ({ error });

  it.each([
    ['precision', { format: en({ maximumFractionDigits: 0 }) }, ['1.5', 1.5], refused('precision')],
    ['precision', { format: usd, strict: true }, ['19.9999', 19.9999, '$19.9999'], refused('precision')],
    ['precision', { format: usd }, [19.9999, 0.1 + 0.2], refused('precision')],
    ['precision', { format: usd }, ['19.9999', '$19.9999', 20], 20],
    ['precision', { format: price.format, strict: true }, ['1.234'], refused('ambiguous')],
    ['precision', { format: en({ style: 'percent', maximumFractionDigits: 1 }) }, ['0.1234'], 0.123],
    [
      'precision',
      { format: zoned },
      ['2026-07-01T16:00:30Z', '2026-07-01T12:00:30-04:00'],
      refused('precision'),
    ],
    ['precision', { format: time({ locale: 'de-DE' }) }, ['13:05:30'], refused('precision')],
    ['precision', { format: duration({ seconds: false }) }, [90], refused('precision')],
    ['one spelling', { format: zoned }, ['2026-07-01T16:00:00Z'], '2026-07-01T12:00:00-04:00'],
    ['one spelling', { format: time({ locale: 'de-DE' }) }, ['13:05:00'], '13:05'],
    ['one spelling', { format: en({ as: 'string' }) }, ['1.50', 1.5, '01.5'], '1.5'],
    ['kind', { format: code }, [{ $ne: null }, ['a'], new File([], 'a'), true, 5], refused('syntax')],
    ['kind', { format: cents }, [true, [100], Object(100)], refused('syntax')],
    ['precision', { format: cents }, [0.5], refused('precision')],
    ['kind', { format: cents }, [1999, '19.99'], 1999],
    ['kind', { format: day }, [new Date('2026-03-09'), '2026-03-09'], new Date('2026-03-09')],
    [
      'kind',
      { format: day },
      [new Date('2026-03-09T10:00Z'), { toISOString: () => '2026-03-09' }],
      refused('syntax'),
    ],
    ['typed text', { format: price.format }, ['9.000', '9.000,00 €', '9000'], 9000],
    ['typed text', { format: de() }, ['1.500', '1.500,0'], 1500],
    ['typed text', { format: de({ maximumFractionDigits: 0 }) }, ['1.234'], 1234],
    ['plain text', { format: de() }, ['1.234'], 1.234],
    ['plain text', { format: date({ locale: 'en-US' }) }, ['1500-01-01'], '1500-01-01'],
    ['a guess', { format: date({ locale: 'en-US' }) }, ['01/01/1500'], refused('ambiguous')],
    [
      'filters',
      { format: en(), filters: [digitLimits({ fraction: 2 })] },
      ['1.23456', 1.23456],
      refused('syntax'),
    ],
    ['filters', { filters: [upperCase()] }, ['abc123', 'ABC123'], 'ABC123'],
    ['filters', { format: usd, filters: [maxLength(5)] }, ['1234', 1234, '$1,234.00'], 1234],
    ['filters', { format: usd, filters: [maxLength(5)] }, ['123456', 1234.56], refused('syntax')],
    ['protection', { protect: protectEnds({ prefix: 'ID-' }) }, ['ID-7', '7'], 'ID-7'],
    ['protection', { protect: protectTemplate('a({})'), required: true }, ['a()'], refused('required')],
    ['required', { format: tagged, required: true }, ['   ', '\u200b'], refused('incomplete')],
    ['required', { required: true }, [' ', '', null], refused('required')],
    ['length', { format: tagged, textLimit: 10 }, ['x'.repeat(11)], refused('tooLong')],
    ['length', { format: en(), textLimit: 3 }, ['12345', 12345], refused('tooLong')],
    ['length', { format: date({ locale: 'en-US' }), textLimit: 8 }, ['2026-03-09'], '2026-03-09'],
  ])('%s, case %#', (_, options, inputs, expected) => {
    for (const input of inputs) {
      const { value, issues } = check(options, input);
      expect(issues ? refused(issues[0].code) : value).toEqual(expected);
    }
  });

  it('takes what can be typed where a filter forbids pasting, and holds it to the other rules', () => {
    const noPasting = defineFilter((change) => (isImport(change) ? null : change));
    const sentence = 'A sentence that has to be typed out in full, as a sign of consent.';
    const money = { format: usd, filters: [noPasting, maxLength(6)] };
    for (const input of [1234.5, '1234.5', '$1,234.50']) expect(verdict(money, input)).toBe(1234.5);
    for (const input of [12345.5, '12345.5', 1.234]) expect(verdict(money, input)).toBe('syntax');
    expect(verdict({ filters: [noPasting] }, sentence)).toBe(sentence);
    expect(verdict({ filters: [noPasting, maxLength(50)] }, sentence)).toBe('syntax');
    expect(verdict({ filters: [noPasting], textLimit: 50 }, sentence)).toBe('tooLong');
  });

  it.each(['en-GB', 'en-US', 'de-DE', 'ja-JP'])(
    'takes a date that fits a filter without its year, in %s',
    (locale) => {
      const options = { format: relativeDates(date({ locale })), filters: [maxLength(5)] };
      const field = createField(options);
      field.focus();
      field.insert(locale === 'en-GB' || locale === 'de-DE' ? '28/11' : '11/28', 'paste');
      field.commit();
      const { value } = field.getSnapshot();
      expect(value).toMatch(/-11-28$/);
      expect(verdict(options, value)).toBe(value);
      expect(verdict(options, '1987-11-28')).toBe('syntax');
    },
  );

  it('never reads the plain text of a number as another number because of a filter or a limit', () => {
    const cents = en({ style: 'currency', currency: 'USD', minorUnits: true });
    const unshaped = mapFormat(cents, { to: (value) => value, from: (value) => value, live: false });
    expect(verdict({ format: unshaped, filters: [maxLength(5)] }, '1999')).toBe(1999);
    expect(verdict({ format: unshaped, filters: [maxLength(6)] }, '-1999')).toBe(-1999);
    // A step or the application can give a field each of these, past its filter.
    const twoDecimals = [digitLimits({ fraction: 2 })];
    expect(verdict({ format: cents, filters: [maxLength(4)] }, '1999')).toBe('syntax');
    expect(verdict({ format: cents, textLimit: 4 }, '1999')).toBe('tooLong');
    expect(verdict({ format: de(), filters: twoDecimals }, '1.234')).toBe('syntax');
    expect(verdict({ format: en({ style: 'percent' }), filters: [maxLength(2)] }, '12')).toBe('syntax');
    expect(verdict({ format: price.format, filters: twoDecimals }, '1.859')).toBe(1.86);
    expect(verdict({ format: price.format, filters: twoDecimals }, '9.000')).toBe(9000);
  });

  it('reads nothing of a text that is too long', () => {
    const read = vi.fn();
    const format = { format: String, parse: read, fromPlain: read };
    expect(verdict({ format, textLimit: 10, filters: [read] }, 'x'.repeat(11))).toBe('tooLong');
    expect(verdict({ format: usd, filters: [read] }, '1'.repeat(100_000))).toBe('tooLong');
    expect(read).not.toHaveBeenCalled();
  });

  it('asks a validator once, and only about the value that it gives', () => {
    const validate = vi.fn();
    expect(verdict({ format: usd, filters: [maxLength(5)], validate }, '1234')).toBe(1234);
    expect(validate.mock.calls).toEqual([[1234]]);
  });
});

describe('what a browser makes of an input', () => {
  const validate = (options, ...entries) =>
    schemaFor({ fields: { n: options } })['~standard'].validate(new URLSearchParams(entries));
  const marker = (said) => [`fieldwright-typed?${new URLSearchParams({ name: 'n', ...said })}`, 'ltr'];
  const usd = { locale: 'en-US', style: 'currency', currency: 'USD' };

  it.each([{}, { textLimit: 5 }, { filters: [maxLength(5)] }, { format: text({ maxLength: 5 }) }])(
    'counts a line end once, and gives it as the textarea held it, under %o',
    (options) => expect(validate(options, ['n', 'ab\r\ncd'])).toEqual({ value: { n: 'ab\ncd' } }),
  );

  it.each([
    [usd, { value: '1250', text: '$1,250.00' }, '$1,25', 'Write $1.25 or $125.00'],
    [{ ...usd, entry: 'register' }, {}, '1250', 'Write $1,250.00 or $12.50'],
  ])('spells both readings of an entry with no script: %j over %j', (options, rendered, sent, message) => {
    const { issues } = validate({ format: number(options) }, ['n', sent], marker(rendered));
    expect(issues).toMatchObject([{ code: 'ambiguous', message: expect.stringContaining(message) }]);
    for (const spelling of message.match(/\$\S+/g))
      expect(validate({ format: number(options) }, ['n', spelling], marker(rendered)).issues).toBeUndefined();
  });
});

describe('a whole form', () => {
  const schema = schemaFor({ fields: { price, zip: { format: mask('#####') }, plan: z.enum(['a', 'b']) } });

  it('reads what a form sends, and keeps only its fields', () =>
    expect(schema['~standard'].validate(new URLSearchParams('price=19.9&zip=&plan=a&admin=1'))).toEqual({
      value: { price: 19.9, zip: null, plan: 'a' },
    }));

  it.each([
    [null],
    [undefined],
    ['price=5'],
    [[5]],
    [Promise.resolve({})],
    [new Map()],
    [new File([], 'a')],
    [5],
  ])('finds no form in %o', (input) =>
    expect(check({ fields: { note: {} } }, input)).toEqual({
      issues: [{ code: 'syntax', message: 'These values could not be checked.' }],
    }),
  );

  it('reads only what an object holds itself, whatever its prototype', () => {
    const form = { fields: { note: {}, toString: {} } };
    for (const prototype of [null, { toString: 'inherited' }])
      expect(check(form, Object.assign(Object.create(prototype), { note: 'a' })).value).toEqual({
        note: 'a',
        toString: null,
      });
  });

  it("refuses two values for a field, and leaves them to another library's schema", () => {
    const form = { fields: { a: {}, b: z.string(), c: z.array(z.string()) } };
    const paths = (input) => check(form, input).issues.map(({ path }) => path);
    expect(paths(new URLSearchParams('a=1&a=2&b=1&b=2&c=1&c=2'))).toEqual([['a'], ['b']]);
    expect(paths({ a: ['1', '2'], b: '1', c: [] })).toEqual([['a']]);
  });

  it('checks a member that is a field by its present options', () => {
    const field = createField(price);
    const { validate } = schemaFor({ fields: { field } })['~standard'];
    expect(validate({ field: '4000' })).toEqual({ value: { field: 4000 } });
    field.configure({ max: 100 });
    expect(['4000', 'x'].map((each) => validate({ field: each }).issues[0].code)).toEqual([
      'tooHigh',
      'syntax',
    ]);
  });

  const inOrder = ({ low, high }) => low > high && { high: 'Too low.' };
  it.each([
    ['options', { fields: { low: price, high: price }, validate: inOrder }],
    [
      'createForm',
      createForm({ fields: { low: createField(price), high: createField(price) }, validate: inOrder }),
    ],
  ])('applies the rules of a nested form, given as %s', (_, range) => {
    const form = { fields: { range } };
    expect(check(form, { range: { low: 1, high: '2' } })).toEqual({ value: { range: { low: 1, high: 2 } } });
    expect(check(form, new URLSearchParams('range.low=3&range.high=2'))).toEqual({
      issues: [{ code: 'custom', message: 'Too low.', path: ['range', 'high'] }],
    });
    expect(check(form, { range: 'anything' }).issues).toMatchObject([{ code: 'syntax', path: ['range'] }]);
    expect(check(form, {}).issues.map(({ code }) => code)).toEqual(['required', 'required']);
  });

  it("fails closed when a form's rule objects, throws or is slow", () => {
    const fields = { note: {} };
    expect(check({ fields, validate: () => 'No.' }, {})).toEqual({
      issues: [{ code: 'custom', message: 'No.' }],
    });
    const onError = vi.fn();
    expect(check({ fields, validate: ({ note }) => note.trim(), onError }, {}).issues).toHaveLength(1);
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError));
    expect(() => check({ fields, validate: async () => null }, {})).toThrow('must answer at once');
  });

  it.each([
    [{ fields: null }, '"fields"'],
    [{ fields: [price] }, '"fields"'],
    [{ fields: {}, validate: z.object({}) }, '"validate"'],
    [{ fields: { a: undefined } }, '"a"'],
    [{ fields: { a: 'number' } }, '"a"'],
    [{ fields: { a: [] } }, '"a"'],
    [{ fields: { a: Promise.resolve(price) } }, '"a"'],
    [{ fields: { a: { price } } }, '"a"'],
    [{ fields: { a: { '~standard': {} } } }, '"a"'],
    [{ fields: { a: number() } }, '"format"'],
    [{ price }, '"options"'],
  ])('throws at mistake %# when it is made', (options, named) =>
    expect(() => schemaFor(options)).toThrow(named),
  );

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
