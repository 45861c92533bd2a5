import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused, outcome, pasted, press, typed } from '../../typist.js';

export const digits = (count) => fc.stringMatching(new RegExp(`^[0-9]{${count}}$`));

/** Random things that a person does, with keys and pasted texts drawn from the given characters. */
export function actionsWith(characters) {
  const key = fc.constantFrom(...characters);
  const offset = fc.nat(24);
  const action = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant('insert'), key) },
    fc.tuple(fc.constant('insert'), fc.string({ unit: key, maxLength: 20 }), fc.constant('paste')),
    fc.tuple(fc.constant('select'), offset, offset),
    offset.map((at) => ['select', at, at]),
    fc.tuple(fc.constantFrom('deleteBackward', 'deleteForward', 'commit', 'undo')),
  );
  return fc.array(action, { maxLength: 30, size: 'max' });
}

export function expectBackspaceEmpties(field, format) {
  const { length } = field.getSnapshot().text;
  for (let count = 0; count < length; count++) {
    if (field.getSnapshot().text === format.blank?.text) break;
    field.select(field.getSnapshot().text.length);
    field.deleteBackward();
  }
  expect(field.getSnapshot().text).toBe(format.blank?.text ?? '');
}

/** Nothing throws, the caret stays inside, what is committed reads back the same, and it can all be deleted. */
export function expectSoundUnder(format, actions) {
  const errors = [];
  const field = focused({ format, onError: (error) => errors.push(error) });
  for (const [name, ...args] of actions) {
    field[name](...args);
    const { text, selection, value } = field.getSnapshot();
    expect(Math.min(selection.anchor, selection.head)).toBeGreaterThanOrEqual(0);
    expect(Math.max(selection.anchor, selection.head)).toBeLessThanOrEqual(text.length);
    if (value === null) continue;
    expect(format.check(value)).toBeNull();
    expect(format.parse(format.format(value))).toEqual({ ok: true, value });
  }
  expectBackspaceEmpties(field, format);
  expect(errors).toEqual([]);
}

/** Declares the tests that every format must pass, over an arbitrary of its values. */
export function itKeepsTheLaws(format, values, characters = '0123456789 -/.()+aZ_٣') {
  const forAll = (arbitrary, check) => () => fc.assert(fc.property(arbitrary, check), fuzzing(25, 5));

  it('reads its own example', () => expect(format.parse(format.example).ok).toBe(true));

  it(
    'parses what it formats',
    forAll(values, (value) => void expect(format.parse(format.format(value))).toEqual({ ok: true, value })),
  );

  it(
    'gives the same value typed and pasted',
    forAll(values, (value) => {
      const text = format.format(value);
      expect([outcome(typed(format, text)), outcome(pasted(format, text))]).toEqual([value, value]);
    }),
  );

  it(
    'says nothing of its own text, typed or pasted',
    forAll(values, (value) => {
      for (const enter of [typed, pasted])
        expect(press(enter(format, format.format(value)), '⏎').getSnapshot().message).toBe('');
    }),
  );

  it(
    'empties under Backspace',
    forAll(values, (value) => {
      const field = focused({ format, value });
      press(field, '⌫'.repeat(format.format(value).length));
      expect(field.getSnapshot().text).toBe(format.blank?.text ?? '');
    }),
  );

  it(
    'stays sound under random edits',
    forAll(actionsWith(characters), (actions) => expectSoundUnder(format, actions)),
  );
}
