import {
  allOf,
  allowCharacters,
  couldBecome,
  createField,
  defineFilter,
  digitLimits,
  eachLine,
  firstOf,
  ipv4,
  lowerCase,
  matching,
  maxLength,
  number,
  protectEnds,
  replaceCharacters,
  rewrite,
  upperCase,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, press, shown } from '../../typist.js';

/** A focused field that keeps what it refused and what it reported. */
function filtered(filters, options) {
  const errors = [];
  const field = focused({ filters: [filters].flat(), onError: (error) => errors.push(error), ...options });
  const said = [];
  field.refused$.subscribe(({ message }) => said.push(message));
  return Object.assign(field, { said, errors });
}

function paste(field, text) {
  field.insert(text, 'paste');
  return shown(field);
}

const digits = allowCharacters(/\d/, { reason: 'Use digits.' });

describe('maxLength', () => {
  it('counts graphemes, and says the limit', () => {
    const field = press(filtered(maxLength(3)), '👨‍👩‍👧🇸🇪ex');
    expect(shown(field)).toBe('👨‍👩‍👧🇸🇪e|');
    expect(field.said).toEqual(['Use at most 3 characters.']);
    expect(shown(press(field, '\u0301'))).toBe('👨‍👩‍👧🇸🇪e\u0301|');
  });
  it('refuses a long paste whole', () => expect(paste(filtered(maxLength(3)), 'abcd')).toBe('|'));
  it('truncates between graphemes when asked, and says so', () => {
    const field = press(filtered(maxLength(4, { overflow: 'truncate' })), 'ab←');
    expect(paste(field, '🇸🇪🇳🇴🇩🇰')).toBe('a🇸🇪🇳🇴|b');
    expect(field.said).toEqual(['The text was cut short. Use at most 4 characters.']);
    expect(paste(field, 'x')).toBe('a🇸🇪🇳🇴|b');
  });
  it('lets a text that is too long be shortened', () =>
    expect(shown(press(filtered(maxLength(2), { value: 'abcde' }), 'x⌫'))).toBe('abcd|'));
});

describe('characters', () => {
  it.each([['0123'], [/[0-3]/g], [(character) => character >= '0' && character <= '3']])(
    'allows by %s',
    (allowed) => expect(shown(press(filtered(allowCharacters(allowed)), '1a229３'))).toBe('1223|'),
  );
  it('refuses a paste with one bad character', () => expect(paste(filtered(digits), '12.5')).toBe('|'));
  it('strips when asked, and says so', () => {
    const field = filtered(allowCharacters(/\d/, { others: 'strip' }));
    expect(paste(field, '(555) 12')).toBe('55512|');
    expect(field.said).toEqual(['Some characters were left out.']);
    field.select(0, 3);
    expect(shown(press(field, 'x'))).toBe('[555]12');
  });
  it('changes case with the caret kept right', () => {
    expect(shown(press(filtered(upperCase()), 'ae←ß'))).toBe('ASS|E');
    expect(shown(press(filtered(upperCase({ locale: 'tr' })), 'i'))).toBe('İ|');
    expect(paste(filtered(lowerCase()), 'ÀB')).toBe('àb|');
  });
  it('replaces each character once', () =>
    expect(paste(filtered(replaceCharacters({ ',': '.', '.': ',' })), '1.234，5')).toBe('1,234.5|'));
  it('runs before the format', () => {
    const field = filtered(replaceCharacters({ k: '000' }), { format: number({ locale: 'en-US' }) });
    expect(shown(press(field, '12k'))).toBe('12,000|');
  });
});

