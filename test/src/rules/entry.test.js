import * as fw from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, pasted, press, shown, typed } from '../../typist.js';

const { allowCharacters, couldBecome, digitLimits, eachLine, mask, matching, maxLength, number } = fw;
const english = number({ locale: 'en-US' });
const german = number({ locale: 'de-DE' });
const dollars = (options) => number({ locale: 'en-US', style: 'currency', currency: 'USD', ...options });
const day = fw.date({ locale: 'en-US' });
const fruit = fw.protectTemplate('apple({}) pear({})');
const under = (...filters) => ({ filters });

describe('with a format', () => {
  it.each([
    ['12345', english, maxLength(5), 12345],
    ['12,345', english, maxLength(5), 12345],
    ['6,92,938', number({ locale: 'en-IN' }), maxLength(6), 692938],
    ['12345', english, matching(/\d*/), 12345],
    ['$12,345', dollars(), allowCharacters(/\d/), 12345],
    ['-1234', number({ locale: 'sv-SE' }), matching(/-?\d*/), -1234],
    ['-1234', dollars({ currencySign: 'accounting' }), matching(/-?\d*/), -1234],
    ['($0.50)', dollars({ currencySign: 'accounting' }), maxLength(5), -0.5],
    ['1234', number({ locale: 'ar-EG' }), matching(/\d*/), 1234],
    ['1234567,5', german, digitLimits({ integer: 7, fraction: 2 }), 1234567.5],
    ['12345', english, couldBecome(english), 12345],
    ['12345', english, eachLine(maxLength(5)), 12345],
    ['(555) 123', mask('(###) ###'), maxLength(6), '555123'],
    ['+1 123', mask('+1 ###'), allowCharacters(/\d/), '123'],
    ['1-202-555-0143', mask('+1 (###) ###-####'), maxLength(10), '2025550143'],
    ['1234', mask('##-##', { mode: 'overwrite' }), matching(/\d{0,4}/), '1234'],
    ['1/12/2026', day, allowCharacters(/\d/), '2026-01-12'],
    ['12/15/1974', day, maxLength(8), '1974-12-15'],
    ['748 kg', fw.affix(english, { suffix: ' kg' }), maxLength(3), 748],
  ])('%s passes, typed or pasted (case %#)', (text, format, filter, value) => {
    for (const enter of [typed, pasted]) {
      const field = enter(format, text, under(filter));
      expect([outcome(field), field.getSnapshot().adjusted]).toEqual([value, null]);
    }
  });

  it.each([
    ['123456', english, maxLength(5), '12,345|'],
    ['1.5', english, matching(/\d*/), '15|'],
    ['12345678,555', german, digitLimits({ integer: 7, fraction: 2 }), '1.234.567,55|'],
    ['123456', dollars({ entry: 'register' }), digitLimits({ integer: 3 }), '$123.45|'],
    ['123', mask('+1 ###'), allowCharacters('23'), '+1 23|'],
    ['ab-c', mask('***'), allowCharacters(/\w/), 'abc|'],
  ])('%s is held to the limit (case %#)', (keys, format, filter, text) => {
    expect(shown(typed(format, keys, under(filter)))).toBe(text);
    expect(pasted(format, keys, under(filter)).getSnapshot().edited).toBe(false);
  });

  it('judges a key as the format takes it', () => {
    expect(shown(typed(english, '12-', under(matching(/-?\d*/))))).toBe('-12|');
    const full = typed(mask('##-##', { mode: 'overwrite' }), '1234←9', under(maxLength(4)));
    expect(full.getSnapshot().text).toBe('12-39');
  });
  it('does not let group marks make a paste readable for another format', () =>
    expect(shown(pasted(english, '8,218,040', under(couldBecome(fw.ipv4()))))).toBe('|'));
  it('truncates to entered characters', () =>
    expect(outcome(pasted(english, '1,234,567', under(maxLength(5, { overflow: 'truncate' }))))).toBe(12345));
  it('still takes a pattern that spells out the literals', () =>
    expect(shown(typed(mask('##-##'), '12-345', under(matching(/\d{0,2}(-\d?)?/))))).toBe('12-3|'));
});

