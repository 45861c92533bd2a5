import fc from 'fast-check';
import * as fw from 'fieldwright';
import { FieldInput } from 'fieldwright/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { abbreviations } from '../../../adapters/form/spellings.ts';
import { alphanumerics } from '../../../src/text/parts.js';
import { EVERY_FORMAT } from '../../formats.js';
import { fuzzing } from '../../fuzzing.js';
import { pasted, typed } from '../../typist.js';

const point = fw.defineFormat({
  format: ({ x, y }) => `${x};${y}`,
  toPlain: ({ x, y }) => `${x};${y}`,
  parse: (text) =>
    /^\d{1,9};\d{1,9}$/.test(text) ? { x: parseInt(text), y: +text.split(';')[1] } : undefined,
});
const FORMATS = [
  ...EVERY_FORMAT,
  ['exact', fw.number({ locale: 'de-DE', as: 'string' }), ['1.234', '1500', '-0.5']],
  ['bigint', fw.number({ locale: 'de-DE', as: 'bigint' }), [1500n, -7n]],
  ['whole', fw.number({ locale: 'de-DE', maximumFractionDigits: 0 }), [1500, 2]],
  ['free text', fw.text(), ['Abc 123', 'x']],
  ['word', fw.defineFormat({ format: String, parse: (text) => text.toLowerCase() }), ['ant', 'bee']],
  ['point', point, [{ x: 1, y: 20 }]],
  [
    'list of numbers',
    fw.list([
      { value: 1, label: '2' },
      { value: 2, label: 'Two' },
    ]),
    [1, 2],
  ],
  ['cards', fw.mask(['4### ####', '3## ###'], { keepLiterals: true }), ['4242 4242', '378 282']],
];
/** Two in three are drawn from these, since most of the others are numbers and dates in one more locale. */
const KINDS = FORMATS.filter(([name]) => !/-[A-Z]{2}$/.test(name) || /de-DE/.test(name));

const box = (inner) => ({ inner });
const WRAPPERS = {
  none: (format) => [format],
  affix: (format) => [fw.affix(format, { prefix: '« ', suffix: ' »' })],
  showLast: (format) => [fw.showLast(format)],
  mapFormat: (format) => [fw.mapFormat(format, { to: box, from: ({ inner }) => inner }), box],
  unshaped: (format) => [fw.mapFormat(format, { to: (value) => value, from: (value) => value, live: false })],
  calculator: (format) => [format.recipe?.[0].startsWith('number') ? fw.calculator(format) : format],
  relativeDates: (format) => [format.recipe?.[0] === 'date' ? fw.relativeDates(format) : format],
};
const FILTERS = {
  maxLength: fw.maxLength(5),
  truncating: fw.maxLength(12, { overflow: 'truncate' }),
  digitLimits: fw.digitLimits({ integer: 4, fraction: 1 }),
  upperCase: fw.upperCase(),
  lowerCase: fw.lowerCase(),
  allowCharacters: fw.allowCharacters(/[^9]/),
  stripping: fw.allowCharacters(/[^7x]/, { others: 'strip' }),
  replaceCharacters: fw.replaceCharacters({ x: 'y' }),
  matching: fw.matching(/[^5]*/),
  couldBecome: fw.couldBecome(fw.text({ pattern: '[^8]*' })),
  eachLine: fw.eachLine(fw.maxLength(30)),
  allOf: fw.allOf([fw.upperCase(), fw.maxLength(20)]),
  firstOf: fw.firstOf([fw.matching(/\D*/), fw.maxLength(10)]),
  noPasting: fw.defineFilter((change) => (fw.isImport(change) ? null : change)),
};

const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const setUps = fc.record({
  format: fc.oneof(
    ...[KINDS, KINDS, FORMATS].map((among) => fc.constantFrom(...among.map(([name]) => name))),
  ),
  wrapper: sometimes(fc.constantFrom(...Object.keys(WRAPPERS))),
  filter: sometimes(fc.constantFrom(...Object.keys(FILTERS))),
  bound: sometimes(fc.tuple(fc.constantFrom('min', 'max'), fc.nat(20))),
  outOfRange: fc.constantFrom('report', 'clamp'),
  required: fc.boolean(),
  strict: fc.boolean(),
  displayed: fc.boolean(),
});

/** The options of a field, and some values of its format. */
function build({ format: name, wrapper = 'none', filter, bound, displayed, ...rest }) {
  const [, inner, samples] = FORMATS.find(([each]) => each === name);
  const [format, wrap = (value) => value] = WRAPPERS[wrapper](inner);
  const values = samples.map((value) => wrap(value));
  const options = {
    ...rest,
    format,
    policy: 'COMMIT',
    filters: filter && [FILTERS[filter]],
    ...(bound && name !== 'point' && { [bound[0]]: values[bound[1] % values.length] }),
    ...(displayed && { displayFormat: { format: () => 'Something' }, emptyText: 'Nothing' }),
    onError() {},
  };
  return { options, values };
}

