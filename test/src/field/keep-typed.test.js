import * as fw from 'fieldwright';
import { phone } from 'fieldwright/phone';
import { describe, expect, it, vi } from 'vitest';
import { OWN_FORMATS } from '../../formats.js';
import { focused, press, shown } from '../../typist.js';

const US = { locale: 'en-US' };
const money = (more) => fw.number({ ...US, style: 'currency', currency: 'USD', ...more });
const dollars = money();
const euros = fw.number({ locale: 'de-DE', style: 'currency', currency: 'EUR' });
const till = money({ entry: 'register' });
const telephone = fw.mask('(###) ###-####');
const [day, clock] = [fw.date(US), fw.time(US)];
const [[, colour], [, digits]] = OWN_FORMATS;

const open = (format, options) => focused({ format, keepTyped: true, ...options });
const typed = (format, keys, options) => press(open(format, options), keys);
const messageOf = (field) => field.getSnapshot().message;
const stray = (key) => `Remove or replace the stray character “${key}”.`;

function pasted(format, text, options) {
  const field = open(format, options);
  field.insert(text, 'paste');
  return field;
}

function left(field) {
  field.blur();
  const { text, value, message } = field.getSnapshot();
  return { text, value, message };
}

describe('every key shows', () => {
  it.each([
    [dollars, '1234', '$1,234|'],
    [dollars, '12q', '$12q|'],
    [dollars, '1234q5', '$1,234q5|'],
    [dollars, '12.345', '$12.345|'],
    [dollars, '12..', '$12..|'],
    [dollars, '100-20', '100-20|'],
    [dollars, '12q⌫3', '$123|'],
    [dollars, '12q⌫⌫3', '$13|'],
    [dollars, '1o0⌫⌫00', '$100|'],
    [euros, '12q', '12q|\u00a0€'],
    [till, '12q5', '$0.12q5|'],
    [telephone, '202-', '(202-|'],
    [telephone, '202-5', '(202) 5|'],
    [telephone, '20255501439', '(202) 555-01439|'],
    [fw.mask('UU-####', { mode: 'overwrite' }), 'abq', 'AB-q|____'],
    [fw.oneTimeCode(6), '1234567', '1234567|'],
    [day, '3.9', '3/9|'],
    [day, '3//9', '3//9|'],
    [dollars, '$-', '$-|'],
    [clock, '930pq', '9:30 Pq|'],
    [clock, '930pm', '9:30 PM|'],
    [clock, '930pm⌫', '9:30 P|'],
    [fw.list(['Ant', 'Bee']), 'Bee⌫', 'Be|'],
    [fw.number({ locale: 'ar-EG' }), '12e', '١٢e|'],
    [colour, '1ag', '#1Ag|'],
    [digits, '12.5', '12.5|'],
  ])('%#: $1', (format, keys, text) => expect(shown(typed(format, keys))).toBe(text));

  it.each([
    ['0005', null, '$00.05|', 0.05],
    ['00123456', null, '$001234.56|', 1234.56],
    ['-0005⌫⌫5', null, '-$0.05|', -0.05],
    ['0', 1000, '$0|000.00', 0],
    ['05', 1234.5, '$05|234.50', 5234.5],
    ['0', -1234.5, '-$0|234.50', -234.5],
  ])('as a zero in front on a till: %s in %s', (keys, value, text, meant) => {
    const field = open(till, { value });
    const first = till.format(value ?? 0).search(/\d/);
    if (value) field.select(first, first + 1);
    expect(shown(press(field, keys))).toBe(text);
    expect(left(field)).toEqual({ text: till.format(meant), value: meant, message: '' });
  });

  it('in the place of a selection, which then stays deleted', () => {
    const field = open(dollars, { value: 500 });
    field.select(0, 7);
    expect([shown(press(field, 'q')), shown(press(field, '⌫'))]).toEqual(['q|', '|']);
  });

  it.each([
    [till, 7, [1, 2], '0', '$0|.00'],
    [fw.mask('+7 (###) ###-##-##', { eager: true }), '9123456789', [0, 18], '+', '+|'],
  ])('over a selection whose deletion alone would look the same: %#', (format, value, range, key, text) => {
    const field = open(format, { value });
    field.select(...range);
    expect(shown(press(field, key))).toBe(text);
  });

  it('over the same letter, which the format refuses', () => {
    const field = open(fw.number({ ...US, notation: 'scientific' }), { value: -0.025 });
    field.select(4, 5);
    expect(shown(press(field, 'e'))).toBe('-2.5e|-2');
  });

  it('over padding, where the key is the one that was there', () => {
    const field = open(dollars, { value: 12 });
    field.select(4);
    expect([shown(press(field, '50')), shown(press(field, '⌫'))]).toEqual(['$12.50|', '$12.5|']);
    expect(left(press(field, '0'))).toEqual({ text: '$12.50', value: 12.5, message: '' });
  });

  it("as a mask's transform writes it", () => {
    const symbols = { D: { pattern: /\d/, transform: (key) => key.replace('o', '0') } };
    expect(shown(typed(fw.mask('DD-DD', { symbols }), '1o2'))).toBe('10-2|');
  });

  it('whatever allowInvalid says', () =>
    expect(shown(typed(dollars, '99q', { max: 50, allowInvalid: false }))).toBe('$99q|'));

  it('and none is reported as refused', () => {
    const [field, refused] = [open(dollars), vi.fn()];
    field.refused$.subscribe(refused);
    press(field, '12q..');
    expect(refused).not.toHaveBeenCalled();
  });
});

