import {
  allowCharacters,
  appendOnly,
  createField,
  lockEntered,
  maxLength,
  protectEnds,
  protectRanges,
  protectTemplate,
  unprotectedParts,
  upperCase,
} from 'fieldwright';
import { describe, expect, it } from 'vitest';
import { focused, outcome, press, shown } from '../../typist.js';

const prompt = protectEnds({ prefix: '>>> ' });
const fruit = protectTemplate('apple({}) pear({})');
const parts = (field) => unprotectedParts(field.getSnapshot());

function selected(options, anchor, head) {
  const field = focused(options);
  field.select(anchor, head);
  return field;
}

describe('a prefix and a suffix', () => {
  it('are there from the start, with the caret between them', () =>
    expect(shown(press(focused({ protect: protectEnds({ prefix: '<', suffix: '>' }) }), 'ab→→c⌦'))).toBe(
      '<abc|>',
    ));
  it('refuse Backspace, with the reason', () => {
    const field = focused({ protect: prompt });
    const reasons = [];
    field.refused$.subscribe(({ reason }) => reasons.push(reason));
    expect([shown(press(field, 'a⌫⌫')), reasons]).toEqual(['>>> |', ['protected']]);
  });
  it('are not overwritten, nor deleted with a mark that joins them', () => {
    const protect = protectEnds({ prefix: 'e', suffix: '!' });
    expect(shown(press(focused({ protect, overwrite: true }), '\u0301⌫ab'))).toBe('eab|!');
  });
  it('are part of the value, which is null with nothing entered', () => {
    const field = press(focused({ protect: prompt }), 'ls');
    expect(outcome(field)).toBe('>>> ls');
    expect(outcome(press(field, '⌫⌫'))).toBe(null);
    expect(outcome(press(focused({ protect: prompt, required: true }), 'a⌫'))).toEqual({ error: 'required' });
  });
  it.each(['ls', '>>> ls'])('take %j from setValue and from autofill', (text) => {
    const [set, filled] = [focused({ protect: prompt }), createField({ protect: prompt, value: '>>> old' })];
    set.setValue(text);
    filled.setText(text);
    expect([shown(set), filled.getSnapshot().value]).toEqual(['>>> ls|', '>>> ls']);
  });
  it('survive Escape, undo and redo', () => {
    const field = focused({ protect: prompt });
    expect([...'a⎋↶↶↷'].map((key) => shown(press(field, key)))).toEqual([
      '>>> a|',
      '>>> |',
      '>>> a|',
      '>>> |',
      '>>> a|',
    ]);
  });
});

describe('a template', () => {
  const value = 'apple(12) pear(34)';
  it('sends the arrows from blank to blank', () =>
    expect(shown(press(selected({ protect: fruit }, 0), '1→2←←0'))).toBe('apple(10|) pear(2)'));
  it('sends a move to the blank on its own line', () => {
    const field = selected({ protect: protectTemplate('A: {}\nA long label: {}') }, 18);
    field.select(4);
    expect(shown(field)).toBe('A: \nA long label: |');
    expect(shown(press(field, '←'))).toBe('A: |\nA long label: ');
  });
  it('selects all from the first blank to the last, either way', () => {
    expect(shown(selected({ protect: fruit, value }, 0, 18))).toBe('apple([12) pear(34])');
    expect(selected({ protect: fruit, value }, 18, 0).getSnapshot().selection).toEqual({
      anchor: 17,
      head: 6,
    });
  });
  it.each([
    ['⌫', 'apple(1|) pear(4)'],
    ['x', 'apple(1x|) pear(4)'],
    ['x↶', 'apple(1[2) pear(3]4)'],
  ])('changes only the unprotected parts of a selection for %s', (keys, expected) =>
    expect(shown(press(selected({ protect: fruit, value }, 7, 16), keys))).toBe(expected),
  );
  it('spreads a paste that repeats the fixed text', () => {
    const field = selected({ protect: fruit, value }, 0, 18);
    field.insert('a) pear(b', 'paste');
    expect([shown(field), parts(field)]).toEqual(['apple(a) pear(b|)', ['', 'a', 'b', '']]);
  });
  it('takes autofill that fits, and refuses what does not', () => {
    const field = createField({ protect: fruit, value });
    field.setText('apple(5) pear(6)');
    field.setText('banana');
    expect(field.getSnapshot()).toMatchObject({ text: 'apple(5) pear(6)', value: 'apple(5) pear(6)' });
  });
  it('loses nothing of a value that does not fit', () =>
    expect(createField({ protect: fruit, value: 'kiwi' }).getSnapshot().text).toBe('apple(kiwi) pear()'));
  it('confines the application’s writes too', () => {
    const field = focused({ protect: fruit, value });
    field.replace(0, 7, 'x');
    expect(shown(field)).toBe('apple(x|2) pear(34)');
  });
  it.each([
    ['Escape', (field) => press(field, 'x⎋')],
    ['a display format', (field) => (field.blur(), field.focus())],
  ])('does not mistake typed text for the fixed text after %s', (_, interrupt) => {
    const displayFormat = { format: (text) => `“${text}”` };
    const field = selected({ protect: protectTemplate('{}-{}'), displayFormat }, 0);
    interrupt(press(field, 'a-b⏎'));
    expect(parts(field)).toEqual(['a-b', '']);
  });
  it('shows filters only what is entered, and the true result', () => {
    const field = createField({
      protect: protectEnds({ prefix: 'id: ' }),
      filters: [upperCase(), allowCharacters('AB')],
    });
    field.setText('id: ab');
    expect(field.getSnapshot().value).toBe('id: AB');
    const limited = selected({ protect: fruit, value, filters: [maxLength(4)] }, 0, 18);
    limited.insert('12345', 'paste');
    expect(limited.getSnapshot().text).toBe(value);
    limited.insert('1234', 'paste');
    expect(shown(limited)).toBe('apple(1234|) pear()');
  });
});