const textOf = (format, value) => format.draft?.(value).text ?? format.format(value);
const plainOf = (format, value) => (value === null ? '' : (format.toPlain?.(value) ?? String(value)));
const check = (options, input) => fw.schemaFor(options)['~standard'].validate(input);
const slips = fc.record({
  choice: fc.nat(20),
  place: fc.nat(40),
  cut: fc.nat(2),
  slip: fc.string({ unit: fc.constantFrom(...'0159.,-/ :x'), maxLength: 2 }),
});

function slipped(text, { place, cut, slip }) {
  const keys = [...text];
  return keys.toSpliced(place % (keys.length + 1), cut, slip).join('');
}

/** What a field commits of an entry, in a list of one, or else an empty list. */
function commits(options, entry, enter) {
  const field = enter(options.format, entry, options);
  field.blur();
  const { value, error, edited } = field.getSnapshot();
  return error || edited ? [] : [value];
}

/** What a browser with no script sends of a server's markup, with the text as it is or typed over. */
function unscripted(options, value, text) {
  const html = renderToString(createElement(FieldInput, { name: 'a', options, value }));
  const entities = { '&amp;': '&', '&quot;': '"', '&#x27;': "'", '&lt;': '<', '&gt;': '>' };
  const attribute = (name) =>
    new RegExp(` ${name}="([^"]*)"`).exec(html)?.[1].replace(/&#?\w+;/g, (entity) => entities[entity]);
  const entries = [
    ['a', text ?? attribute('value')],
    ...(attribute('dirname') ? [[attribute('dirname'), 'ltr']] : []),
  ];
  return new URLSearchParams(entries);
}

it("takes whatever a field commits: as a value, as plain text and as a server's text", () => {
  let committed = 0;
  const law = (setUp, slip, enter) => {
    const { options, values } = build(setUp);
    const { format } = options;
    const entry = slipped(textOf(format, values[slip.choice % values.length]), slip);
    for (const value of commits(options, entry, enter === 'typed' ? typed : pasted)) {
      // Filters judge the entry, and hold for its value here: `123456e-5` does not take 1.23456 past `digitLimits`.
      // The same goes for `151/2`, which is written out as 75 1/2.
      const isWorkedOut =
        setUp.format === 'fraction'
          ? entry.includes('/') && alphanumerics(entry) !== alphanumerics(textOf(format, value))
          : format.decimalMark && (format.isFormula?.(entry) || /\de/i.test(entry));
      // Nor does `1,23`, whose comma the filter takes for a group mark.
      const turnsMark =
        setUp.filter === 'digitLimits' &&
        /\d[.,]\d\d(?!\d)/.test(entry) &&
        /\.\d\d/.test(plainOf(format, value));
      const about = `${entry} → ${plainOf(format, value)}`;
      if ((setUp.filter && isWorkedOut) || turnsMark) {
        // Such a number may be rejected, but is never taken for another.
        expect([value, undefined], about).toContainEqual(check(options, plainOf(format, value)).value);
        continue;
      }
      // With pasting forbidden, an affix that is typed out stays in a free text. The schema takes it off.
      if (setUp.filter === 'noPasting' && setUp.wrapper === 'affix' && /[«»]/.test(plainOf(format, value)))
        continue;
      committed++;
      expect(check(options, plainOf(format, value)), about).toEqual({ value });
      expect(check(options, value), about).toEqual({ value });
      // A secret is nowhere in the markup, so its schema is given the value as its field was.
      const member = format.sensitive ? { ...options, value } : options;
      expect(check({ fields: { a: member } }, unscripted(options, value)), about).toEqual({
        value: { a: value },
      });
    }
  };
  const settings = fuzzing(1500);
  fc.assert(fc.property(setUps, slips, fc.constantFrom('typed', 'pasted'), law), settings);
  expect(committed).toBeGreaterThan(settings.numRuns / 10);
});

it('knows the rendered text of a format that has no plain text, and keeps a secret out of the markup', () => {
  const bare = { format: { ...point, toPlain: undefined } };
  const sent = unscripted(bare, Object.assign(Object.create(null), { x: 1, y: 2 }));
  expect(check({ fields: { a: bare } }, sent)).toEqual({ value: { a: { x: 1, y: 2 } } });
  const secret = { displayFormat: fw.showLast(fw.text(), { filler: 'x' }) };
  const hidden = unscripted(secret, 'hunter2-1234');
  expect(String(hidden)).not.toContain('hunter');
  expect(check({ fields: { a: secret } }, hidden).issues).toMatchObject([{ code: 'syntax' }]);
  const knowing = (value) => check({ fields: { a: { ...secret, value } } }, hidden);
  expect(knowing('hunter2-1234')).toEqual({ value: { a: 'hunter2-1234' } });
  expect(knowing('hunter2-9999').issues).toMatchObject([{ code: 'syntax' }]);
});

it('knows a rendered text that is spelt as its plain text, though typing it would mean something else', () => {
  const cents = fw.number({ locale: 'en-US', style: 'currency', currency: 'USD', minorUnits: true });
  for (const [options, value] of [
    [{ format: cents, displayFormat: { format: String } }, 1999],
    [{ format: fw.date({ locale: 'fr-CA' }) }, '0026-12-31'],
  ]) {
    const sent = unscripted(options, value);
    expect(sent.get('a')).toBe(String(value));
    expect(check({ fields: { a: options } }, sent)).toEqual({ value: { a: value } });
  }
});

class Impostor {
  x = 1;
  y = 20;
}
const ODDITIES = [
  ...[NaN, Infinity, -0, 1e21, 1e-7, 0.1 + 0.2, 1.23456, 19.9999, 10n ** 30n, true, Symbol('a'), () => 1],
  ...[
    { $ne: null },
    { x: 1, y: 20, admin: true },
    { x: '1', y: 20 },
    new Impostor(),
    JSON.parse('{"__proto__":{"x":1}}'),
  ],
  ...[Object.create(null), Object.create({ x: 1, y: 20 }), { toString: () => '12' }, { valueOf: () => 12 }],
  ...[
    new File(['12'], '12'),
    new Blob([]),
    new Date(0),
    new Map(),
    Promise.resolve(1),
    Object(12),
    Object('12'),
    ['12'],
    [12],
  ],
  new Proxy({}, { get: () => expect.unreachable('a trap') }),
];
const inputs = fc.oneof(
  fc.record({ as: fc.constantFrom('plain', 'written', 'unscripted', 'listed', 'widened'), slip: slips }),
  fc.record({
    raw: fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double({ min: -2000, max: 2000 }), fc.string()),
    boxed: fc.boolean(),
  }),
  fc.record({ oddity: fc.nat(ODDITIES.length - 1), boxed: fc.boolean() }),
);

