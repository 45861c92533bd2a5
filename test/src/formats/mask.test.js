import { createField, mask, text } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { maskGuide } from '../../../src/formats/mask/guide.js';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const US = '(###) ###-####';
const PLUS_ONE = '+1 (###) ###-####';
const IP = '#{1,3}.#{1,3}.#{1,3}.#{1,3}';
const mode = 'overwrite';

describe('typing in insert mode', () => {
  it.each([
    [US, '202)', '(202|'],
    [US, '202) 5⌫', '(202|'],
    [US, '202.555x0', '(202) 555-0|'],
    [US, '2025←←←←←←⌦', '(|025'],
    [US, '٢٠٢', '(202|'],
    [PLUS_ONE, '+1 4', '+1 (4|'],
    [PLUS_ONE, '14155550134', '+1 (415) 555-0134|'],
    [PLUS_ONE, '1235550134←←9', '+1 (123) 555-01|34'],
    ['##/##', '1234←←←/', '12/|34'],
    ['##/##', '12/←←←3', '3|1/2'],
    ['## kg', '12', '12|'],
    ['## kg', '12⏎', '12| kg'],
    [IP, '1.22.3334', '1.22.333.4|'],
    [IP, '1.2←←.', '1.|2'],
    [IP, '11.2.3.4←←⌫', '11.2.|.4'],
    [IP, '11.2.3.4←←⌫9', '11.2.9|.4'],
    ['U#U #U#', 'k1a0b1←←←←←⌫', 'K|A 0B1'],
    ['U#U #U#', 'k1a0b1←←←←←⌫2', 'K2|A 0B1'],
    ['[(###) ]###-####', '555-0123', '555-0123|'],
    ['[-##]{0,2}U', '12a', '-12A|'],
    [['##-##', '##/##'], '12/34', '12/34|'],
    [['(##) #####-####', '(##) ####-####'], '1123456789', '(11) 2345-6789|'],
    ["'#'''[#", '1', "#'[1|"],
    ['UU', 'ßж', 'ßЖ|'],
    ['HH', 'gaF', 'AF|'],
  ])('%s: %s shows %s', (pattern, keys, result) => expect(shown(typed(mask(pattern), keys))).toBe(result));

  it('joins a combining mark to the letter in its slot', () => {
    const field = typed(mask('?-?'), 'e');
    field.insert('\u0301');
    expect(shown(press(field, 'a'))).toBe('e\u0301-a|');
  });

  it('tells a literal from the same letter in another case', () => {
    expect(['x1', 'X1'].map((entry) => shown(press(pasted(mask('U{0,2}[x]#'), entry), '⏎')))).toEqual([
      'x1|',
      'X1|',
    ]);
  });

  it('does not finish an entry by regrouping it', () => {
    expect(outcome(typed(mask(IP), '192168'))).toEqual({ error: 'incomplete' });
    expect(outcome(typed(mask(IP), '11.2.3.4←←⌫'))).toEqual({ error: 'incomplete' });
    expect(outcome(typed(mask(PLUS_ONE), '415555013'))).toEqual({ error: 'incomplete' });
  });

  it('does not shift a full entry that starts with the digit of the country code', () => {
    const field = press(focused({ format: mask('+7 (###) ###-##-##'), value: '7012345678' }), '9');
    expect(shown(field)).toBe('+7 (701) 234-56-78|');
    expect(press(field, '⏎').getSnapshot().adjusted.reason).toBe('dropped');
    field.insert('9', 'paste');
    expect([shown(field), outcome(field)]).toEqual(['+7 (701) 234-56-789|', { error: 'tooLong' }]);
  });

  it('keeps the literals in a value that would read differently without them', () => {
    expect(outcome(typed(mask('#{1,2}.#{1,2}'), '12.3'))).toBe('123');
    expect(outcome(typed(mask('#{1,2}.#{1,2}'), '1.23'))).toBe('1.23');
  });
});