describe('the whole result', () => {
  it('must match from end to end, whatever the flags', () =>
    expect(shown(press(filtered(matching(/[a-c]*\d?/gm)), 'ab\n1c2'))).toBe('ab1|'));
  it('is judged on deletion too, unless it failed already', () => {
    expect(shown(press(filtered(matching(/a+b/), { value: 'aab' }), '⌫'))).toBe('aab|');
    expect(shown(press(filtered(matching(/\d*/), { value: '1xy' }), '2⌫⌫3'))).toBe('13|');
  });
  it('can be left to a format', () =>
    expect(shown(press(filtered(couldBecome(ipv4())), '10.2569.x'))).toBe('10.25.|'));
  it('keeps to digit limits', () => {
    const field = press(filtered(digitLimits({ integer: 3, fraction: 2 })), '-1234.5.67');
    expect(shown(field)).toBe('-123.56|');
    expect(field.said[0]).toBe('Use at most 3 digits before and 2 digits after the decimal mark.');
    expect(shown(press(field, '←←⌫'))).toBe('-123.|56');
  });
  it('never turns 1,5 into 15', () =>
    expect(shown(press(filtered(digitLimits({ fraction: 0, decimalMark: ',' })), '1,5'))).toBe('1,|'));
});

describe('eachLine', () => {
  it('gives each line the rule', () =>
    expect(shown(press(filtered(eachLine(maxLength(2))), 'abc\n\ndef'))).toBe('ab\n\nde|'));
  it('refuses a paste with one bad line, with the rule’s reason', () => {
    const field = filtered(eachLine(couldBecome(ipv4())));
    expect(paste(field, '1.1.1.1\n300.1.1.1')).toBe('|');
    expect(field.said).toEqual(['Write it like 192.168.0.1.']);
    expect(paste(field, '1.1.1.1\r\n2.2.2.2\n')).toBe('1.1.1.1\n2.2.2.2\n|');
  });
  it('refuses to join lines into a bad one, and cuts nothing that was there', () => {
    const field = filtered(eachLine(maxLength(3, { overflow: 'truncate' })), { value: 'ab\ncd' });
    expect(shown(press(field, '←←⌫'))).toBe('ab\n|cd');
    expect(paste(field, 'wxyz\nuv')).toBe('ab\nwxy\nu|cd');
  });
  it('refuses to split a line into a bad one', () =>
    expect(shown(press(filtered(eachLine(/a\d*/), { value: 'a12' }), '←\n'))).toBe('a1|2'));
  it('leaves untouched lines alone', () =>
    expect(shown(press(filtered(eachLine(/\d+/), { value: 'bad' }), '\n1x⌫2'))).toBe('bad\n2|'));
});

describe('chains', () => {
  it('runs all in order, and gives the reason of the one that refused', () => {
    const field = press(filtered(allOf([replaceCharacters({ o: '0' }), digits, maxLength(2)])), '1xo2');
    expect(shown(field)).toBe('10|');
    expect(field.said).toEqual(['Use digits.', 'Use at most 2 characters.']);
  });
  it('tries one, else another', () => {
    const letters = allOf([upperCase(), matching(/[A-Z]*/)]);
    const either = firstOf([matching(/\d*/), letters], { reason: 'Use digits or letters, not both.' });
    expect(shown(press(filtered(either), '1a2'))).toBe('12|');
    const field = press(filtered(either), 'a1b');
    expect([shown(field), ...field.said]).toEqual(['AB|', 'Use digits or letters, not both.']);
  });
});

