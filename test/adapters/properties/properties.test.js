import fc from 'fast-check';
import { bind, boundedIndex, boundedProperty, createField, link, number } from 'fieldwright';
import { BehaviorSubject, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, press } from '../../typist.js';

const format = number({ locale: 'en-US' });
const collect = (observable) => {
  const seen = [];
  observable.subscribe((item) => seen.push(item));
  return seen;
};

describe('boundedProperty', () => {
  it.each([
    [{ value: 5, min: 0, max: 10 }, 12, { accepted: true, value: 10 }],
    [{ value: 5, min: 0, max: 10, outOfRange: 'reject' }, 12, { accepted: false, value: 5 }],
    [{ value: 5, min: 0, max: 23, outOfRange: 'wrap' }, 25, { accepted: true, value: 1 }],
    [{ value: 5, min: 1, max: 12, outOfRange: 'wrap' }, -12, { accepted: true, value: 12 }],
    [{ value: 0, min: 0, max: 1, outOfRange: 'wrap' }, 1.1, { accepted: true, value: 0.1 }],
    [{ value: 1n, min: 0n, max: 9n, outOfRange: 'wrap' }, -1n, { accepted: true, value: 9n }],
    [{ value: '2026-03-09', max: '2026-12-31' }, '2027-01-01', { accepted: true, value: '2026-12-31' }],
    [
      { value: 'a', max: 'abc', compare: (a, b) => a.length - b.length },
      'wxyz',
      { accepted: true, value: 'abc' },
    ],
  ])('case %#', (options, value, result) => {
    const property = boundedProperty(options);
    expect(property.set(value)).toEqual(result);
    expect([property.get(), ...collect(property.requested$)]).toEqual([result.value, value]);
  });

  it('throws for a bad value or range, and keeps the last good value', () => {
    const property = boundedProperty({ value: 5, max: 10, outOfRange: 'throw' });
    expect(() => property.set(11)).toThrow('11 is outside -∞ to 10.');
    for (const bad of [NaN, null, '3']) expect(() => property.set(bad)).toThrow(/"value" cannot be/);
    expect(property.get()).toBe(5);
    expect(() => boundedProperty({ value: 1, min: 2, max: 0 })).toThrow(/"min" \(2\) is above "max" \(0\)/);
  });

  it('reports what goes wrong in a source, and carries on', () => {
    const [onError, max, source] = [vi.fn(), new Subject(), new Subject()];
    const property = boundedProperty({ value: 5, min: 0, max, onError });
    property.follow(source);
    for (const bound of [8, -1, NaN]) max.next(bound);
    for (const value of [NaN, 20]) source.next(value);
    source.error(new Error('gone'));
    max.error(new Error('gone'));
    expect([property.get(), onError.mock.calls.length]).toEqual([8, 5]);
  });

  it('lets a start and an end limit each other', () => {
    const start = boundedProperty({ value: 2, min: 0 });
    start.value$.subscribe((value) => value === 8 && end.set(3));
    const end = boundedProperty({ value: 10, min: start.value$ });
    start.setBounds({ min: 0, max: end.value$ });
    start.set(8);
    expect([start.get(), end.get(), start.set(20).value]).toEqual([8, 8, 8]);
  });

  it('keeps an index inside a list, and at -1 while it is empty', () => {
    const list = new BehaviorSubject([]);
    const index = boundedIndex({ list });
    const seen = collect(index.value$);
    list.next([...'abc']);
    index.set(7);
    for (const items of [['a'], [], ['z']]) list.next(items);
    expect(seen).toEqual([-1, 0, 2, 0, -1, 0]);
  });

  it('has a view that cannot write', () => {
    const property = boundedProperty({ value: 1 });
    property.set(2);
    expect([property.readonly().get(), property.readonly().set]).toEqual([2, undefined]);
  });

  it('stops subscribers that undo each other for ever', () => {
    const onError = vi.fn();
    const property = boundedProperty({ value: 0, onError });
    property.value$.subscribe((value) => value && property.set(value + 1));
    property.set(1);
    expect(onError.mock.calls[0][0].message).toMatch(/keep changing/);
  });
});

