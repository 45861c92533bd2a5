import { createField, list, number, time } from 'fieldwright';
import { describe, expect, it } from 'vitest';

function stepped(options, count) {
  const field = createField(options);
  field.step(count);
  return field.getSnapshot().value;
}

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
const beside = (by) => (day) => DAYS[DAYS.indexOf(day) + by];

describe.each([
  ['a list', { format: list(DAYS) }],
  ['a stepper', { format: list(DAYS), stepper: { next: beside(1), previous: beside(-1) } }],
])('%s', (_, options) => {
  it.each([
    ['Sat', 3, 'Tue'],
    ['Sun', 1, 'Mon'],
    ['Tue', -3, 'Sat'],
    ['Wed', 7, 'Wed'],
    ['Wed', 7_000_002, 'Fri'],
    ['Wed', -700_003, 'Sun'],
  ])('carries on from %s by %i to %s', (value, count, day) =>
    expect(stepped({ ...options, value, wrap: true }, count)).toBe(day),
  );
  it('carries within its bounds', () =>
    expect(stepped({ ...options, value: 'Thu', min: 'Tue', max: 'Fri', wrap: true }, 3)).toBe('Wed'));
  it('stops at the end without wrap', () => expect(stepped({ ...options, value: 'Sat' }, 3)).toBe('Sun'));
});

describe('a number', () => {
  const minutes = { format: number({ locale: 'en-US' }), min: 0, max: 59, step: 15 };
  it.each([
    [{ value: 0, snap: true, wrap: true }, -1, 45],
    [{ value: 45, snap: true, wrap: true }, 1, 0],
    [{ value: 0, snap: true, wrap: true, max: 60 }, -1, 60],
    [{ value: 5, snap: true, wrap: true, min: 5 }, -1, 50],
    [{ value: 0, wrap: true }, -1, 59],
    [{ value: 30, wrap: true }, 3, 0],
    [{ value: 15, snap: true }, 10, 45],
    [{ value: 50, snap: true }, 1, 50],
    [{ value: 100, snap: true }, -1, 45],
  ])('with %j steps by %i to %i', (options, count, value) =>
    expect(stepped({ ...minutes, ...options }, count)).toBe(value),
  );
});

it.each([
  ['09:00', '17:50', '17:45'],
  ['00:00', '11:50', '11:45'],
])('a time from %s to %s wraps down to the grid', (min, max, value) => {
  const field = createField({
    format: time({ locale: 'de-DE' }),
    value: min,
    min,
    max,
    step: 15,
    snap: true,
    wrap: true,
  });
  field.focus();
  field.select(5);
  field.step(-1);
  expect(field.getSnapshot().value).toBe(value);
});

describe('a step in a number stores what it shows', () => {
  const dollars = number({ locale: 'en-US', style: 'currency', currency: 'USD' });
  it.each([
    ['a step too fine to show', { value: 1, step: 0.001 }, 1, 1.01],
    ['the same, down', { value: 1, step: 0.001 }, -1, 0.99],
    ['a step with a digit too many', { value: 1, step: 0.126 }, 1, 1.13],
    ['a value with hidden digits', { value: 1.859 }, 1, 2.86],
    ['a bound that would be passed by rounding', { value: 1, max: 1.008 }, 1, 1],
    ['a stepper', { value: 1.5, stepper: { next: (n) => n / 0.7, previous: (n) => n * 0.7 } }, 1, 2.14],
    ['significant digits', { format: number({ maximumSignificantDigits: 2 }), value: 1200 }, 1, 1300],
    ['whole numbers', { format: number({ maximumFractionDigits: 0 }), value: 3, step: 0.25 }, -1, 2],
  ])('%s', (_, options, count, value) => expect(stepped({ format: dollars, ...options }, count)).toBe(value));
});
