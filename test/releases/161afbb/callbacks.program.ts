import {
  boundedProperty,
  cardBrand,
  createField,
  link,
  normalise,
  number,
  protectTemplate,
  readable,
  type BoundedProperty,
  type Format,
  type Reading,
} from 'fieldwright';
import { from, map } from 'rxjs';
import { expect, it } from 'vitest';
import { exactly } from './exactly';
import { enter } from './person';

const mapValues = <In, Out>(record: Record<string, In>, each: (value: In, key: string) => Out) =>
  Object.entries(record).map(([key, value]) => each(value, key));

it('readable ignores an index and a key', () => {
  const readings = exactly<Reading<number>[]>()([10, 20].map(readable));
  expect(readings).toEqual([10, 20].map((value) => ({ ok: true, value })));
  expect([10, 20].map(readable<number>)).toEqual(readings);
  expect(mapValues({ a: 10, b: 20 }, readable)).toEqual(readings);
  const heard: Reading<number>[] = [];
  from([10, 20])
    .pipe(map(readable))
    .subscribe((reading) => heard.push(reading));
  expect(heard).toEqual(readings);
});

it('a format can answer from readings made by map', () => {
  const names = ['zero', 'one', 'two'];
  const readings = [0, 1, 2].map(readable);
  const format: Format<number> = { format: (n) => names[n], parse: (text) => readings[names.indexOf(text)] };
  expect(enter(createField({ format }), 'two')).toMatchObject({ value: 2, valid: true });
});

it('readable is a whole parse', () => {
  const format: Format<string> = { format: String, parse: readable };
  expect(enter(createField({ format }), 'Ada')).toMatchObject({ value: 'Ada', valid: true });
});

it('protectTemplate ignores an index and a key', () => {
  const protections = [
    ...['a({})', 'b({})'].map(protectTemplate),
    ...mapValues({ c: 'c({})' }, protectTemplate),
  ];
  expect(protections.map((protect) => createField({ protect }).getSnapshot().text)).toEqual([
    'a()',
    'b()',
    'c()',
  ]);
});

it('functions of one argument can be mapped', () => {
  expect(['１２', ' ٣ '].map(normalise)).toEqual(['12', '3']);
  expect(['4242', '3782'].map(cardBrand)).toEqual(['visa', 'amex']);
  expect([1000, 2000].map(number({ locale: 'en-US' }).format)).toEqual(['1,000', '2,000']);
  expect([{ value: 'a' }, { value: 'b' }].map(createField).map((field) => field.getSnapshot().text)).toEqual([
    'a',
    'b',
  ]);
});

it('link can be called with a pair', () => {
  const pair: [BoundedProperty<unknown>, BoundedProperty<unknown>] = [
    boundedProperty<unknown>({ value: 1 }),
    boundedProperty<unknown>({ value: 2 }),
  ];
  const ends: Parameters<typeof link> = pair;
  link.call(undefined, ...ends);
  expect(pair[1].get()).toBe(1);
});