describe('link', () => {
  it('settles on what both allow, until it is undone', () => {
    const [a, b] = [boundedProperty({ value: 90, max: 100 }), boundedProperty({ value: 1, max: 50 })];
    const tie = link(a, b);
    expect([a.get(), b.get(), a.set(70).value]).toEqual([50, 50, 50]);
    tie.unsubscribe();
    expect([a.set(70).value, b.get()]).toEqual([70, 50]);
  });

  it('refuses ranges that do not overlap, at the start or later', () => {
    const [onError, min] = [vi.fn(), new BehaviorSubject(20)];
    const [a, b] = [boundedProperty({ value: 5, max: 10 }), boundedProperty({ value: 30, min, onError })];
    expect(() => link(a, b)).toThrow(/do not overlap/);
    min.next(0);
    link(a, b);
    min.next(20);
    expect([a.get(), b.get(), onError.mock.calls.length]).toEqual([5, 5, 1]);
  });

  it('never shows a value out of bounds or apart, though subscribers write from inside notifications', () => {
    const act = fc.tuple(fc.constantFrom('set', 'max'), fc.nat(2), fc.integer({ min: 10, max: 99 }));
    const rules = fc.array(fc.constantFrom('clamp', 'reject', 'wrap'), { minLength: 3, maxLength: 3 });
    const law = (outer, inner, chosen) => {
      const maxes = chosen.map(() => new BehaviorSubject(80));
      const perform = ([kind, which, amount]) =>
        kind === 'set' ? all[which].set(amount) : maxes[which].next(amount);
      const faults = [];
      const all = chosen.map((outOfRange, i) =>
        boundedProperty({ value: 10, min: i, max: maxes[i], outOfRange }),
      );
      link(all[0], all[1]);
      link(all[1], all[2]);
      const pending = [...inner];
      for (const { value$ } of [...all, ...all])
        value$.subscribe((value) => {
          if (value < 2 || maxes.some((max) => value > max.value) || all.some((one) => one.get() !== value))
            faults.push(value);
          if (value !== 10 && pending.length) perform(pending.pop());
        });
      outer.forEach(perform);
      expect([faults, new Set(all.map((one) => one.get())).size]).toEqual([[], 1]);
    };
    fc.assert(fc.property(fc.array(act), fc.array(act), rules, law), fuzzing(500));
  });
});

describe('bind', () => {
  it('keeps two fields on one property in step, with no echo, and hands over the bounds', () => {
    const property = boundedProperty({ value: 5, min: 0, max: 100 });
    const [one, two] = [focused({ format }), createField({ format })];
    const [tie] = [bind(one, property), bind(two, property)];
    const seen = collect(property.value$);
    press(one, '0⏎');
    expect([seen, two.getSnapshot().text]).toEqual([[5, 50], '50']);
    expect(press(one, '0').getSnapshot().error.code).toBe('tooHigh');
    tie.unsubscribe();
    expect([press(one, '⏎').getSnapshot().value, property.get()]).toEqual([500, 50]);
  });

  it('keeps a draft under a value from elsewhere, and Escape takes that value', () => {
    const subject = new BehaviorSubject(1);
    const field = focused({ format });
    bind(field, subject);
    press(field, '2');
    subject.next(7);
    expect(field.getSnapshot()).toMatchObject({ text: '12', value: 7, conflict: { value: 7 } });
    expect(press(field, '⎋').getSnapshot()).toMatchObject({ text: '7', conflict: null });
    press(field, '↶⏎');
    expect(subject.value).toBe(12);
  });

  it('replaces the draft on request, and says so', () => {
    const subject = new BehaviorSubject(1);
    const field = focused({ format, onConflict: 'replace' });
    bind(field, subject);
    press(field, '2');
    subject.next(7);
    expect(field.getSnapshot()).toMatchObject({ text: '7', state: 'reverted', discarded: { text: '12' } });
  });

  it('is one way for a plain Observable or a read-only view, and survives its errors', () => {
    const [onError, source, property] = [vi.fn(), new Subject(), boundedProperty({ value: 3 })];
    const [one, two] = [focused({ format, onError }), focused({ format })];
    bind(one, source);
    bind(two, property.readonly());
    const emitted = [];
    source.subscribe({ next: (value) => emitted.push(value), error() {} });
    for (const value of [4, NaN]) source.next(value);
    press(one, '1⏎');
    press(two, '1⏎');
    source.error(new Error('gone'));
    expect([one.getSnapshot().value, emitted, property.get(), onError.mock.calls.length]).toEqual([
      41,
      [4, NaN],
      3,
      2,
    ]);
  });

  it('makes an empty field an error unless the property can be null', () => {
    const [strict, lax] = [focused({ format }), focused({ format })];
    const nullable = boundedProperty({ value: 1, nullable: true });
    bind(strict, boundedProperty({ value: 1 }));
    bind(lax, nullable);
    press(lax, '⌫⏎');
    expect([press(strict, '⌫').getSnapshot().error.code, nullable.get()]).toEqual(['required', null]);
  });
});

