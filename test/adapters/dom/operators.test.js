import { of, Subject } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { giving, switching } from '../../../adapters/dom/streams/operators.js';

it('giving completes, and so lets go, once what it gave for later has ended', () => {
  const [later, seen] = [new Subject(), []];
  const subscription = of(1)
    .pipe(giving((item) => [item, later]))
    .subscribe((item) => seen.push(item));
  later.next(2);
  expect(subscription.closed).toBe(false);
  later.complete();
  expect([seen, subscription.closed]).toEqual([[1, 2], true]);
});

it('giving logs what a reader throws, and goes on', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const seen = [];
  of(null, 'ab')
    .pipe(giving((text) => [text.length]))
    .subscribe((item) => seen.push(item));
  expect([seen, logged.mock.calls.length]).toEqual([[2], 1]);
  logged.mockRestore();
});

it('switching drops the earlier stream, also for none', () => {
  const [choices, inner, seen] = [new Subject(), new Subject(), []];
  choices.pipe(switching((on) => (on ? inner : undefined))).subscribe((item) => seen.push(item));
  for (const on of [true, true, false]) {
    choices.next(on);
    inner.next(on);
  }
  expect(seen).toEqual([true, true]);
});
