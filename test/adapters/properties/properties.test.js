import fc from 'fast-check';
import { bind, boundedIndex, boundedProperty, createField, link, number } from 'fieldwright';
import { BehaviorSubject, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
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
    fc.assert(fc.property(fc.array(act), fc.array(act), rules, law), { seed: 4, numRuns: 500 });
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
