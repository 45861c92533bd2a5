import fc from 'fast-check';
import { appendOnly, lockEntered, protectEnds, protectRanges, protectTemplate, upperCase } from 'fieldwright';
import { expect, it } from 'vitest';
import { fuzzing } from '../../fuzzing.js';
import { focused } from '../../typist.js';

// What is entered shares its characters with what is protected, so that the two can be confused.
const text = fc.string({
  unit: fc.constantFrom('a', 'b', '(', ')', '>', ' ', '\n', '😀', '\u0301'),
  maxLength: 6,
});
const offset = fc.nat(40);
const source = fc.constantFrom('type', 'paste', 'drop', 'compose');
const plain = [
  'deleteBackward',
  'deleteForward',
  'undo',
  'undo',
  'redo',
  'commit',
  'revert',
  'blur',
  'focus',
];
const action = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom(...plain)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('select'), offset, offset) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('insert'), text, source) },
  fc.tuple(fc.constant('caret'), offset),
  fc.tuple(fc.constant('replace'), offset, offset, text, fc.constantFrom('delete', 'cut', 'drop', 'paste')),
  fc.tuple(fc.constant('tamper'), offset, offset, text),
  fc.tuple(fc.constantFrom('setText', 'lock'), text),
);

function act(field, [name, ...args]) {
  const now = field.getSnapshot().text;
  const range = () =>
    args
      .slice(0, 2)
      .map((at) => at % (now.length + 1))
      .sort((a, b) => a - b);
  if (name === 'caret') field.select(args[0]);
  else if (name === 'replace') field.replace(...range(), args[2], args[3]);
  else if (name === 'tamper') field.setText(now.slice(0, range()[0]) + args[2] + now.slice(range()[1]));
  else if (name !== 'lock') field[name](...args);
}

function expectIntact(field, pieces, [closedStart, closedEnd]) {
  const { text, locked, selection } = field.getSnapshot();
  const ranges = Array.from({ length: locked.length / 2 }, (_, i) => locked.slice(2 * i, 2 * i + 2));
  expect(ranges.map((range) => text.slice(...range))).toEqual(pieces);
  expect(locked).toEqual(locked.toSorted((a, b) => a - b));
  if (closedStart) expect(locked[0]).toBe(0);
  if (closedEnd) expect(locked.at(-1)).toBe(text.length);
  for (const end of [selection.anchor, selection.head]) {
    expect(ranges.filter(([from, to]) => from < end && end < to)).toEqual([]);
    expect(end).toBeGreaterThanOrEqual(closedStart ? 1 : 0);
    expect(end).toBeLessThanOrEqual(text.length - (closedEnd ? 1 : 0));
  }
}

const settings = fc.record({ overwrite: fc.boolean(), filters: fc.constantFrom(undefined, [upperCase()]) });
const actions = fc.array(action, { maxLength: 40, size: 'max' });
const onError = (error) => expect.soft(error).toBeUndefined();
const RUNS = fuzzing(150, 4);

it.each([
  ['a prefix', protectEnds({ prefix: '>>> ' }), ['>>> '], [true, false]],
  ['a suffix', protectEnds({ suffix: ' b' }), [' b'], [false, true]],
  ['a template', protectTemplate('a({}) b({})\n{})'), ['a(', ') b(', ')\n', ')'], [true, true]],
  [
    'ranges',
    protectRanges('ab a(b) ab', [
      [1, 2],
      [3, 5],
      [8, 9],
    ]),
    ['b', 'a(', 'a'],
    [false, false],
  ],
])('no edits change %s or leave the caret inside', (_, protect, pieces, closed) => {
  const property = fc.property(settings, actions, (options, steps) => {
    const field = focused({ protect, onError, ...options });
    for (const step of steps) {
      act(field, step);
      expectIntact(field, pieces, closed);
    }
  });
  fc.assert(property, RUNS);
});

it('no edits change what a console has locked, or leave the caret inside', () => {
  const property = fc.property(settings, actions, (options, steps) => {
    const field = focused({ protect: appendOnly({ prompt: '> ' }), onError, ...options });
    let transcript = '> ';
    for (const step of steps) {
      if (step[0] === 'lock') transcript += lockEntered(field, step[1]) + step[1];
      else act(field, step);
      expectIntact(field, [transcript], [true, false]);
    }
  });
  fc.assert(property, RUNS);
});