describe('whole numbers', () => {
  it('refuses a fraction, and rounds its bounds inwards', () => {
    const property = boundedProperty({ value: 2, min: -0.5, max: 7.5, integer: true });
    expect(property.set(1.5)).toEqual({ accepted: false, value: 2 });
    expect([9, -3, Infinity].map((value) => property.set(value).value)).toEqual([7, 0, 7]);
    property.setBounds({ max: 3.9 });
    expect(property.get()).toBe(3);
    expect(() => property.setBounds({ min: 1.2, max: 1.8 })).toThrow('no whole number');
  });
  it('throws for a first fraction, and for any under the rule "throw"', () => {
    expect(() => boundedProperty({ value: 0.5, integer: true })).toThrow('"value"');
    expect(() => boundedProperty({ value: 1, integer: true, outOfRange: 'throw' }).set(0.5)).toThrow(
      'not a whole',
    );
  });
  it('holds for a linked property', () => {
    const [free, whole] = [boundedProperty({ value: 1.5 }), boundedProperty({ value: 4, integer: true })];
    link(free, whole);
    expect([free.set(2.5).accepted, free.get(), whole.get()]).toEqual([false, 4, 4]);
  });
  it('makes a fraction an error in a bound field, beside its own validator', () => {
    const field = focused({ format, validate: (value) => value === 13 && 'Unlucky.' });
    const tie = bind(field, boundedProperty({ value: 1, integer: true }));
    expect(press(field, '.5').getSnapshot().message).toBe('Enter a whole number.');
    expect(press(field, '⌫⌫3').getSnapshot().message).toBe('Unlucky.');
    tie.unsubscribe();
    expect(press(field, '.5⏎').getSnapshot().value).toBe(13.5);
  });
  it('is what an index takes, in a plain array too', () => {
    const onError = vi.fn();
    const index = boundedIndex({ list: [...'abc'], onError });
    expect([index.set(1.5), index.set(9).value]).toEqual([{ accepted: false, value: 0 }, 2]);
    expect([boundedIndex({ list: [] }).get(), onError.mock.calls]).toEqual([-1, []]);
    expect(() => boundedIndex({})).toThrow('"list"');
  });
  it('lets an earlier subscriber of the list select its new item', () => {
    const list = new BehaviorSubject(['a']);
    list.subscribe(({ length }) => length > 1 && index.set(length - 1));
    const index = boundedIndex({ list });
    list.next(['a', 'b']);
    expect(index.get()).toBe(1);
  });
});

describe('link with a BehaviorSubject', () => {
  it('starts from the first, and goes both ways with no echo until it is undone', () => {
    const [property, subject] = [boundedProperty({ value: 5, max: 10 }), new BehaviorSubject(7)];
    const seen = collect(subject);
    const tie = link(property, subject);
    subject.next(6);
    expect(property.get()).toBe(6);
    property.set(8);
    tie.unsubscribe();
    property.set(1);
    expect(seen).toEqual([7, 5, 6, 8]);
    link(subject, property);
    expect(property.get()).toBe(8);
  });
  it.each([
    ['clamp', 10],
    ['reject', 5],
  ])('corrects the subject under %s, for later subscribers too', async (outOfRange, value) => {
    const [property, subject] = [boundedProperty({ value: 5, max: 10, outOfRange }), new BehaviorSubject(5)];
    link(property, subject);
    const seen = collect(subject);
    subject.next(99);
    expect([property.get(), subject.value]).toEqual([value, value]);
    await Promise.resolve();
    expect(seen.at(-1)).toBe(value);
  });
  it('follows a bound that moves, and reports what cannot be held', () => {
    const [onError, max, subject] = [vi.fn(), new BehaviorSubject(10), new BehaviorSubject(9)];
    link(subject, boundedProperty({ value: 0, max, onError }));
    max.next(4);
    subject.next(NaN);
    expect([subject.value, onError.mock.calls.length]).toEqual([4, 1]);
    expect(() => link(boundedProperty({ value: 0 }), new Subject())).toThrow('BehaviorSubject');
  });
});