describe('with protected text', () => {
  function enter(protect, filter, keys) {
    const field = focused({ protect, ...under(filter) });
    field.select(0);
    return shown(press(field, keys));
  }
  const prompt = fw.appendOnly({ prompt: '> ' });
  it.each([
    [fruit, maxLength(3), '12→34', 'apple(12) pear(3|)'],
    [fruit, matching(/\d*/), '1x2', 'apple(12|) pear()'],
    [fruit, matching(/(?!0).*/), '010', 'apple(10|) pear()'],
    [fruit, matching(/apple\(\d*\) pear\([a-z]*\)/), '1x→2y', 'apple(1) pear(y|)'],
    [fw.protectEnds({ prefix: 'v1. ' }), digitLimits({ integer: 2, fraction: 1 }), '123.45', 'v1. 12.4|'],
    [fw.protectEnds({ prefix: 'IP: ' }), couldBecome(fw.ipv4()), '1.2x', 'IP: 1.2|'],
    [fw.protectEnds({ prefix: '10.0.0.' }), couldBecome(fw.ipv4()), '1.2', '10.0.0.12|'],
    [prompt, eachLine(/\d{1,2}/), '1⌫123\n4', '> 12\n4|'],
    [fw.protectTemplate('A: {}\nB: {}'), eachLine(maxLength(2)), 'abc→def', 'A: ab\nB: de|'],
  ])('only the entry is judged (case %#)', (protect, filter, keys, text) =>
    expect(enter(protect, filter, keys)).toBe(text),
  );

  it('filters each blank of a whole text, and leaves the fixed parts alone', () => {
    const field = fw.createField({
      protect: fruit,
      ...under(fw.upperCase(), allowCharacters('AB'), maxLength(3)),
    });
    const after = (text) => (field.setText(text), field.getSnapshot().text);
    expect(after('apple(a) pear(bb)')).toBe('apple(A) pear(BB)');
    expect(after('apple(b) pear(c)')).toBe('apple(A) pear(BB)');
    expect(after('apple(bb) pear(aa)')).toBe('apple(A) pear(BB)');
    expect(after('apple() pear(aaa)')).toBe('apple() pear(AAA)');
  });
});

it('tells a filter of your own what has been entered, through a change that is still plain data', () => {
  const seen = [];
  const copy = (change) => ({ ...structuredClone(change), insert: change.insert });
  const spy = (change) => (seen.push([fw.entryBefore(change), fw.proposedEntry(change)]), change);
  press(focused({ format: english, value: 1234, ...under(copy, spy) }), '5');
  press(focused({ protect: fruit, value: 'apple(1) pear(2)', ...under(copy, spy) }), '3');
  expect(seen).toEqual([
    ['1234', '12345'],
    ['12', '123'],
  ]);
});

it('inserts typed text key by key', () => {
  const field = focused(under(allowCharacters(/\d/)));
  field.insert('12a3');
  expect(shown(field)).toBe('123|');
});

describe('wording', () => {
  const messages = {
    'filter.maxLength': 'Högst {count} tecken.',
    'filter.truncated': 'Texten kortades. {message}',
    'filter.stripped': 'Tecken togs bort. {message}',
    'filter.characters': 'Bara {characters}.',
    'filter.example': 'Som {example}.',
    'filter.integerDigits': 'Högst {count} siffror.',
  };
  const said = (filter, options) =>
    pasted(fw.text(), '123x', { messages, ...under(filter), ...options }).getSnapshot().message;
  it.each([
    [maxLength(2), 'Högst 2 tecken.'],
    [maxLength(2, { overflow: 'truncate' }), 'Texten kortades. Högst 2 tecken.'],
    [eachLine(allowCharacters('123', { others: 'strip' })), 'Tecken togs bort. Bara 123.'],
    [fw.allOf([fw.upperCase(), fw.firstOf([couldBecome(fw.ipv4())])]), 'Som 192.168.0.1.'],
    [fw.defineFilter(digitLimits({ integer: 2 })), 'Högst 2 siffror.'],
    [maxLength(2, { reason: 'Mine.' }), 'Mine.'],
    [(change) => fw.rewrite(maxLength(2, { overflow: 'truncate' })(change), { notice: 'Mine.' }), 'Mine.'],
  ])('goes by key (case %#)', (filter, message) => expect(said(filter)).toBe(message));

  it('is English to the application, with its plurals', () => {
    const limits = [{ integer: 1 }, { fraction: 2 }, { integer: 1, fraction: 1 }].map((limit) =>
      digitLimits(limit),
    );
    expect([maxLength(1), ...limits].map(({ reason }) => reason)).toEqual([
      'Use at most 1 character.',
      'Use at most 1 digit before the decimal mark.',
      'Use at most 2 digits after the decimal mark.',
      'Use at most 1 digit before and 1 digit after the decimal mark.',
    ]);
    let notice;
    said(
      null,
      under(maxLength(2, { overflow: 'truncate' }), (change) => (({ notice } = change), change)),
    );
    expect(notice).toBe('The text was cut short. Use at most 2 characters.');
  });
});
