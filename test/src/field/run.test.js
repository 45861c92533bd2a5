import {
  allowCharacters,
  createField,
  date,
  digitLimits,
  mask,
  number,
  readable,
  text,
  time,
  unreadable,
  unshaped,
  proposedText,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, pasted, press, shown, typed } from '../../typist.js';

const locale = 'en-US';
const plain = number({ locale });
const dollars = number({ locale, style: 'currency', currency: 'USD' });

function left(field) {
  field.blur();
  const { value, adjusted } = field.getSnapshot();
  return [value, adjusted];
}
const dropped = (text) => ({ text, reason: 'dropped' });

describe('a run in an empty field', () => {
  it('shows what its paste means as soon as that is known', () => {
    const field = typed(dollars, '1.000.00');
    expect(shown(field)).toBe('$1.00|');
    expect(shown(press(field, '0'))).toBe('$1,000,000|');
    expect(left(field)).toEqual([1e6, null]);
  });

  it('shows a time as soon as its last letter settles it', () =>
    expect(typed(time({ locale }), '115 p').getSnapshot().text).toMatch(/^1:15\sPM$/));

  it('goes on from the keys, not from a reading that was shown on the way', () => {
    const field = typed(time({ locale: 'en-GB' }), '130');
    expect(field.getSnapshot().valid).toBe(true);
    expect(left(press(field, '5'))).toEqual(['13:05', null]);
  });

  it.each([
    ['1/2', 12],
    ['5k', 5],
    ['100-20', -10020],
    ['abc', null],
  ])('says that %s was not taken as written', (keys, value) =>
    expect(left(typed(plain, keys))).toEqual([value, dropped(keys)]),
  );

  it('says nothing but the refusal while keys are still coming', () => {
    const field = typed(plain, '1/');
    expect(field.getSnapshot()).toMatchObject({
      adjusted: null,
      message: '“/” cannot go here. Nothing was changed.',
    });
    expect(press(field, '2').getSnapshot()).toMatchObject({ adjusted: null, message: '' });
    expect(press(field, '⏎').getSnapshot().message).toBe(
      'Your entry “1/2” could not be taken as written. Check that 12 is right.',
    );
  });

  it('keeps the error of a reader that finds it ambiguous', () =>
    expect(typed(date({ locale: 'en-GB' }), '6/2028⏎').getSnapshot()).toMatchObject({
      state: 'invalid',
      value: null,
    }));

  it('takes shorthand that loses no key', () => {
    expect(left(typed(date({ locale }), '392026'))).toEqual(['2026-03-09', null]);
    const till = number({ locale, style: 'currency', currency: 'USD', entry: 'register' });
    expect(left(typed(till, '1250'))).toEqual([12.5, null]);
    expect(left(typed(till, '12.5'))).toEqual([12.5, null]);
    expect(left(typed(till, '100-20'))).toEqual([-100.2, dropped('100-20')]);
  });

  it('starts over a selected value, and tells when that value stays', () => {
    const over = (keys) => {
      const field = focused({ format: plain, value: 100 });
      field.select(0, 3);
      return left(press(field, keys));
    };
    expect([over('(45)'), over('abc')]).toEqual([
      [-45, null],
      [100, dropped('abc')],
    ]);
  });

  it('is one step of undo', () => expect(shown(typed(dollars, '1.000.000↶'))).toBe('|'));

  it('carries on through commits in passing', () => {
    expect(left(typed(dollars, '1.000.000', { commitOnValidEdit: true }))).toEqual([1e6, null]);
    expect(typed(plain, '1/2', { commitOnValidEdit: true }).getSnapshot()).toMatchObject({
      value: 12,
      adjusted: dropped('1/2'),
    });
  });

  it('outlasts options that are given again', () => {
    const field = typed(plain, '1/');
    field.configure({ validate: () => null });
    expect(left(press(field, '2'))).toEqual([12, dropped('1/2')]);
  });

  it('is still told of when it is very long', () =>
    expect(left(typed(mask('###'), '1'.repeat(400)))[1].reason).toBe('dropped'));
});

describe('a run inside a text', () => {
  const after = (keys, options) => left(press(focused({ format: plain, value: 100, ...options }), keys));

  it('tells of keys that were refused or given another meaning', () => {
    expect(after('k')).toEqual([100, dropped('100k')]);
    expect(after('-20')).toEqual([-10020, dropped('100-20')]);
    expect(after('+50')).toEqual([10050, dropped('100+50')]);
    expect(after('←←x5')).toEqual([1500, dropped('1x500')]);
  });

  it('lets a sign key change the sign from anywhere', () => {
    expect([after('-'), after('←-'), after('←←←-2')]).toEqual([
      [-100, null],
      [-100, null],
      [-2100, null],
    ]);
  });

  it('reads what is added at the end as its paste', () =>
    expect(after('.000.000', { format: number({ locale, maximumFractionDigits: 2 }) })).toEqual([1e8, null]));

  it('tells of a digit too many for a full mask', () =>
    expect(after('←←9', { format: mask('###'), value: '123' })).toEqual(['123', dropped('1923')]));
});

