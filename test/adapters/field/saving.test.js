import fc from 'fast-check';
import { bind, boundedProperty, link, number } from 'fieldwright';
import { BehaviorSubject } from 'rxjs';
import { afterEach, expect, it, vi } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, press } from '../../typist.js';

const format = number({ locale: 'en-US' });
const turn = () => Promise.resolve().then().then();

function saving(options) {
  const calls = [];
  const onCommit = (value, { signal }) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  const field = focused({ format, onCommit, ...options });
  const end = (how, result) => (calls.at(-1)[how](result), turn());
  return { field, calls, end, sent: () => calls.map(({ value }) => value) };
}

afterEach(() => vi.useRealTimers());

it('keeps the old value until the call resolves', async () => {
  const { field, end } = saving({ value: 1 });
  expect(press(field, '2⏎').getSnapshot()).toMatchObject({
    state: 'committing',
    value: 1,
    text: '12',
    edited: true,
  });
  await end('resolve');
  expect(field.getSnapshot()).toMatchObject({ state: 'idle', value: 12, edited: false });
});

it('has one call in flight, and sends only the newest after it', async () => {
  const { field, end, sent } = saving();
  press(field, '1⏎2⏎3⏎⏎');
  expect(sent()).toEqual([1]);
  await end('resolve');
  expect([sent(), field.getSnapshot().value]).toEqual([[1, 123], 1]);
  await end('resolve');
  expect(field.getSnapshot()).toMatchObject({ state: 'idle', value: 123 });
});

it('takes a corrected value, and nothing else that a call gives', async () => {
  const { field, end } = saving();
  press(field, '17⏎');
  await end('resolve', 20);
  expect(field.getSnapshot()).toMatchObject({ value: 20, text: '20' });
  press(field, '1⏎');
  await end('resolve', new Response());
  expect(field.getSnapshot().value).toBe(201);
  expect(press(focused({ format, onCommit: (value) => [].push(value) }), '7⏎').getSnapshot().value).toBe(7);
});

it('never overwrites a newer draft or a newer setValue', async () => {
  const { field, end } = saving();
  press(field, '1⏎2');
  await end('resolve', 5);
  expect(field.getSnapshot()).toMatchObject({ state: 'editing', value: 5, text: '12' });
  press(field, '⏎').setValue(9);
  await end('resolve');
  expect(field.getSnapshot()).toMatchObject({ state: 'idle', value: 9, text: '9' });
});

it("keeps a rejected draft with the server's message, and Enter retries", async () => {
  const { field, end, sent } = saving();
  press(field, '4⏎');
  await end('reject', new Error('Out of stock.'));
  expect(field.getSnapshot()).toMatchObject({
    state: 'invalid',
    text: '4',
    error: { code: 'rejected', message: 'Out of stock.' },
  });
  press(field, '⏎');
  await end('resolve');
  expect([sent(), field.getSnapshot().value]).toEqual([[4, 4], 4]);
});

it.each([
  ['COMMIT', 'invalid'],
  ['COMMIT_OR_REVERT', 'reverted'],
])('under %s a rejection after leaving ends in %s', async (policy, state) => {
  const { field, end } = saving({ policy });
  press(field, '4').blur();
  await end('reject');
  expect(field.getSnapshot()).toMatchObject({ state, value: null });
});

it('times out, aborts, and ignores the late answer', async () => {
  vi.useFakeTimers();
  const { field, calls, end } = saving({ commitTimeout: 100 });
  press(field, '4⏎');
  vi.advanceTimersByTime(100);
  await end('resolve');
  expect(field.getSnapshot()).toMatchObject({ state: 'invalid', value: null, error: { code: 'timeout' } });
  expect(calls[0].signal.aborted).toBe(true);
});

it('aborts on dispose', () => {
  const { field, calls } = saving();
  press(field, '4⏎').dispose();
  expect(calls[0].signal.aborted).toBe(true);
});

it('holds its laws over any interleaving of typing, commits, writes, bounds and answers', async () => {
  const amount = fc.integer({ min: -20, max: 150 });
  const action = fc.oneof(
    fc.tuple(fc.constant('keys'), fc.constantFrom('1', '7', '⌫', '⏎', '⏎', '⎋', '↑', '-', '↶')),
    fc.tuple(fc.constantFrom('focus', 'blur', 'resolve', 'resolve', 'reject')),
    fc.tuple(fc.constantFrom('write', 'writeLinked', 'setValue'), amount),
    fc.tuple(fc.constant('max'), fc.integer({ min: 10, max: 120 })),
  );
  const policy = fc.constantFrom('COMMIT', 'COMMIT_OR_REVERT', 'PERSIST', 'REVERT');

  async function law(actions, options) {
    const max = new BehaviorSubject(100);
    const model = boundedProperty({ value: 5, min: 0, max });
    const linked = boundedProperty({ value: 5, min: 2, max: 110 });
    link(model, linked);
    const { field, calls, end } = saving(options);
    bind(field, model);
    const allowed = (value) => Math.max(2, Math.min(value, max.value, 110));
    const outside = [];
    for (const { value$ } of [model, linked])
      value$.subscribe((value) => value === allowed(value) || outside.push(value));
    let [expected, answered, overtaken] = [5, 0, -1];

    for (const [kind, argument] of [...actions, ['resolve'], ['resolve']]) {
      const before = field.getSnapshot();
      if (kind === 'keys') press(field, argument);
      else if (kind === 'focus' || kind === 'blur') field[kind]();
      else if (kind === 'max') max.next(argument);
      else if (kind === 'setValue') field.setValue(argument);
      else if (argument !== undefined) (kind === 'write' ? model : linked).set(argument);
      else if (answered < calls.length) {
        if (kind === 'resolve' && overtaken !== answered) expected = calls[answered].value;
        answered++;
        await end(kind);
      }
      if (kind === 'setValue' && answered < calls.length) overtaken = answered;
      expected = allowed(/write|setValue/.test(kind) ? argument : expected);

      const after = field.getSnapshot();
      expect(calls.length - answered, 'calls in flight').toBeLessThan(2);
      expect([after.value, model.get(), linked.get()]).toEqual([expected, expected, expected]);
      const typedOver = kind === 'keys' && !/[⏎⎋]/.test(argument);
      const saved = kind === 'resolve' && !after.edited && before.state === 'committing';
      if (before.edited && after.text !== before.text && !typedOver && !saved)
        expect(after.discarded?.text).toBe(before.text);
    }
    expect([outside, field.getSnapshot().state === 'committing']).toEqual([[], false]);
  }
  const options = fc.record({ policy, commitOnValidEdit: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 40, size: 'max' }), options, law),
    fuzzing(400, 5),
  );
});