describe('a filter of your own', () => {
  it('rewrites the text, the range and the selection', () => {
    const wrap = (change) => {
      if (change.insert !== '(') return change;
      const inside = change.before.text.slice(change.from, change.to);
      return rewrite(change, {
        insert: `(${inside})`,
        selection: { anchor: change.from + 1, head: change.to + 1 },
      });
    };
    const field = filtered(wrap, { value: 'abc' });
    field.select(1, 2);
    expect(shown(press(field, '('))).toBe('a([b])c');
    expect(
      shown(
        press(
          filtered((change) => rewrite(change, { from: 0 })),
          'abc',
        ),
      ),
    ).toBe('c|');
  });
  it('leaves no trace but the message when it refuses', () => {
    const field = press(filtered(defineFilter((change) => (change.insert === 'x' ? null : change))), 'a');
    const before = field.getSnapshot();
    expect(press(field, 'x').getSnapshot()).toEqual({
      ...before,
      message: '“x” cannot go here. Nothing was changed.',
    });
    expect(shown(press(field, 'b↶'))).toBe('|');
  });
  it('is skipped by the application’s own writes', () => {
    const field = filtered(digits);
    field.replace(0, 0, 'abc');
    expect(shown(field)).toBe('abc|');
  });
  const broken = {
    throws: () => {
      throw new Error('broken');
    },
    'returns nothing': () => undefined,
    'passes the end': (change) => ({ ...change, to: 99 }),
    'starts below zero': (change) => ({ ...change, from: -1 }),
    'turns its range round': (change) => ({ ...change, from: 2, to: 1 }),
    'inserts a number': (change) => ({ ...change, insert: 5 }),
  };
  describe.each([
    ['alone', (f) => f],
    ['in allOf', (f) => allOf([f])],
    ['in firstOf', (f) => firstOf([f])],
    ['in eachLine', eachLine],
  ])('%s', (_, nest) => {
    it.each(Object.keys(broken))('that %s refuses one edit and is reported', (name) => {
      const field = filtered(nest((change) => (change.insert === '!' ? broken[name](change) : change)));
      expect(shown(press(field, 'ab!c'))).toBe('abc|');
      expect([field.errors.length, field.said.length]).toEqual([1, 1]);
    });
  });
});

describe('installing', () => {
  const orZero = allowCharacters(/\d/, { defaultText: '0' });
  const first = (options) => createField(options).getSnapshot().value;
  it('swaps filters on a live field and keeps the draft', () => {
    const field = press(filtered(digits), '1a');
    field.configure({ filters: [upperCase()] });
    press(field, 'b').configure({ filters: undefined });
    expect(shown(press(field, 'c'))).toBe('1Bc|');
  });
  it('takes the default text only in place of text that would not get through', () => {
    expect(first({ value: 'abc', filters: [orZero] })).toBe('0');
    expect(first({ value: '12', filters: [orZero] })).toBe('12');
    expect(first({ value: 'abc', filters: [digits] })).toBe('abc');
    expect(first({ value: '123', filters: [allOf([maxLength(2), orZero])] })).toBe('0');
    expect(first({ value: 'abc', filters: [maxLength(2, { overflow: 'truncate', defaultText: '' })] })).toBe(
      null,
    );
  });
  it('does not hold added or protected characters against the text', () => {
    expect(first({ format: number({ locale: 'en-US' }), value: 1234, filters: [orZero] })).toBe(1234);
    expect(first({ value: '#12', protect: protectEnds({ prefix: '#' }), filters: [orZero] })).toBe('#12');
  });
  it('says that a default text replaced a draft', () => {
    const field = press(filtered([]), 'abc');
    field.configure({ filters: [orZero] });
    expect(field.getSnapshot()).toMatchObject({ text: '0', value: '0', discarded: { text: 'abc' } });
  });
  it('survives a filter that throws at once', () => {
    const field = filtered(
      Object.assign(() => JSON.parse('{'), { defaultText: '0' }),
      { value: 'abc' },
    );
    expect([shown(field), field.errors.length]).toEqual(['abc|', 1]);
  });
});

it.each([
  ['limit', () => maxLength(-1)],
  ['overflow', () => maxLength(1, { overflow: 'cut' })],
  ['allowed', () => allowCharacters(5)],
  ['others', () => allowCharacters('a', { others: true })],
  ['pattern', () => matching('(')],
  ['pattern', () => eachLine()],
  ['format', () => couldBecome(ipv4)],
  ['locale', () => upperCase({ locale: 'not a tag' })],
  ['replacements', () => replaceCharacters({ ab: 'c' })],
  ['integer', () => digitLimits({})],
  ['fraction', () => digitLimits({ fraction: 1.5 })],
  ['decimalMark', () => digitLimits({ integer: 1, decimalMark: '' })],
  ['filters', () => allOf([null])],
  ['filters', () => firstOf([])],
  ['reason', () => maxLength(1, { reason: 5 })],
  ['defaultText', () => maxLength(1, { defaultText: 'long' })],
])('names the wrong option %s', (name, make) => expect(make).toThrow(`"${name}"`));
