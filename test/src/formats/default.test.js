import { createField } from 'fieldwright';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { focused, outcome, press } from '../../typist.js';

function replaced(value, text) {
  const field = focused({ value });
  field.setText(text);
  return outcome(field);
}

afterEach(() => vi.unstubAllEnvs());

it.each([
  [5, '42', 42],
  [5n, '9007199254740993', 9007199254740993n],
  ['five', '042', '042'],
  [null, '042', '042'],
  [5, 'five', { error: 'syntax' }],
])('a first value of %s reads %s as its own type', (value, text, expected) =>
  expect(replaced(value, text)).toEqual(expected),
);

it('asks for a format for any other value', () => {
  expect(() => createField({ value: {} })).toThrow('"format"');
  expect(() => createField({ value: new Date(NaN) })).toThrow('valid Date');
});

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Sao_Paulo', 'Asia/Kathmandu'])(
  'a Date in %s',
  (zone) => {
    it.each([
      [[2026, 2, 9], '2026-03-09'],
      [[1890, 0, 1], '1890-01-01'],
      [[2026, 2, 9, 23, 0], '2026-03-09 23:00'],
      [[2026, 2, 9, 0, 0, 7], '2026-03-09 00:00:07'],
      [[2026, 2, 9, 13, 5, 0, 40], '2026-03-09 13:05:00.040'],
    ])('%j is %s on the local clock', (parts, text) => {
      vi.stubEnv('TZ', zone);
      const value = new Date(...parts);
      expect(createField({ value }).getSnapshot().text).toBe(text);
      expect(replaced(new Date(0), ` ${text} `)).toEqual(value);
    });
  },
);

it('keeps the time of a Date whose day is edited', () => {
  const field = focused({ value: new Date(2026, 2, 9, 13, 5, 7) });
  field.select(10);
  expect(outcome(press(field, '⌫8'))).toEqual(new Date(2026, 2, 8, 13, 5, 7));
});

it.each([
  '2026-02-31',
  '2026-13-01',
  '03/09/2026',
  '2026-03-09T13:05Z',
  '2026-03-09 24:00',
  '2018-11-04 00:30',
])('does not make a Date of %s', (text) => {
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  expect(replaced(new Date(0), text)).toEqual({ error: 'syntax' });
});

it('takes a day whose midnight the clocks skip', () => {
  vi.stubEnv('TZ', 'America/Sao_Paulo');
  expect(replaced(new Date(0), '2018-11-04')).toEqual(new Date(2018, 10, 4, 1));
});

it('bounds a Date', () => {
  const field = focused({ value: new Date(2026, 2, 9), min: new Date(2026, 0, 1) });
  field.setText('2025-12-31');
  expect(field.getSnapshot().error.message).toBe('Enter 2026-01-01 or more.');
});

it('takes a Date key by key under allowInvalid: false', () => {
  const field = focused({ value: new Date(0), allowInvalid: false });
  field.select(0, field.getSnapshot().text.length);
  expect(outcome(press(field, '2026-03-09 13:05'))).toEqual(new Date(2026, 2, 9, 13, 5));
});

it('asks about a Date that is centuries away', () => {
  const field = focused({ value: new Date(0) });
  field.setText('2569-03-09');
  expect(field.getSnapshot().adjusted?.reason).toBe('ambiguous');
});
