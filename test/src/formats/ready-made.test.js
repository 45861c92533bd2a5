import { createField, duration, email, fraction, ipv4, list, url } from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const [syntax, incomplete, ambiguous, precision, tooLong] = [
  'syntax',
  'incomplete',
  'ambiguous',
  'precision',
  'tooLong',
].map((error) => ({ error }));

/** Each text is pasted. One that cannot be read has to stay in the field as it came. */
const reads = (format, cases) =>
  it.each(cases)('reads %j as %j', (text, expected) => {
    const field = pasted(format, text);
    expect(outcome(field)).toEqual(expected);
    if (expected.error) expect(shown(field)).toBe(`${text}|`);
  });

const types = (format, cases) =>
  it.each(cases)('shows %j as %j', (keys, text, expected) => {
    const field = typed(format, keys);
    expect([shown(field), outcome(field)]).toEqual([text, expected]);
  });

describe('email', () => {
  reads(email(), [
    [' Ann.Lee+x@Example.COM\n', 'Ann.Lee+x@example.com'],
    ['ａｎｎ＠example。com', 'ann@example.com'],
    ['mailto:ann@example.com', 'ann@example.com'],
    ['Ann Lee <ann@example.com>', 'ann@example.com'],
    ['o’neil@münchen.example', "o'neil@münchen.example"],
    ['ann', incomplete],
    ['ann@example', incomplete],
    ['ann lee@example.com', syntax],
    ['a@example.com, B <b@example.com>', syntax],
    ['ann.@example.com', syntax],
    ['ann@example..com', syntax],
    ['ann@example-.com', syntax],
    ['ann@example,com', syntax],
    [`${'a'.repeat(65)}@example.com`, tooLong],
  ]);
  types(email(), [['a @b.cd', 'a@b.cd|', 'a@b.cd']]);
  it('finds fault with a stored value', () =>
    expect(createField({ format: email(), value: 'nobody' }).getSnapshot().valid).toBe(false));
});

describe('url', () => {
  reads(url(), [
    ['example.com', 'https://example.com/'],
    ['\u200eHTTP://Example.com:8080/A?b=c#d ', 'http://example.com:8080/A?b=c#d'],
    ['localhost:3000/x', 'https://localhost:3000/x'],
    ['ｅｘａｍｐｌｅ。com/1–2', 'https://example.com/1%E2%80%932'],
    ['example.com/a//b–c', 'https://example.com/a//b%E2%80%93c'],
    ['http://[::1]/', 'http://[::1]/'],
    ['http:/', incomplete],
    ['example', incomplete],
    ['javascript:alert(1)', syntax],
    ['ftp://example.com', syntax],
    ['ann@example.com', syntax],
    ['example.com/a\nb', syntax],
    ['example.com\\a', syntax],
    ['example.com:99999', syntax],
    ['a.example,b.example', syntax],
    ['192.168.1', incomplete],
    ['192.168.1/a', ambiguous],
    ['http://010.0.0.1', ambiguous],
  ]);
  reads(url({ schemes: ['ftp'] }), [
    ['example.com/a', 'ftp://example.com/a'],
    ['https://example.com', syntax],
  ]);
});

describe('ipv4', () => {
  reads(ipv4(), [
    ['١٩٢.١٦٨.٠.١', '192.168.0.1'],
    ['192.168.001.080', '192.168.1.80'],
    ['192.168.0.010', ambiguous],
    ['256.1.1.1', syntax],
    ['1.2.3.4.5', syntax],
    ['10.0.0.1/8', syntax],
    ['192168001001', syntax],
    ['1.2..4', incomplete],
  ]);
  types(ipv4(), [
    ['1921680.1', '192.168.0.1|', '192.168.0.1'],
    ['10,0 x0..1', '10.0.0.1|', '10.0.0.1'],
    ['300.1.1.1', '300.1.1.1|', syntax],
    ['1.1.1.2555', '1.1.1.2555|', syntax],
    ['10.0.0.1/8', '10.0.0.1/8|', syntax],
    ['1.2.3.4←←.⌦9', '1.2.3.9|', '1.2.3.9'],
  ]);
  it('orders by number', () =>
    expect(outcome(typed(ipv4(), '10.0.0.9', { min: '10.0.0.10' }))).toEqual({ error: 'tooLow' }));
});

describe('fraction', () => {
  reads(fraction(), [
    ['3/4', 0.75],
    ['1 1/2', 1.5],
    ['−1-1/2', -1.5],
    ['1½', 1.5],
    ['11/2', 5.5],
    ['１／３', 1 / 3],
    ['0,125', 0.125],
    ['-0', 0],
    ['1,500', ambiguous],
    ['1 1', incomplete],
    ['1 3/2', incomplete],
    ['1/0', syntax],
    ['1/2/3', syntax],
    ['1 000 000', syntax],
    ['0.3333333', precision],
    ['9007199254740993', precision],
    ['9007199254740 1/999983', precision],
  ]);
  reads(fraction({ maxDenominator: 16 }), [
    ['2/32', 0.0625],
    ['1/32', precision],
  ]);
  it('writes lowest terms', () => {
    expect(shown(typed(fraction(), '-14/x6⏎'))).toBe('-2 1/3|');
    expect(shown(typed(fraction({ improper: true }), '2 2/6⏎'))).toBe('7/3|');
  });
  it('steps exactly', () => {
    expect(shown(typed(fraction(), '↑↑↑', { step: 0.1 }))).toBe('3/10|');
    expect(outcome(typed(fraction(), '1/3↑', { step: 0.25, snap: true }))).toBe(0.5);
  });
});