describe('ranges', () => {
  const value = 'one two three';
  it('move with the text around them', () => {
    const field = selected({ protect: protectRanges(value, [[4, 7]]), value }, 0);
    expect(shown(press(field, 'two ⌦⌦⌦⌦⌦→⌫⌦'))).toBe('two two|three');
    expect(parts(field)).toEqual(['two ', 'three']);
  });
  it('are sorted and merged', () => {
    const protect = protectRanges(value, [
      [8, 10],
      [1, 3],
      [2, 5],
      [5, 6],
    ]);
    expect(createField({ protect, value }).getSnapshot().locked).toEqual([1, 6, 8, 10]);
  });
  it('can be put on, swapped and taken off a live field', () => {
    const field = press(focused({}), 'ab');
    field.configure({ protect: protectEnds({ suffix: '!' }) });
    expect(shown(press(field, 'c'))).toBe('abc|!');
    field.configure({ protect: protectRanges('abc!', [[0, 1]]) });
    expect(shown(press(field, '⌦⌫⌫⌫'))).toBe('a|');
    field.configure({ protect: undefined });
    expect(shown(press(field, '⌫'))).toBe('|');
  });
});

describe('a console', () => {
  const protect = appendOnly({ prompt: '> ' });
  it('locks an entry and what is written after it, past Escape and undo', () => {
    const field = press(focused({ protect }), 'echo > a');
    expect(lockEntered(field, '\nok\n> ')).toBe('echo > a');
    expect(shown(press(field, '⌫←x⎋↶↶↶⌫'))).toBe('> echo > a\nok\n> |');
    expect(field.getSnapshot().value).toBe('> echo > a\nok\n> ');
  });
  it('locks what has been entered with nothing written', () => {
    const field = press(focused({ protect: appendOnly() }), 'ab');
    lockEntered(field);
    expect(shown(press(field, 'c⌫⌫↶↶'))).toBe('ab|');
  });
  it('keeps a transcript that is only white space', () => {
    const field = focused({ protect: appendOnly() });
    lockEntered(field, '\n');
    expect(shown(press(field, '⌫'))).toBe('\n|');
  });
  it('lets the application write above, and trim, a line that is being typed', () => {
    const field = press(focused({ protect, value: 'old\n> ' }), 'ab←');
    field.replace(4, 4, 'news\n');
    field.replace(0, 4, '');
    expect([shown(field), parts(field)]).toEqual(['news\n> a|b', ['', 'ab']]);
  });
  it('opens a value after its last prompt, or else at its end', () => {
    expect(parts(focused({ protect, value: '> a\n> b > c' }))).toEqual(['', 'b > c']);
    expect(parts(focused({ protect, value: '> a\nbusy' }))).toEqual(['', '']);
  });
  it('does not bring back a cleared transcript', () => {
    const field = press(focused({ protect, value: 'secret\n> ' }), 'a');
    field.setValue(null);
    expect(shown(press(field, '↶'))).toBe('> |');
  });
  it('can let the transcript be selected, but not changed', () => {
    const field = selected(
      { protect: appendOnly({ prompt: '> ', selectable: true }), value: 'out\n> ab' },
      0,
      3,
    );
    expect(shown(press(field, 'x⌫'))).toBe('[out]\n> ab');
    field.select(0, 7);
    expect(shown(press(field, 'x'))).toBe('out\n> x|b');
  });
  it('is needed for lockEntered', () => {
    expect(() => lockEntered(focused({}))).toThrow('appendOnly');
    expect(() => lockEntered(press(focused({ protect: prompt }), 'a'))).toThrow('appendOnly');
  });
});

it.each([
  ['prefix', () => protectEnds({})],
  ['suffix', () => protectEnds({ suffix: 1 })],
  ['template', () => protectTemplate('no blank')],
  ['template', () => protectTemplate('a{}{}b')],
  ['text', () => protectRanges([[0, 1]])],
  ['ranges', () => protectRanges('abc', [[1, 4]])],
  ['ranges', () => protectRanges('abc', [[0, 3]])],
  ['prompt', () => appendOnly({ prompt: 1 })],
])('names the wrong option %s', (name, make) => expect(make).toThrow(`"${name}"`));
