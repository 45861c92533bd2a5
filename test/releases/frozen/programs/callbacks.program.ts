import {
  boundedProperty,
  calculator,
  cardBrand,
  createField,
  date,
  dateRange,
  link,
  mask,
  normalise,
  number,
  oneTimeCode,
  protectTemplate,
  readable,
  type BoundedProperty,
  type Doubt,
  type Format,
  type MaskChooser,
  type Reading,
  type TemplateOptions,
} from 'fieldwright';
import { attach, checkFields } from 'fieldwright/dom';
import { addLanguages, de, fr } from 'fieldwright/locales';
import { phoneCountry, type CountryCode } from 'fieldwright/phone';
import { BehaviorSubject, from, map } from 'rxjs';
import { expect, it } from 'vitest';
import { exactly } from '../support/exactly';
import { enter, show, theInput, typeAt, typeOver } from '../support/person';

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

it('readable takes a doubt', () => {
  const doubtful: (value: number, doubt?: Doubt) => Reading<number> = readable;
  const pair: [number, Doubt] = [5, 'rounded'];
  const readings = [
    exactly<Reading<number>>()(readable(5 as number, 'rounded')),
    readable<number>(5, 'rounded'),
    readable(...pair),
    doubtful(...pair),
  ];
  expect(readings).toEqual(Array(4).fill({ ok: true, value: 5, adjusted: 'rounded' }));
  // @ts-expect-error: there is no such doubt.
  expect(readable(5, 'round').ok).toBe(true);
});

it('protectTemplate takes rules for its blanks', () => {
  const make: (template: string, options?: TemplateOptions) => ReturnType<typeof protectTemplate> =
    protectTemplate;
  expect(typeAt(createField({ protect: make('a({})', { blanks: [/\d*/] }) }), 2, '1x2')).toBe('a(12)');
});

it('formats and packs can be mapped', () => {
  const [sums] = [number({ locale: 'fr' })].map(calculator);
  const field = createField({ format: sums, max: 5 });
  expect(enter(field, '1+2').value).toBe(3);
  addLanguages(...[de, fr]);
  expect(enter(field, '9').message).not.toContain('or less');
});

it('link takes a subject at either end', () => {
  const [first, second] = [new BehaviorSubject(7), new BehaviorSubject(0)];
  const property = boundedProperty({ value: 1, max: 5 });
  link.call(
    undefined,
    first as BehaviorSubject<unknown>,
    property as ReturnType<typeof boundedProperty<unknown>>,
  );
  link(property, second);
  expect([first.value, second.value]).toEqual([5, 5]);
});

it('dateRange, phoneCountry and checkFields can be mapped', async () => {
  const [range] = exactly<Format<string>[]>()([date({ locale: 'en-US' })].map(dateRange));
  expect(enter(createField({ format: range }), '3/9/2027 - 3/12/2027').value).toBe('2027-03-09/2027-03-12');

  const countries = ['+12025550123', '+442079460018', null, undefined].map(phoneCountry);
  expect(exactly<(CountryCode | undefined)[]>()(countries)).toEqual(['US', 'GB', undefined, undefined]);

  const page = show('<div><input></div><div></div>');
  attach(theInput(), createField({ required: true }));
  const roots = [
    page,
    page.nextElementSibling!,
    page.nextElementSibling!.attachShadow({ mode: 'open' }),
    document,
  ];
  const checks = exactly<Promise<boolean>[]>()(roots.map(checkFields));
  expect(await Promise.all(checks)).toEqual([false, true, true, false]);
});

it('oneTimeCode can be called with a list of arguments', () => {
  const lists: Parameters<typeof oneTimeCode>[] = [[], [4], [8, {}]];
  const formats = exactly<Format<string>[]>()(lists.map((list) => oneTimeCode(...list)));
  expect(formats.map(({ oneTimeCodeLength }) => oneTimeCodeLength)).toEqual([6, 4, 8]);
});

it('mask takes a chooser, and its last overload takes only patterns', () => {
  const choose: MaskChooser = (entered) => (entered.startsWith('0') ? ['###-#', '###-##'] : '#-###');
  const field = createField({ format: mask(choose) });
  expect([typeOver(field, '01234').text, typeOver(field, '1234').text]).toEqual(['012-34', '1-234']);
  mask((entered) => (exactly<string>()(entered) ? '##' : '#'));
  exactly<string | readonly string[]>()('#' as Parameters<typeof mask>[0]);
});

it('link takes ends that may be of either kind', () => {
  type End = BoundedProperty<number> | BehaviorSubject<number>;
  const tie = (a: End, b: End) => link(a, b);
  const subject = new BehaviorSubject(0);
  tie(boundedProperty({ value: 3 }), subject);
  expect(subject.value).toBe(3);
});