function inputFor({ as, slip, raw, oddity, boxed }, options, values) {
  if (!as) return (boxed ? box : (each) => each)(oddity === undefined ? raw : ODDITIES[oddity]);
  const value = values[slip.choice % values.length];
  if (as === 'listed') return [value];
  if (as === 'widened') return { ...Object(value), extra: 1 };
  return slipped((as === 'plain' ? plainOf : textOf)(options.format, value), slip);
}

it('gives only what a field could have committed, whatever arrives', () => {
  let given = 0;
  const law = (setUp, spec) => {
    const { options, values } = build(setUp);
    const { format } = options;
    const input = inputFor(spec, options, values);
    const form = spec.as === 'unscripted' ? unscripted(options, values[0], input) : { a: input };
    const { value: { a: value } = {}, issues } = check({ fields: { a: options } }, form);
    if (issues)
      return void expect(issues).toEqual([
        { code: expect.any(String), message: expect.stringMatching(/./), path: ['a'] },
      ]);
    given++;
    if (value === null)
      return void expect([options.required, typeof (input ?? '')]).toEqual([false, 'string']);
    // An entry that gives it: the very text, the value's own, or for a number one with no padding or marks.
    const [own, plain] = [textOf(format, value), plainOf(format, value)];
    const bare = fw
      .normalise(own)
      .replace(/^[^\d-]+|\D+$/g, '')
      .replace(/([.,]\d*?)0+$/, '$1');
    const numbers = [plain, bare].flatMap((text) => [
      text,
      text.replace('.', format.decimalMark),
      text.replace(/^(-?)0\./, '$1.'),
    ]);
    const entries = [
      ...(typeof input === 'string' ? [input] : []),
      own,
      plain,
      ...(format.decimalMark ? numbers : abbreviations(own)),
    ];
    const reached = entries.flatMap((entry) =>
      [typed, pasted].flatMap((enter) => commits(options, entry, enter)),
    );
    const clamps = options.outOfRange === 'clamp';
    expect(clamps ? [...reached, options.min, options.max] : reached).toContainEqual(value);
    // What came as a value is that value, unless it is a number of another type or was clamped.
    if (typeof input !== 'string' && !clamps && typeof input !== 'bigint')
      expect(typeof input === 'number' ? Number(value) : value).toStrictEqual(
        input === 0 ? 0 : input.inner === 0 ? box(0) : input,
      );
  };
  const settings = fuzzing(2500);
  fc.assert(fc.property(setUps, inputs, law), settings);
  expect(given).toBeGreaterThan(settings.numRuns / 20);
});
