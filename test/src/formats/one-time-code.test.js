import { oneTimeCode } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { pasted, press, shown, typed } from '../../typist.js';

const format = oneTimeCode(6);

it.each([
  '012345',
  '012 345',
  '０１２３４５',
  'Your code is 012-345.',
  'G-012345 is your code',
  'Code 012345, valid for 10 minutes. Call 0800 123 4567',
  'Pay $987654 with code 012345 by 2027-03-09',
  'Your code is 012345\n\n@example.com #012345',
  '验证码：012345，5分钟内有效',
])('finds the code in %j, and commits', (text) =>
  expect(pasted(format, text).getSnapshot()).toMatchObject({ value: '012345', text: '012345', message: '' }),
);

it.each([
  ['Code 012345, order 654321', 'ambiguous'],
  ['Code 012 345 or 654321', 'ambiguous'],
  ['0123456', 'tooLong'],
  ['01234', 'incomplete'],
  ['Pay $123456', 'syntax'],
  ['Valid until 2027-03', 'syntax'],
  ['Call +123456', 'syntax'],
])('finds none in %j', (text, code) =>
  expect(pasted(format, text).getSnapshot()).toMatchObject({ value: null, error: { code } }),
);

it.each(['Code 01234, order 654321', '654321 10 minutes'])('holds back the doubtful code of %j', (text) =>
  expect(pasted(format, text).getSnapshot()).toMatchObject({
    value: null,
    text: '654321',
    adjusted: { reason: 'ambiguous' },
  }),
);

it('commits at the last key, and lets it be taken back', () => {
  const field = typed(format, '01234');
  expect(field.getSnapshot().value).toBe(null);
  expect(press(field, '9').getSnapshot().value).toBe('012349');
  expect(press(field, '⌫5').getSnapshot().value).toBe('012345');
  expect(typed(format, '01q2345').getSnapshot().value).toBe(null);
});

it('puts a whole code in place of the digits that are there', () => {
  const field = typed(format, '99');
  field.insert('Code: 012345', 'paste');
  expect([shown(field), field.getSnapshot().message]).toEqual(['012345|', '']);
});

it('commits a code that is typed over another only at its last place', () => {
  const field = pasted(format, '999999');
  const values = [];
  field.value$.subscribe((value) => values.push(value));
  field.select(0);
  press(field, '012345↶');
  expect(values).toEqual(['999999', '012345']);
});

describe('with letters and groups', () => {
  const coded = oneTimeCode(6, { letters: true, groups: [2, 4] });

  it.each(['x7k9p2', 'X7-K9P2', 'x7k 9p2'])('takes %j, typed or pasted', (text) => {
    for (const enter of [typed, pasted])
      expect(enter(coded, text).getSnapshot()).toMatchObject({ value: 'X7K9P2', message: '' });
  });

  it.each([
    'Please enter X7K9P2 within 10 minutes',
    'Code: X7-K9P2.',
    'GOOGLE: use it\n\n@example.com #x7k9p2',
  ])('finds it in %j', (text) =>
    expect(pasted(coded, text).getSnapshot()).toMatchObject({ value: 'X7K9P2', message: '' }),
  );

  it.each(['GOOGLE code X7K9P2', 'Please retry', 'Code 12', 'X7K9P2 or A1B2C3', 'X7K\t9P2', 'X7K9Pß'])(
    'commits nothing of %j',
    (text) =>
      expect(pasted(coded, text).getSnapshot()).toMatchObject({
        value: null,
        message: expect.stringMatching(/./),
      }),
  );

  it.each([[[3, 2]], [[6, 0]], ['33']])('refuses the groups %j', (groups) =>
    expect(() => oneTimeCode(6, { groups })).toThrow(/"groups"/),
  );
});

it.each([0, 2.5, '6', 21])('refuses the length %j', (length) =>
  expect(() => oneTimeCode(length)).toThrow(/"length"/),
);