describe('a text that can be read', () => {
  it.each([
    [dollars, '1.000.000', 1_000_000],
    [money({ live: false }), '1,234', 1234],
    [dollars, '(45)', -45],
    [dollars, '$40', 40],
    [dollars, '12$', 12],
    [dollars, '12 usd', 12],
    [euros, '12,50 €', 12.5],
    [fw.number({ ...US, style: 'percent' }), '25%', 0.25],
    [fw.number({ ...US, style: 'unit', unit: 'kilometer' }), '12 km', 12],
    [till, '12.50', 12.5],
    [till, '1250 ', 12.5],
    [telephone, '202-555-0143', '2025550143'],
    [clock, '115 pm', '13:15'],
    [fw.cardExpiry(), '08/2031', '08/31'],
    [fw.oneTimeCode(6), '123 456', '123456'],
  ])('%#: $1 shows no error on the way, and is taken', (format, keys, value) => {
    const field = open(format);
    for (const key of keys) expect(messageOf(press(field, key)), shown(field)).toBe('');
    expect(left(field)).toEqual({ text: format.format(value), value, message: '' });
  });
});

describe('the error names its cause', () => {
  it.each([
    [dollars, '12q', stray('q')],
    [dollars, '12qw3', stray('q')],
    [dollars, '5k', stray('k')],
    [dollars, '1.000.00x', stray('x')],
    [dollars, '100-20', stray('-')],
    [dollars, '12+3', stray('+')],
    [day, '3/q9/27', stray('q')],
    [colour, '1ag', stray('g')],
    [digits, '7q', stray('q')],
    [fw.card(), '42q', 'Remove or replace the stray character.'],
    [fw.oneTimeCode(6), '1234567', 'Enter the 6-digit code.'],
    [telephone, '20255501439', 'This is too long. Write it like (123) 456-7890.'],
  ])('%#: $1, at once and after leaving', (format, keys, message) => {
    const field = typed(format, keys);
    expect([messageOf(field), left(field).message]).toEqual([message, message]);
    expect(field.getSnapshot()).toMatchObject({ state: 'invalid', adjusted: null, discarded: null });
  });

  it.each([
    [dollars, '10.000', '$10,000 or $10.00'],
    [
      money({ style: 'decimal', minimumFractionDigits: 2, maximumFractionDigits: 2 }),
      '10.000',
      '10,000 or 10.00',
    ],
    [euros, '-1,234', '-1.234\u00a0€ or -1,23\u00a0€'],
    [fw.number({ locale: 'fr-FR' }), '1.234', '1\u202f234 or 1,234'],
    [fw.affix(dollars, { suffix: ' net' }), '10.000', '$10,000 net or $10.00 net'],
    [fw.fraction(), '1,234', '1234 or 1.234'],
    [fw.date({ locale: 'en-CA' }), '3/9/2026', '2026-03-09 or 2026-09-03'],
    [phone({ country: 'DE' }), '44 7400 123456', '+49 4474 00123456 or +44 7400 123456'],
  ])('%#: $1 gets a spelling of each reading, and both can be entered', (format, text, spellings) => {
    const field = pasted(format, text);
    expect([messageOf(field), field.getSnapshot().text]).toEqual([
      `This can be read in two ways. Write ${spellings}.`,
      text,
    ]);
    const [first, second] = spellings.split(' or ').map((spelling) => left(typed(format, spelling)));
    expect([first.message, second.message]).toEqual(['', '']);
    expect(first.value).not.toBe(second.value);
  });

  it('of a second reading only when no more keys come, and before any bound', () => {
    const field = typed(dollars, '10.000', { min: 100 });
    expect(messageOf(field)).toBe('');
    expect(messageOf(press(field, '⏎'))).toContain('Write $10,000 or $10.00.');
  });

  it('of a group mark that Backspace has turned', () =>
    expect(left(typed(dollars, '45,000⌫')).message).toContain('Write $4,500 or $45.00.'));

  it('but never quotes a secret', () =>
    expect(messageOf(pasted({ ...dollars, sensitive: true }, '10.000'))).not.toContain('10'));

  it('of a paste that a format would strip', () =>
    expect(left(pasted(digits, '12.5'))).toEqual({ text: '12.5', value: null, message: stray('.') }));
});