describe('duration', () => {
  reads(duration(), [
    ['100:05:09', 360309],
    ['１：２：３', 3723],
    ['1h 30m', 5400],
    ['1.5 hours', 5400],
    ['P1DT2S', 86402],
    ['00:00:01.000', 1],
    ['1:30', incomplete],
    ['3600', incomplete],
    ['1h 30', 5400],
    ['1h 90', incomplete],
    ['1:60:00', syntax],
    ['-1:00:00', syntax],
    ['P1M', syntax],
    ['1:2:3:4', syntax],
    ['00:00:01.5', precision],
    ['0.5s', precision],
    [`${'9'.repeat(20)}:00:00`, tooLong],
  ]);
  reads(duration({ seconds: false }), [
    ['36:15', 130500],
    ['1:30:00', 5400],
    ['1:30:15', precision],
  ]);
  types(duration(), [
    ['013005', '01:30:05|', 5405],
    ['1:3005', '1:30:05|', 5405],
    ['100:00:00', '100:00:00|', 360000],
    ['01303', '01:30:3|', incomplete],
    ['013⌫', '01|', incomplete],
    ['120m', '120m|', 7200],
  ]);
  it('hints at its shape in the language of the field', () =>
    expect([
      duration().hint('en'),
      duration({ seconds: false }).hint('ru'),
      duration().hint('no tag'),
    ]).toEqual(['HH:MM:SS', 'ЧЧ:ММ', 'HH:MM:SS']));
  it('steps the part at the caret, carries, and stops at zero', () => {
    expect(shown(press(focused({ format: duration(), value: 3599 }), '↑←←←↓'))).toBe('00:59|:00');
    expect(outcome(press(focused({ format: duration(), value: 10, step: 900 }), '↓'))).toBe(0);
  });
});

describe('list', () => {
  const months = list(['March', 'May', 'June', 'July', 'Août'].map((label, value) => ({ value, label })));
  reads(months, [
    [' MARCH ', 0],
    ['aout', 4],
    ['Mar', incomplete],
    ['Mars', syntax],
  ]);
  types(months, [
    ['mar', 'Mar|ch', 0],
    ['march', 'March|', 0],
    ['ju', 'ju|', incomplete],
    ['mars', 'Mars|', syntax],
    ['mar⌫', 'ma|', incomplete],
    ['mar⌫y', 'May|', 1],
    ['aou', 'Aoû|t', 4],
  ]);
  it('names what could be meant', () =>
    expect(typed(months, 'ju').getSnapshot().error.message).toBe('Enter June or July.'));
  it('tells apart labels that start alike or differ in case', () => {
    expect(outcome(typed(list(['Niger', 'Nigeria']), 'niger'))).toBe('Niger');
    expect(outcome(typed(list(['mW', 'MW']), 'MW'))).toBe('MW');
    expect(outcome(typed(list(['mW', 'MW']), 'mw'))).toEqual(ambiguous);
  });
  it('steps from either end, stops at one, and wraps when asked', () => {
    expect(['↑', '↓', '↓↑', '↑↑'].map((keys) => outcome(typed(months, keys)))).toEqual([0, 4, 4, 1]);
    expect([months.step(4, 1, {}), months.step(0, -1, {}), months.step(1, 10, {})]).toEqual([
      undefined,
      undefined,
      4,
    ]);
    expect(outcome(typed(months, '↓↑', { wrap: true }))).toBe(0);
  });
  it('holds values of any type', () => {
    const small = { id: 1 };
    const items = [
      { value: small, label: 'Small' },
      { value: false, label: 'None' },
    ];
    expect(outcome(typed(list(items), 's'))).toBe(small);
    expect(outcome(typed(list(items), 'n'))).toBe(false);
    expect(() => list(items).adopt({ id: 1 })).toThrow('list');
    expect(list(items, { equals: (a, b) => a.id === b.id }).adopt({ id: 1 })).toBe(small);
  });
});

it.each([
  ['live', () => email({ live: 'no' })],
  ['schemes', () => url({ schemes: ['https:'] })],
  ['maxDenominator', () => fraction({ maxDenominator: 0 })],
  ['seconds', () => duration({ seconds: 0 })],
  ['items', () => list([])],
  ['items', () => list(['a', 'a'])],
  ['items', () => list([{ value: null, label: 'None' }])],
  ['equals', () => list(['a'], { equals: 'id' })],
  ['value', () => createField({ format: duration(), value: 1.5 })],
  ['min', () => createField({ format: ipv4(), min: '10' })],
])('names the wrong option %s', (name, make) => expect(make).toThrow(`"${name}"`));