describe('a run ends with nothing said', () => {
  it.each([
    ['a deletion that takes back no key', '1/2←→⌫5', 15],
    ['a move of the caret', '1/2←', 12],
    ['undo', '1/2↶7', 7],
  ])('at %s', (_, keys, value) => expect(left(typed(plain, keys))).toEqual([value, null]));

  it('at an import', () => {
    const field = typed(plain, '1/2');
    field.insert('3', 'paste');
    expect(left(field)).toEqual([123, null]);
  });
});

describe('refusals', () => {
  it("by the application's filters do not count", () =>
    expect(left(typed(plain, '12a3', { filters: [allowCharacters(/\d/)] }))).toEqual([123, null]));

  it('by those filters are not got round by a second reading', () =>
    expect(left(typed(dollars, '1.000.000', { filters: [digitLimits({ integer: 3 })] }))[0]).toBe(1));

  it('by allowInvalid: false count', () => {
    expect(left(typed(plain, '500', { max: 100, allowInvalid: false }))).toEqual([50, dropped('500')]);
    expect(left(typed(plain, '25', { min: 10, allowInvalid: false }))).toEqual([25, null]);
    expect(left(typed(text({ pattern: '[a-z]{3}' }), 'abc', { allowInvalid: false }))).toEqual(['abc', null]);
  });
});

it("serves a format of the application's own", () => {
  const hex = {
    format: (value) => value.toString(16),
    parse: (text) => (/^(0x)?[\da-f]+$/.test(text) ? readable(parseInt(text, 16)) : unreadable('syntax')),
    shape: (change) =>
      change.source === 'type' && /[^\da-f]/.test(change.insert) ? null : unshaped(proposedText(change)),
  };
  expect(left(typed(hex, '0xff'))).toEqual([255, null]);
  expect(left(typed(hex, 'fgf'))).toEqual([255, dropped('fgf')]);
});

describe('an adjustment', () => {
  it('of an import is told at once', () => {
    expect(pasted(dollars, '10.000').getSnapshot().adjusted).toEqual({ text: '10.000', reason: 'ambiguous' });
    expect(left(pasted(dollars, '1.23456'))).toEqual([1.23, { text: '1.23456', reason: 'rounded' }]);
  });

  it('comes of a change of format that rounds a draft', () => {
    const field = typed(plain, '1.234');
    field.configure({ format: dollars });
    expect(left(field)).toEqual([1.23, { text: '1.234', reason: 'rounded' }]);
  });

  it('comes of clamping and of a correction', async () => {
    expect(left(typed(plain, '500', { max: 100, outOfRange: 'clamp' }))).toEqual([
      100,
      { text: '500', reason: 'clamped' },
    ]);
    const field = typed(plain, '7⏎', { onCommit: async () => 5 });
    await expect.poll(() => field.getSnapshot().adjusted).toEqual({ text: '7', reason: 'corrected' });
  });

  it('of autofill is told too', () => {
    const field = createField({ format: dollars });
    field.setText('10.000');
    expect(field.getSnapshot()).toMatchObject({ value: 10, adjusted: { reason: 'ambiguous' } });
  });
});

describe('strict', () => {
  const strict = { strict: true, policy: 'COMMIT' };

  it.each([
    [typed, '5k', 'syntax'],
    [typed, '100-20', 'syntax'],
    [pasted, '10.000', 'ambiguous'],
    [pasted, '1.23456', 'precision'],
  ])('%#: makes an invalid draft', (enter, text, code) => {
    const field = press(enter(dollars, text, strict), '←⏎');
    field.configure({ required: true });
    field.blur();
    expect(field.getSnapshot()).toMatchObject({
      state: 'invalid',
      value: null,
      error: { code },
      adjusted: null,
    });
  });

  it('lets a run come right, and lets it be mended', () => {
    expect(left(typed(dollars, '1.000.000', strict))).toEqual([1e6, null]);
    expect(left(typed(dollars, '5k⏎000', strict))).toEqual([5000, null]);
  });

  it('quotes the whole entry when it is discarded', () => {
    const field = typed(dollars, '5k', { strict: true });
    field.blur();
    expect(field.getSnapshot().message).toMatch(/^Your entry “5k” was discarded\./);
  });
});

describe('Backspace after a character that came as several keys', () => {
  it.each([
    ['an emoji', mask('****'), ['a', '👩', '\u200d', '🚀'], 'a'],
    ['a flag', mask('****'), ['a', '🇩', '🇪'], 'a'],
    ['a surrogate pair', mask('****'), ['a', '\ud842', '\udfb7'], 'a'],
    ['a refused emoji', plain, ['1', '2', '\ud83d', '\udc4d'], '12'],
    ['a tone mark, which goes by itself', mask('****'), ['ก', '\u0e48'], 'ก'],
  ])('takes back %s', (_, format, keys, left) => {
    const field = createField({ format });
    field.focus();
    for (const key of keys) field.insert(key);
    press(field, '⌫');
    expect(field.getSnapshot().text).toBe(left);
  });
});