describe('what a bound field says', () => {
  it.each([
    ['a read-only view', () => boundedProperty({ value: 1 }).readonly()],
    ['an Observable', () => new BehaviorSubject(1).asObservable()],
  ])('is a conflict when %s stays as it was, until Escape', (_, source) => {
    const field = focused({ format });
    bind(field, source());
    press(field, '⌫7⏎').blur();
    field.focus();
    expect(field.getSnapshot()).toMatchObject({ value: 7, conflict: { value: 1 } });
    expect(press(field, '⎋').getSnapshot()).toMatchObject({ value: 1, conflict: null });
  });
  it('is no conflict once the source catches up or is unbound', () => {
    const [field, store] = [focused({ format }), new BehaviorSubject(1)];
    const tie = bind(field, store.asObservable());
    press(field, '2⏎');
    store.next(12);
    expect(field.getSnapshot().conflict).toBe(null);
    press(field, '3⏎');
    tie.unsubscribe();
    expect(field.getSnapshot().conflict).toBe(null);
  });
  it.each([
    ['1/2', 12, 'dropped'],
    ['500', 100, 'clamped'],
  ])('of %s outlasts the echo', (keys, value, reason) => {
    const [field, property] = [
      focused({ format, outOfRange: 'clamp' }),
      boundedProperty({ value: null, max: 100 }),
    ];
    bind(field, property);
    const { adjusted, message } = press(field, `${keys}⏎`).getSnapshot();
    expect([property.get(), adjusted]).toEqual([value, { text: keys, reason }]);
    expect(message).toContain(keys);
  });
  it.each([
    ['clamp', 100],
    ['reject', null],
  ])('is that the property did not take its value, under %s', (outOfRange, value) => {
    const field = focused({ format });
    bind(field, boundedProperty({ value: null, max: 100, outOfRange }));
    field.configure({ max: undefined });
    expect(press(field, '500⏎').getSnapshot()).toMatchObject({
      value,
      adjusted: { text: '500', reason: 'clamped' },
    });
  });
  it('is that a bound has moved past an entry, and nothing of a value that was not entered', () => {
    const [max, said] = [new BehaviorSubject(10), () => field.getSnapshot().adjusted];
    const [field, property] = [focused({ format }), boundedProperty({ value: 9, max })];
    bind(field, property);
    max.next(8);
    expect([property.get(), said()]).toEqual([8, null]);

    press(field, '⌫7⏎');
    max.next(7);
    expect(said()).toBe(null);
    max.next(5);
    expect(field.getSnapshot()).toMatchObject({ value: 5, adjusted: { text: '7', reason: 'clamped' } });
    max.next(4);
    expect(field.getSnapshot().message).toBe('The value was changed to 4. You entered “7”.');
    property.set(3);
    expect(said()).toBe(null);
  });
  it('is that a linked property has pulled an entry into its bounds', () => {
    const [field, property] = [focused({ format }), boundedProperty({ value: null })];
    bind(field, property);
    press(field, '7⏎');
    link(property, boundedProperty({ value: 10, min: 10 }));
    expect(field.getSnapshot()).toMatchObject({ value: 10, adjusted: { text: '7', reason: 'clamped' } });
  });
  it('is that a subscriber corrected its value, and nothing of the application’s own', () => {
    const [field, subject] = [focused({ format }), new BehaviorSubject(null)];
    subject.subscribe((value) => value % 5 && subject.next(Math.ceil(value / 5) * 5));
    bind(field, subject);
    expect(press(field, '21⏎').getSnapshot()).toMatchObject({
      value: 25,
      adjusted: { text: '21', reason: 'corrected' },
    });
    field.setValue(31);
    expect(field.getSnapshot()).toMatchObject({ value: 35, adjusted: null });
  });
});

it.each([
  ['a right value', (_, source) => source.next(5)],
  ['the same entry again', (field) => field.setText('5')],
])('gives a bound field an error for a value of the wrong kind, until %s', (_, mend) => {
  const [onError, source] = [vi.fn(), new BehaviorSubject(5)];
  const field = createField({ format: number({ locale: 'en-US' }), onError });
  bind(field, source);
  source.next(new Date());
  expect(field.getSnapshot()).toMatchObject({ value: 5, error: { code: 'syntax' } });
  expect([source.value instanceof Date, onError.mock.calls.length]).toEqual([true, 1]);
  mend(field, source);
  expect([source.value, field.getSnapshot().error]).toEqual([5, null]);
});
