import {
  boundedProperty,
  calculator,
  createField,
  link,
  number,
  protectTemplate,
  readable,
  type Doubt,
  type Reading,
  type TemplateOptions,
} from 'fieldwright';
import { addLanguages, de, fr } from 'fieldwright/locales';
import { BehaviorSubject } from 'rxjs';
import { expect, it } from 'vitest';
import { exactly } from './exactly';
import { enter, typeAt } from './person';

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