describe("a number in groups other than the format's", () => {
  it.each([
    ['1 250 000', dollars, 1250000],
    ['12 345 678,90', euros, 12345678.9],
    ["1'250'000", euros, 1250000],
    ['-1 250 000', fw.number({ locale: 'de-CH' }), -1250000],
    ["1'250'000", fw.number({ locale: 'fr-FR', style: 'unit', unit: 'kilometer' }), 1250000],
  ])('has no error on the way to %s', (keys, format, value) => {
    const field = open(format);
    expect([...keys].map((key) => messageOf(press(field, key))).join('')).toBe('');
    expect(left(field)).toMatchObject({ value, message: '' });
  });

  it('is an error if it is left short, and at once if it cannot go on', () => {
    const { value, message } = left(typed(dollars, '1 250 0'));
    expect([value, message]).toEqual([null, expect.stringMatching(/./)]);
    expect(messageOf(typed(dollars, '1 250 0q'))).toBe(stray('q'));
  });
});

describe('a number with few decimals', () => {
  const upTo = (maximumFractionDigits, locale = 'en-US') => fw.number({ locale, maximumFractionDigits });

  it.each([
    ['1,250', upTo(0), 1250],
    ['12,345,678', upTo(1), 12345678],
    ['1.250', upTo(0, 'de-DE'), 1250],
    ['1,23,456', upTo(0, 'en-IN'), 123456],
    ['1,200', fw.number({ ...US, style: 'percent' }), 12],
    ['1,250.0', fw.numberPattern("#,##0.0 'kg'", US), 1250],
  ])('does not take the group of %s for too many of them', (keys, format, value) => {
    const field = open(format);
    expect([...keys].map((key) => messageOf(press(field, key))).join('')).toBe('');
    expect(left(field)).toMatchObject({ value, message: '' });
  });

  it('objects to a group that is left short, and at once to a decimal', () => {
    const field = typed(upTo(0), '1,25');
    expect(left(field)).toMatchObject({ value: null, message: field.getSnapshot().error.message });
    expect(messageOf(typed(upTo(0), '1.5'))).toBe(field.getSnapshot().error.message);
  });
});

