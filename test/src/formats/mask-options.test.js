import { createField, mask } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

describe('an eager mask', () => {
  it.each([
    ['(###) ###-####', '', '(|'],
    ['(###) ###-####', '202', '(202) |'],
    ['(###) ###-####', '(202) 5', '(202) 5|'],
    ['(###) ###-####', '202⌫', '(20|'],
    ['(###) ###-####', '2025←←←←⌫', '(2|25) '],
    ['+7 (###) ###', '', '+7 (|'],
    ['## kg', '12', '12 kg|'],
    ['#{1,3}.##', '12', '12|'],
    ['#####[-####]', '12345', '12345|'],
    [['##-##', '##/UU'], '12', '12|'],
  ])('%s shows %s as %s', (pattern, keys, text) =>
    expect(shown(typed(mask(pattern, { eager: true }), keys))).toBe(text),
  );

  it('is empty with only its leading literals', () => {
    const field = typed(mask('+7 (###) ###', { eager: true }), '1←→⌫', { value: null });
    field.blur();
    expect(field.getSnapshot()).toMatchObject({ value: null, text: '', message: '' });
  });
});

describe('a mask function', () => {
  const taxId = mask((entered) => (entered.length > 11 ? '##.###.###/####-##' : '###.###.###-##'));

  it('lays the entry out again as its mask changes', () => {
    const field = typed(taxId, '12345678901');
    expect(shown(field)).toBe('123.456.789-01|');
    expect(shown(press(field, '2'))).toBe('12.345.678/9012|');
    expect(shown(press(field, '⌫'))).toBe('123.456.789-01|');
    expect(outcome(pasted(taxId, '12.345.678/0001-95'))).toBe('12345678000195');
  });

  it('is asked without the code that a paste repeats, and in the case that its mask gives', () => {
    const mobile = mask((entered) => (entered[0] === '9' ? '+7 ### ####' : '+7 (##) #####'));
    expect(shown(pasted(mobile, '+7 912 3456'))).toBe('+7 912 3456|');
    expect(
      shown(
        typed(
          mask((entered) => (entered[0] === 'A' ? 'U-##' : 'U##')),
          'a1',
        ),
      ),
    ).toBe('A-1|');
  });

  it.each([
    ['throws', () => expect.unreachable('No such mask'), /mask function failed.*No such mask/],
    ['gives a bad pattern', () => '##[', /mask function failed.*never closed/],
    ['gives nothing', () => undefined, /mask function failed.*must be a string/],
  ])('that %s is reported once, keeps the draft, and loses no key unsaid', (_, fail, message) => {
    const errors = [];
    const format = mask((entered) => (entered.includes('9') ? fail() : '###'));
    const field = typed(format, '129', { onError: (error) => errors.push(error.message) });
    expect([shown(field), errors]).toEqual(['12|', [expect.stringMatching(message)]]);
    press(field, '3⏎');
    expect(field.getSnapshot()).toMatchObject({ value: '123', adjusted: { reason: 'dropped' } });
  });
});

it('repeats without a stated end', () => {
  const format = mask('#{2,}');
  expect(['1', '12', '1'.repeat(900), '1'.repeat(2000)].map((text) => outcome(pasted(format, text)))).toEqual(
    [{ error: 'incomplete' }, '12', '1'.repeat(900), { error: 'tooLong' }],
  );
  expect(shown(typed(mask('#{1,}-U{1,}.#{0,}'), '123abc4'))).toBe('123-ABC.4|');
});

it('has the entry without its marks in the snapshot, with focus or without', () => {
  const format = mask('(###) ###-####');
  expect(press(focused({ format }), '2025').getSnapshot().entered).toBe('2025');
  expect(createField({ format, value: '2025550123' }).getSnapshot().entered).toBe('2025550123');
  expect(typed(mask('##-##', { mode: 'overwrite' }), '1').getSnapshot().entered).toBe('1');
  expect(createField({ format, emptyText: 'None' }).getSnapshot().entered).toBe('');
});

describe('the keypad of a mask', () => {
  it.each([
    ['(###) ###-####', 'numeric'],
    ['#####[-####]', 'numeric'],
    ['#{1,3} kg', 'numeric'],
    [['####', '##-###'], 'numeric'],
    [['4### ####', '3## #####'], 'numeric'],
    ['+1 ### ####', 'tel'],
    ['#{1,} x #{1,}', undefined],
  ])('%j is %s', (source, inputMode) => expect(mask(source).inputMode).toBe(inputMode));

  it.each([
    ['#{1,}.#{1,}', '12.5'],
    ['#{1,3}-#{1,3}', '12-5'],
    ['[#]#/[#]#', '12/5'],
    [['#.##', '##.#'], '12.5'],
  ])('%j has the decimal key, which is a dot or a comma, to end a group', (source, text) => {
    expect(mask(source).inputMode).toBe('decimal');
    for (const keys of ['12.5', '12,5']) expect(shown(typed(mask(source), keys))).toBe(`${text}|`);
  });
});