describe('typing in overwrite mode', () => {
  it.each([
    [US, '', '(|___) ___-____'],
    [US, '202', '(202) |___-____'],
    [US, '2025⌫⌫', '(20|_) ___-____'],
    [US, '202←', '(202|) ___-____'],
    [US, '202←9', '(202) 9|__-____'],
    [US, '←', '(|___) ___-____'],
    [PLUS_ONE, '+1 (4', '+1 (4|__) ___-____'],
    [PLUS_ONE, '14', '+1 (14|_) ___-____'],
    ['## kg', '123', '12| kg'],
    ['U{1,3}-#{2,4}', 'b57', 'B__-57|__'],
    [IP, '1.22.3', '1__.22_.3|__.___'],
  ])('%s: %s shows %s', (pattern, keys, result) =>
    expect(shown(typed(mask(pattern, { mode }), keys))).toBe(result),
  );

  it('is empty when unfocused with no value', () => {
    const field = typed(mask(US, { mode }), '2⌫');
    field.blur();
    expect(field.getSnapshot()).toMatchObject({ text: '', value: null, valid: true });
  });

  it('tells a filler from the same character typed', () => {
    const format = mask('##:##', { mode, filler: '0' });
    expect(outcome(typed(format, '10'))).toEqual({ error: 'incomplete' });
    expect(outcome(typed(format, '1000'))).toBe('1000');
  });

  it('shows the placeholder in empty slots', () => {
    expect(shown(typed(mask('##/##/####', { mode, placeholder: 'dd/mm' }), '1'))).toBe('1|d/mm/____');
  });

  it('replaces one slot even if the field overwrites too', () => {
    expect(shown(typed(mask('###', { mode }), '→→3←←←1', { overwrite: true }))).toBe('1|_3');
  });

  it('pastes from the caret on', () => {
    const field = focused({ format: mask(US, { mode }), value: '2025550123' });
    field.select(7);
    field.insert('98 7', 'paste');
    expect(shown(field)).toBe('(202) 598-7|123');
  });

  it('keeps the holes of a copied draft', () => {
    expect(shown(pasted(mask(US, { mode }), '(2_2) 555-____'))).toBe('(2|_2) 555-____');
  });
});

describe.each(['insert', 'overwrite'])('imports in %s mode', (mode) => {
  it.each([
    [US, '\u200e202‑555‑0147', '2025550147'],
    [US, '20 25 55 01 47', '2025550147'],
    [US, '202 555 014x', { error: 'syntax' }],
    [US, '+1 202 555 0147', { error: 'tooLong' }],
    [PLUS_ONE, '1 (415) 555-0134', '4155550134'],
    [PLUS_ONE, '1235550134', '1235550134'],
    [PLUS_ONE, '+1415555013', { error: 'incomplete' }],
    [PLUS_ONE, '+4420794601', { error: 'syntax' }],
    [PLUS_ONE, '24155550134', { error: 'tooLong' }],
    ['+44 ####', '41234', { error: 'tooLong' }],
    ['1-800-###-####', '800 555 0123', '5550123'],
    ['[a]b#', 'b1', 'b1'],
    [US, '---', { error: 'syntax' }],
    ['####', '-1234', { error: 'syntax' }],
    ['***', 'a-bc', { error: 'tooLong' }],
    ['**-**', 'ab cd', 'abcd'],
    ['#{2,3}-####', '123456', '123456'],
    ['[(###) ]###-####', '555 0123', '5550123'],
    [IP, '1 22 3 4', '1.22.3.4'],
    [IP, '192.168.1', { error: 'incomplete' }],
    [IP, '192.168.100.1.5', { error: 'syntax' }],
  ])('%s reads %s as %j', (pattern, entry, result) =>
    expect(outcome(pasted(mask(pattern, { mode }), entry))).toEqual(result),
  );

  it('keeps a text that is too long, and shapes it once it is mended', () => {
    const field = pasted(mask(US, { mode }), '202.555.01479');
    expect(shown(field)).toBe('202.555.01479|');
    expect(shown(press(field, '⌫'))).toBe('(202) 555-0147|');
  });

  it('carries on from an unfinished composition', () => {
    const field = focused({ format: mask(US, { mode }) });
    field.insert('２０', 'compose');
    field.insert('２５', 'compose');
    expect(outcome(press(field, '550123'))).toBe('2025550123');
  });

  it.each(['1', '٣', ' -', '😀'])('keeps a megabyte of %j whole', (unit) => {
    const entry = unit.repeat(1_000_000 / unit.length);
    const { text, error } = pasted(mask(US, { mode }), entry).getSnapshot();
    expect([text === entry, error.code]).toEqual([true, 'tooLong']);
  });

  it.each([
    ['20255501239', 'tooLong'],
    ['202', 'incomplete'],
    ['202555012x', 'syntax'],
  ])('shows the value %s whole and reports it', (value, code) => {
    const field = createField({ format: mask(US, { mode }) });
    field.setValue(value);
    field.focus();
    expect(field.getSnapshot()).toMatchObject({ text: value, value, error: { code } });
  });

  it('leaves the text as typed when not live', () => {
    const field = typed(mask(US, { mode, live: false }), '202.555.0123');
    expect(shown(field)).toBe('202.555.0123|');
    expect(shown(press(field, '⏎'))).toBe('(202) 555-0123|');
  });
});