describe('an entry that breaks a rule', () => {
  const inSixes = { validate: (count) => count % 6 !== 0 && 'Eggs come in boxes of six.' };
  const anAddress = { validate: (address) => !address.includes('@') && 'An address has an @.' };
  const kilometres = fw.number({ ...US, style: 'unit', unit: 'kilometer' });

  it.each([
    ['3000', dollars, { min: 1000 }],
    ['0.05', dollars, { min: 0.01 }],
    ['30', kilometres, { min: 18 }],
    ['1250', till, { min: 10 }],
    ['-15', dollars, { max: -10 }],
    ['12', dollars, inSixes],
    ['392027', day, { min: '2027-01-01' }],
    ['3/9/2015', day, { max: '2019-12-31' }],
    ['1130p', clock, { min: '18:00' }],
    ['ab@c', fw.text(), anAddress],
  ])('says nothing on its way to %s', (keys, format, rules) => {
    const field = open(format, rules);
    expect([...keys].map((key) => messageOf(press(field, key))).join('')).toBe('');
    expect(left(field)).toMatchObject({ value: expect.anything(), message: '' });
  });

  it('nor while a part in the middle is retyped', () => {
    const field = open(day, { value: '2027-10-09', min: '2027-06-01' });
    field.select(0, 2);
    expect([...'12'].map((key) => messageOf(press(field, key)))).toEqual(['', '']);
    expect(left(field).value).toBe('2027-12-09');
  });

  it.each([
    ['9000', dollars, { max: 5000 }, 'Enter $5,000.00 or less.'],
    ['-5', dollars, { min: 0 }, 'Enter $0.00 or more.'],
    ['9.99', dollars, { min: 10 }, 'Enter $10.00 or more.'],
    ['03092020', day, { min: '2027-01-01' }, expect.stringContaining('01/01/2027')],
    ['2025550147', telephone, { validate: () => 'Taken.' }, 'Taken.'],
  ])('is an error at once if no digit can help, as with %s', (keys, format, rules, message) =>
    expect(messageOf(typed(format, keys, rules))).toEqual(message),
  );

  it.each([
    ['3', dollars, { min: 18 }, 'Enter $18.00 or more.'],
    ['9', dollars, inSixes, 'Eggs come in boxes of six.'],
    ['ab', fw.text(), anAddress, 'An address has an @.'],
  ])('is never stored, and is an error once the user has ended at %s', (keys, format, rules, message) => {
    expect(typed(format, keys, rules).getSnapshot()).toMatchObject({ error: { message }, message: '' });
    expect(typed(format, `${keys}⏎`, rules).getSnapshot()).toMatchObject({ value: null, message });
    expect(left(typed(format, keys, rules))).toMatchObject({ value: null, message });
  });

  it('is an error at once if it was pasted or stored, or without the option', () => {
    expect(messageOf(pasted(dollars, '3', { min: 18 }))).toBe('Enter $18.00 or more.');
    expect(messageOf(open(fw.text(), { value: 'ab', ...anAddress }))).toBe('An address has an @.');
    expect(messageOf(typed(dollars, '3', { min: 18, keepTyped: false }))).toBe('Enter $18.00 or more.');
  });

  it("is an error at once if it is a format's own, with no value to go on from", () => {
    const parse = (text) => (text.length > 1 ? { ok: true, value: text } : { ok: false, code: 'tooLow' });
    const format = { parse, format: String, compare: (a, b) => a.length - b.length };
    const onError = vi.fn();
    expect(messageOf(typed(format, '3', { onError }))).not.toBe('');
    expect(onError).not.toHaveBeenCalled();
  });

  it('leaves the validator with only what was typed', () => {
    const validate = vi.fn(inSixes.validate);
    messageOf(typed(dollars, '9', { validate }));
    expect(new Set(validate.mock.calls.flat())).toEqual(new Set([9]));
  });
});

describe('a doubt that no spelling lifts', () => {
  it.each([typed, pasted])('stays a notice', (enter) => {
    const field = press(enter(day, '01/01/1500'), '⏎');
    expect(field.getSnapshot()).toMatchObject({
      value: '1500-01-01',
      error: null,
      adjusted: { reason: 'ambiguous' },
    });
  });

  it('is taken by the schema as a value, and not as a text that nobody was told of', () => {
    const { validate } = fw.schemaFor({ format: day, keepTyped: true })['~standard'];
    expect(validate('1500-01-01')).toEqual({ value: '1500-01-01' });
    expect(validate('01/01/1500').issues).toHaveLength(1);
  });
});

describe('mending', () => {
  it.each([
    [dollars, '1234q5←⌫', '$12,34|5', 12345],
    [dollars, '1o0←←⌦0', '$10|0', 100],
    [dollars, '1q2w3←←←⌫→⌦', '$12|3', 123],
    [dollars, '12q⏎⌫', '$12|', 12],
    [till, '12q5←⌫', '$1.2|5', 1.25],
    [telephone, '202q555←←←⌫→→→→→0143', '(202) 555-0143|', '2025550143'],
    [fw.mask('UU-####', { mode: 'overwrite' }), 'abq1←⌫→234', 'AB-1234|', 'AB1234'],
    [day, '3/q9/27←←←←⌫', '3/|9/27', '2027-03-09'],
    [colour, '1ag2b3c←←←←⌫', '#1A|2B3C', '1A2B3C'],
  ])('%#: $1 takes its shape again', (format, keys, text, value) => {
    const field = typed(format, keys);
    expect(shown(field)).toBe(text);
    expect(left(field)).toMatchObject({ value, message: '' });
  });

  it.each([
    ['a key', (field) => field.insert('0')],
    ['a paste', (field) => field.insert('0', 'paste')],
    ['a composition', (field) => field.insert('０', 'compose')],
  ])('by %s over the stray key', (_, replace) => {
    const field = typed(dollars, '1234o5');
    field.select(6, 7);
    replace(field);
    expect(left(field)).toEqual({ text: '$123,405.00', value: 123405, message: '' });
  });

  it('keeps the sign when a zero that a till would write back is deleted', () => {
    const field = open(till, { value: -320 });
    field.select(2, 5);
    expect(left(press(field, '0⌫1'))).toEqual({ text: '-$1.00', value: -1, message: '' });
  });

  it('takes a sign in letters that was deleted and is typed again', () => {
    const field = open(fw.numberPattern('#,##0.00;#,##0.00 CR', US), { value: -45 });
    field.select(8);
    expect(left(press(field, '⌫CR'))).toEqual({ text: '45.00 CR', value: -45, message: '' });
  });

  it('never leaves a till a value that is no number', () => {
    const field = press(typed(till, '4500:e'), '←⌫→');
    expect(left(field)).toMatchObject({ text: '$45.00e', value: null });
  });

  it('a date in a locale with two orders leaves no doubt', () => {
    const format = fw.datePattern('dd/MM/yyyy', { locale: 'en-CA' });
    expect(left(typed(format, '0304q2027←←←←⌫'))).toEqual(left(typed(format, '03042027')));
    for (const locale of ['en-CA', 'en-ZA', 'en-PH', 'es-US'])
      expect(left(typed(fw.date({ locale }), '←q⏎⌫', { value: '2027-03-04' })).message, locale).toBe('');
  });

  it('a seventh digit spends no second attempt on the code', async () => {
    const onCommit = vi.fn();
    const field = typed(fw.oneTimeCode(6), '1234567⌫', { onCommit });
    await Promise.resolve();
    expect(left(field)).toEqual({ text: '123456', value: '123456', message: '' });
    expect(onCommit).toHaveBeenCalledOnce();
  });
});

