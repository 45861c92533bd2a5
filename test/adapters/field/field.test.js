import { createField, number, text } from 'fieldwright';
import { createRequire } from 'node:module';
import { map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { runnerOf } from '../../../adapters/field/field.js';
import { focused, outcome, press, shown, typed } from '../../typist.js';

const format = number({ locale: 'en-US' });
const collect = (observable) => {
  const seen = [];
  observable.subscribe((item) => seen.push(item));
  return seen;
};

describe('observables', () => {
  it('replay their item and emit only on change', () => {
    const field = createField({ format, value: 1, max: 50 });
    const seen = ['value$', 'draft$', 'text$', 'valid$', 'state$'].map((name) => collect(field[name]));
    field.focus();
    press(field, '23⌫⏎');
    field.blur();
    expect(seen).toEqual([
      [1, 12],
      [1, 12, 123, 12],
      ['1', '12', '123', '12'],
      [true, false, true],
      ['idle', 'editing', 'invalid', 'editing', 'idle'],
    ]);
  });

  it('give each refused key to refused$, and change only the message', () => {
    const field = typed(format, '1');
    const [snapshots, refusals] = [collect(field.snapshot$), collect(field.refused$)];
    press(field, 'xx');
    expect(snapshots).toEqual([snapshots[0], { ...snapshots[0], message: refusals[0].message }]);
    expect(refusals.map(({ reason, change }) => [reason, change.insert])).toEqual([
      ['format', 'x'],
      ['format', 'x'],
    ]);
  });

  it('let a subscriber write and read at once, and never deliver an overtaken value', () => {
    const field = focused({ format });
    let read;
    field.value$.subscribe((value) => value > 9 && (field.setValue(9), (read = field.getSnapshot().value)));
    const later = collect(field.value$.pipe(map((value) => value)));
    press(field, '12⏎');
    expect([read, later]).toEqual([9, [null, 9]]);
  });

  it('see an event sent from inside a filter after the edit that the filter was judging', () => {
    const field = focused({
      format,
      filters: [(change) => (change.insert === '3' && field.commit(), change)],
    });
    expect(press(field, '123').getSnapshot()).toMatchObject({ value: 123, state: 'idle' });
  });

  it('complete on dispose, after which nothing changes', () => {
    const field = typed(format, '1');
    const complete = vi.fn();
    field.value$.subscribe({ complete });
    field.dispose();
    expect(shown(press(field, '2⏎'))).toBe('1|');
    expect(complete).toHaveBeenCalledOnce();
  });
});

describe('history', () => {
  it('takes a run of typing as one step, and a caret move ends the run', () => {
    const field = typed(format, '12←34');
    expect([shown(press(field, '↶')), shown(press(field, '↶')), shown(press(field, '↷↷'))]).toEqual([
      '1|2',
      '|',
      '1,34|2',
    ]);
  });

  it('goes back to the exact value behind a rounded text', () => {
    const field = focused({ format: number({ locale: 'en-US', maximumFractionDigits: 2 }), value: 7.654 });
    press(field, '⌫↶').blur();
    expect(field.getSnapshot()).toMatchObject({ state: 'idle', value: 7.654 });
  });

  it('brings back a draft that leaving discarded, even after focus', () => {
    const field = typed(format, '99', { max: 5 });
    field.blur();
    expect(field.getSnapshot().discarded).toMatchObject({
      text: '99',
      reason: 'invalid',
      error: { code: 'tooHigh' },
    });
    field.focus();
    expect(press(field, '↶').getSnapshot()).toMatchObject({ text: '99', state: 'invalid', discarded: null });
  });

  it('is bounded', () => {
    const field = focused({ format: text() });
    for (let count = 0; count < 300; count++) field.insert('x', 'paste');
    expect(press(field, '↶'.repeat(300)).getSnapshot().text).toHaveLength(200);
  });
});

describe('options', () => {
  it('validates with a function or a Standard Schema', () => {
    const odd = (value) => value % 2 === 0 && 'Enter an odd number.';
    expect(typed(format, '2', { validate: odd }).getSnapshot().error).toEqual({
      code: 'custom',
      message: 'Enter an odd number.',
    });
    expect(typed(format, '2', { validate: z.number().gt(5, 'Over five.') }).getSnapshot().error.message).toBe(
      'Over five.',
    );
    expect(outcome(typed(format, '7', { validate: z.number().gt(5) }))).toBe(7);
  });

  it('words bounds in the format, and takes replacement messages', () => {
    expect(typed(format, '5000', { max: 1000 }).getSnapshot().error.message).toBe('Enter 1,000 or less.');
    const messages = { tooHigh: 'Höchstens {max}.', tooLow: ({ min }) => `Ab ${min}.` };
    expect(typed(format, '9', { max: 5, messages }).getSnapshot().error.message).toBe('Höchstens 5.');
    expect(typed(format, '1', { min: 5, messages }).getSnapshot().error.message).toBe('Ab 5.');
  });

  it('shows emptyText and the display format only while unfocused with no draft', () => {
    const displayFormat = number({ locale: 'en-US', style: 'currency', currency: 'USD' });
    const field = createField({ format, displayFormat, emptyText: 'none' });
    expect(field.getSnapshot().text).toBe('none');
    field.setValue(1234.5);
    field.select(4);
    expect(shown(field)).toBe('$1,2|34.50');
    field.focus();
    expect(shown(field)).toBe('1,2|34.5');
  });

  it('counts an empty string as empty', () => {
    expect(createField({ value: '', required: true }).getSnapshot().error.code).toBe('required');
  });

  it('deletes a whole grapheme', () => expect(shown(typed(text(), 'a👩‍🚀🇩🇪e\u0301⌫⌫⌫'))).toBe('a|'));

  it('never parses what setValue gives', () => {
    const parse = vi.fn();
    createField({ format: { parse, format: String } }).setValue(5);
    expect(parse).not.toHaveBeenCalled();
  });

  it('refuses text past the limit and keeps the draft', () => {
    const field = typed(format, '12');
    const refusals = collect(field.refused$);
    field.insert('9'.repeat(10_000_000), 'paste');
    expect([shown(field), refusals[0].reason]).toEqual(['12|', 'tooLong']);
    expect(shown(typed(text(), 'abcd', { textLimit: 3 }))).toBe('abc|');
  });

  it.each([
    [{ min: 5, max: 1 }, /"min" \(5\) is above "max" \(1\)/],
    [{ policy: 'SAVE' }, /"policy" must be one of COMMIT, /],
    [{ value: NaN }, /"value" does not suit/],
    [{ max: 'ten' }, /"max" does not suit/],
    [{ step: 0 }, /"step" must be a number above zero/],
    [{ format: number }, /"format" must be a format/],
  ])('throws for %j', (options, message) =>
    expect(() => createField({ format, ...options })).toThrow(message),
  );
});

describe('configure', () => {
  it("keeps a draft's meaning when the locale changes", () => {
    const field = typed(format, '1,234');
    field.configure({ locale: 'de-DE' });
    expect([shown(field), outcome(field)]).toEqual(['1.234|', 1234]);
  });

  it('leaves a draft as typed when an equal format is given again', () => {
    const field = typed({ ...format }, '1.');
    field.configure({ format: { ...format } });
    expect(shown(field)).toBe('1.|');
  });

  it('judges the draft again, and changes nothing if an option is wrong', () => {
    const field = typed(format, '50');
    field.configure({ max: 10 });
    expect(() => field.configure({ min: 20 })).toThrow(/"min"/);
    expect(field.getSnapshot().state).toBe('invalid');
    field.configure({ max: undefined });
    expect(field.getSnapshot().state).toBe('editing');
  });
});

describe("a user's function that throws", () => {
  const boom = () => {
    throw new Error('boom');
  };
  it.each([
    ['filter', { filters: [boom] }, '|'],
    ['parser', { format: { parse: boom, format: String } }, '1|'],
    ['validator', { validate: boom }, '1|'],
  ])('is reported, and the %s stores nothing', (_, options, seen) => {
    const onError = vi.fn();
    const field = typed(format, '1⏎', { onError, ...options });
    expect([shown(field), field.getSnapshot().value, onError.mock.calls.length]).toEqual([seen, null, 1]);
  });

  it("leaves the draft and the field working when it is one of a format's other methods", () => {
    const onError = vi.fn();
    const field = typed({ ...format, check: (value) => (value === 13 ? boom() : null) }, '12', { onError });
    field.setValue(13);
    expect([shown(field), field.getSnapshot().state, onError.mock.calls.length]).toEqual([
      '12|',
      'editing',
      1,
    ]);
    expect(outcome(press(field, '5'))).toBe(125);
  });

  it('does not stop the other subscribers', () => {
    const onError = vi.fn();
    const field = focused({ format, onError });
    field.value$.subscribe((value) => value && boom());
    const values = collect(field.value$);
    press(field, '1⏎2⏎');
    expect([values, onError.mock.calls.length]).toEqual([[null, 1, 12], 2]);
  });
});

describe('steps', () => {
  const isPrime = (n) => n > 1 && Array.from({ length: n - 2 }, (_, i) => i + 2).every((d) => n % d);
  const seek = (by) => (from) => {
    for (let n = (from ?? 1) + by; n > 1; n += by) if (isPrime(n)) return n;
  };
  const primes = { next: seek(1), previous: seek(-1) };

  it.each([
    [{ value: 45, step: 15, min: 0, max: 59, wrap: true }, '↑', 0],
    [{ value: 0, min: 0, max: 23, wrap: true }, '↓', 23],
    [{ value: 9, step: 5, max: 10 }, '↑', 10],
    [{ value: 7, step: 5, snap: true }, '↑', 10],
    [{ value: 7, step: 5, snap: true }, '↓', 5],
    [{ value: -7, step: 5, snap: true }, '↓', -10],
    [{ value: 6, step: 5, snap: true, min: 1, max: 13 }, '↑↑', 11],
    [{ min: 10 }, '↑', 10],
    [{ value: 7, stepper: primes, max: 16 }, '↑↑↑', 13],
    [{ value: 13, stepper: primes, max: 16, wrap: true }, '↑', 2],
    [{ value: 2, stepper: primes, max: 16, wrap: true }, '↓', 13],
  ])('%j %s gives %j', (options, keys, value) =>
    expect(typed(format, keys, options).getSnapshot().value).toBe(value),
  );

  it('says what it discarded when the draft was unreadable', () => {
    const field = focused({ format, value: 5 });
    field.insert('x', 'paste');
    expect(press(field, '↑').getSnapshot()).toMatchObject({ value: 6, discarded: { text: '5x' } });
  });
});

describe('reset', () => {
  it('goes back to the first value with no draft, message or history', () => {
    const field = typed(format, '9k⏎0', { value: 1 });
    field.reset();
    field.undo();
    expect(field.getSnapshot()).toMatchObject({
      state: 'idle',
      value: 1,
      text: '1',
      message: '',
      discarded: null,
    });
  });

  it('takes a new first value', () => {
    const field = createField({ format, value: 1 });
    field.reset(null);
    field.setValue(5);
    field.reset();
    expect(field.getSnapshot().value).toBe(null);
    expect(() => field.reset('x')).toThrow(TypeError);
  });

  it('is not undone by a save that was in flight', async () => {
    const field = typed(format, '2⏎', { value: 1, onCommit: async () => {} });
    field.reset();
    await expect.poll(() => field.getSnapshot()).toMatchObject({ state: 'idle', value: 1 });
  });
});

it('takes any thenable from validate for a promise', () => {
  const onError = vi.fn();
  expect(outcome(typed(format, '1', { validate: () => ({ then() {} }), onError }))).toEqual({
    error: 'custom',
  });
  expect(onError.mock.calls[0][0].message).toMatch(/must answer at once/);
});

it('lets go of a subscriber that came through another copy of RxJS', () => {
  const other = createRequire(import.meta.url)('../../../node_modules/rxjs/dist/bundles/rxjs.umd.js');
  expect(other.map).not.toBe(map);
  const field = createField({ format });
  const unwatch = vi.spyOn(runnerOf(field), 'unwatch');
  field.value$.pipe(other.map(String)).subscribe().unsubscribe();
  expect(unwatch).toHaveBeenCalledOnce();
});