describe('options', () => {
  it('limits characters after changing their case', () => {
    expect(shown(typed(mask('UUU', { validCharacters: 'ABC' }), 'axbc'))).toBe('ABC|');
    expect(shown(typed(mask('UUU', { invalidCharacters: 'IO' }), 'aiObc'))).toBe('ABC|');
  });

  it('takes symbols of its own', () => {
    const N = { pattern: /[A-C]/g, transform: (character) => character.toUpperCase() };
    expect(shown(typed(mask('b-NN-o', { symbols: { b: /[01]/, N, o: '[0-7]' } }), '21adb87'))).toBe(
      '1-AB-7|',
    );
  });

  it('marks digit masks as numeric and left to right', () => {
    expect(mask(US)).toMatchObject({ inputMode: 'numeric', direction: 'ltr', example: '(123) 456-7890' });
    expect(mask(PLUS_ONE).inputMode).toBe('tel');
    expect(mask('##-A')).toMatchObject({ inputMode: undefined, direction: undefined });
  });

  it('hints at its shortest form', () => {
    const masks = [mask(US), mask('#####[-####]'), mask('##/##', { placeholder: 'mm/yy' }), mask('[##]')];
    expect(masks.map((format) => format.hint())).toEqual(['(___) ___-____', '_____', 'mm/yy', '__']);
  });

  it('reads its own value from markup with no doubt', () =>
    expect(mask(IP).fromPlain('192168101')).toEqual(mask(IP).parse(mask(IP).format('192168101'))));

  it('shares one format between equal calls, unless they have symbols', () => {
    expect(mask(US, { filler: '.' })).toBe(mask(US, { filler: '.' }));
    expect(['a', 'b'].map((key) => mask('x', { symbols: { x: new RegExp(key) } }).example)).toEqual([
      'a',
      'b',
    ]);
  });

  it('refuses what makes no sense', () => {
    expect(() => mask([])).toThrow(TypeError);
    expect(() => mask('#', { mode: 'replace' })).toThrow(/"mode"/);
    expect(() => mask(['#', '##'], { mode })).toThrow(/single mask/);
    expect(() => mask('#', { filler: '__' })).toThrow(/"filler"/);
    expect(() => createField({ format: mask('#'), value: 1 })).toThrow(/string/);
  });
});

describe('bad masks', () => {
  it.each([
    ['', 0],
    ['--', 0],
    ['##[-#', 2],
    ['##]', 2],
    ['#[]', 2],
    ["##'", 2],
    ['{2}#', 0],
    ['#{2}{2}', 4],
    ['#{2', 1],
    ['#}', 1],
    ['#{3,2}', 1],
    ['#{1000000000}', 1],
    ['[[#{99}]{99}]{99}', 8],
    [`#{${'9'.repeat(400)}}`, 1],
  ])('%s throws at %i', (pattern, position) =>
    expect(() => mask(pattern)).toThrow(expect.objectContaining({ name: 'SyntaxError', position })),
  );

  it.each(['[#]'.repeat(300), '#{0,9}'.repeat(60), '[[#]{0,9}-]{0,30}'])(
    'does not hang on choices',
    (choices) => {
      expect(outcome(pasted(mask(`${choices}U`), `${'1'.repeat(200)}€`))).toEqual({ error: 'incomplete' });
      expect(outcome(pasted(mask(`${choices}U`), `${'1'.repeat(200)}ab`))).toEqual({ error: 'syntax' });
    },
  );
});

describe('the guide', () => {
  it.each([
    [mask(US), '', '(___) ___-____'],
    [mask(US), '(202', ') ___-____'],
    [mask(US), '(202) 555-0123', ''],
    [mask(US), 'nonsense', ''],
    [mask('#####[-####]'), '205', '__'],
    [mask('#####[-####]'), '20500-0', '___'],
    [mask('##/##', { placeholder: 'mm/yy' }), '1', 'm/yy'],
    [mask(['#-#', '##/###']), '12/3', '__'],
    [mask(US, { mode }), '', ''],
    [text(), '', ''],
  ])('shows what is left (%#)', (format, draft, rest) =>
    expect(maskGuide(format, { text: draft })).toBe(rest),
  );
});
