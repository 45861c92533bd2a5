import {
  allowCharacters,
  createField,
  maxLength,
  protectEnds,
  protectTemplate,
  unprotectedParts,
  upperCase,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, press, shown } from '../../typist.js';

const [apple, banana] = [protectTemplate('apple({})'), protectTemplate('banana({})')];

function swapped(field, protect = banana) {
  field.configure({ protect });
  return field;
}

describe('swapping a template', () => {
  it('keeps a draft and its caret, and what Escape goes back to', () => {
    const field = swapped(press(focused({ protect: apple, value: 'apple(1)' }), '23←'));
    expect([shown(field), field.getSnapshot().edited]).toEqual(['banana(12|3)', true]);
    expect(shown(press(field, '⎋'))).toBe('banana(1|)');
    expect(outcome(press(field, '↶'))).toBe('banana(123)');
  });
  it.each([
    ['apple(3)', 'banana(3)', 'banana(3)'],
    [null, 'banana()', null],
  ])('carries the value %j with no draft', (value, text, carried) =>
    expect(swapped(createField({ protect: apple, value })).getSnapshot()).toMatchObject({
      text,
      value: carried,
      edited: false,
    }),
  );
  it('carries a value that a display format hides', () => {
    const field = swapped(
      createField({ protect: apple, value: 'apple(3)', displayFormat: { format: (text) => `“${text}”` } }),
    );
    expect(field.getSnapshot()).toMatchObject({ text: '“banana(3)”', value: 'banana(3)' });
  });
  it('goes blank by blank, though one holds the fixed text', () => {
    const field = focused({ protect: protectTemplate('{}-{}') });
    field.select(0);
    swapped(press(field, 'a-b→c⏎'), protectTemplate('<{}> <{}> <{}>'));
    expect(unprotectedParts(field.getSnapshot())).toEqual(['', 'a-b', 'c', '', '']);
  });
  it('says so when a blank has nowhere to go', () => {
    const field = swapped(createField({ protect: protectTemplate('{} of {}'), value: '1 of 2' }));
    expect(field.getSnapshot()).toMatchObject({
      value: 'banana(1)',
      adjusted: { text: '1 of 2', reason: 'dropped' },
    });
  });
  it('changes a prefix', () =>
    expect(
      shown(
        swapped(
          press(focused({ protect: protectEnds({ prefix: '$' }) }), '5'),
          protectEnds({ suffix: ' €' }),
        ),
      ),
    ).toBe('5| €'));
  it('saves the new text after a save of the old one', async () => {
    const saved = [];
    const field = swapped(
      press(focused({ protect: apple, onCommit: async (value) => void saved.push(value) }), '3⏎'),
    );
    await expect.poll(() => field.getSnapshot().state).toBe('idle');
    expect([saved, field.getSnapshot().value, shown(field)]).toEqual([
      ['apple(3)', 'banana(3)'],
      'banana(3)',
      'banana(3|)',
    ]);
  });
});

it.each([
  ['banana({})', 'f(x)', 'banana(f(x))'],
  ['({})', '(1+2)*3', '((1+2)*3)'],
  ['banana({})', 'banana(f(x))', 'banana(f(x))'],
])('%s takes all of the value %s', (template, value, text) => {
  const field = createField({ protect: protectTemplate(template) });
  field.setValue(value);
  expect(field.getSnapshot().text).toBe(text);
});

describe('the rules of a blank', () => {
  const protect = protectTemplate('{} × {} ({})', { blanks: [/\d{1,2}/, [upperCase(), maxLength(3)]] });
  it('see that blank alone, and let it be emptied', () => {
    const field = focused({ protect });
    field.select(0);
    press(field, '1⌫2x34→abcd');
    expect(field.getSnapshot().message).toBe('Use at most 3 characters.');
    expect(shown(press(field, '→free 1'))).toBe('23 × ABC (free 1|)');
  });
  it('hold for a whole text, before the field’s own filters', () => {
    const field = createField({ protect, filters: [allowCharacters(/[^a]/)] });
    for (const text of ['2 × a (b)', 'x × c (d)', '3 × long (e)']) field.setText(text);
    expect(field.getSnapshot().value).toBe('2 × A (b)');
  });
  it.each([[[/a/, /b/]], [['a']], [/a/]])('cannot be %s', (blanks) =>
    expect(() => protectTemplate('a({})', { blanks })).toThrow('"blanks"'),
  );
});

it('lets an entry in a blank get through allowInvalid: false, with overwrite too', () => {
  const options = { protect: apple, validate: (text) => text !== 'apple(12)' && 'No.', allowInvalid: false };
  for (const overwrite of [false, true])
    expect(outcome(press(focused({ ...options, overwrite }), '12'))).toBe('apple(12)');
});