describe.each([
  ['a stray key', () => typed(dollars, '12q', { value: 7 })],
  ['a typed second reading', () => typed(dollars, '10.000', { value: null })],
  ['a pasted second reading', () => pasted(dollars, '10.000')],
  ['a pasted rounding', () => pasted(dollars, '1.2345')],
  ['keys that changed the sign', () => typed(dollars, '100-20')],
])('%s stays an error', (_, enter) => {
  it.each([
    ['the caret moves', (field) => press(field, '←←→')],
    ['undo and redo', (field) => press(field, '↶↷')],
    ['Escape and undo', (field) => press(field, '⎋↶')],
    ['a step', (field) => press(field, '↑')],
    ['a new locale', (field) => field.configure({ locale: 'de-DE' })],
    ['more decimals', (field) => field.configure({ format: money({ maximumFractionDigits: 4 }) })],
    ['a calculator', (field) => field.configure({ format: fw.calculator(dollars) })],
    ['strict goes', (field) => field.configure({ strict: false })],
    ['keepTyped goes', (field) => field.configure({ keepTyped: false, policy: 'COMMIT' })],
  ])('after %s', (_, act) => {
    const field = enter();
    const { text, value } = field.getSnapshot();
    act(field);
    field.configure({ required: true });
    expect(left(field)).toMatchObject({ text, value });
    expect(field.getSnapshot()).toMatchObject({ state: 'invalid', discarded: null });
  });
});

describe('other options', () => {
  it('a given policy stands', () =>
    expect(left(typed(dollars, '12q', { policy: 'COMMIT_OR_REVERT' })).message).toContain('was discarded'));

  it('with strict: false a doubt is a notice, which undo and redo keep', () => {
    const field = press(pasted(dollars, '10.000', { strict: false }), '↶↷⏎');
    expect(field.getSnapshot()).toMatchObject({ value: 10, adjusted: { reason: 'ambiguous' } });
  });

  it('a filter still rejects a key', () => {
    const field = typed(dollars, '12q3', { filters: [(change) => (change.insert === 'q' ? null : change)] });
    expect(shown(field)).toBe('$123|');
  });

  it('a filter judges the text on show', () =>
    expect(shown(typed(dollars, '1qqqqq', { filters: [fw.maxLength(3)] }))).toBe('$1qq|'));

  it('protection still rejects a key', () => {
    const field = open(fw.text(), { protect: fw.protectEnds({ prefix: '> ' }) });
    expect(shown(press(field, 'a⌫⌫⌫b'))).toBe('> b|');
  });

  it('new options between keys leave an unfinished entry going', () => {
    const field = typed(fw.number(US), '12.');
    field.configure({ locale: 'de-DE' });
    expect(left(press(field, '5'))).toEqual({ text: '12,5', value: 12.5, message: '' });
  });

  it('a long run of stray keys is all on show, and can all be deleted', () => {
    const field = typed(dollars, `1${'q'.repeat(300)}`);
    expect(field.getSnapshot().text).toHaveLength(302);
    expect(shown(press(field, '⌫'.repeat(300)))).toBe('$1|');
  });

  it('without it, a field hides the key', () =>
    expect(shown(typed(dollars, '12q', { keepTyped: false }))).toBe('$12|'));
});
