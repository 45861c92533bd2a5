import { allCaretFilters, caretAtEnd, caretBetween, caretSkips, caretStops } from 'fieldwright';
import { expect, it } from 'vitest';
import { focused, press, shown } from '../../typist.js';

function after(navigation, value, anchor, head) {
  const field = focused({ navigation, value });
  field.select(anchor, head);
  return field;
}

const tokens = caretSkips(/\{\w+\}/);

it('keeps a selection between two offsets, with its direction', () => {
  expect(shown(after(caretBetween(2, -1), 'abcdef', 0))).toBe('ab|cdef');
  expect(after(caretBetween(2, -1), 'abcdef', 6, 0).getSnapshot().selection).toEqual({ anchor: 5, head: 2 });
  expect(shown(after(caretBetween(4), 'ab', 0))).toBe('ab|');
});

it('keeps the caret at the end, and lets all be selected', () => {
  expect(shown(press(after(caretAtEnd(), 'abc', 1), 'd'))).toBe('abcd|');
  expect(shown(after(caretAtEnd(), 'abc', 0, 3))).toBe('[abc]');
});

it('passes over a match in the direction of travel', () => {
  const field = after(tokens, 'a{name}b', 1);
  expect(shown(press(field, '→'))).toBe('a{name}|b');
  expect(shown(press(field, '←'))).toBe('a|{name}b');
});

it('takes a click to the nearer side', () => {
  expect(shown(after(tokens, 'a{name}bc', 2))).toBe('a|{name}bc');
  expect(shown(after(tokens, 'a{name}bc', 6))).toBe('a{name}|bc');
});

it('never turns a selection round', () => {
  expect(after(tokens, 'a{name}bc', 2, 3).getSnapshot().selection).toEqual({ anchor: 1, head: 1 });
  expect(after(tokens, 'ab{name}c', 5, 0).getSnapshot().selection).toEqual({ anchor: 2, head: 0 });
});

it('stops only where it may, and anywhere if there is no such place', () => {
  const thirds = caretStops((offset) => offset % 3 === 0);
  expect(shown(press(after(thirds, 'abcdefg', 0), '→→→'))).toBe('abcdef|g');
  expect(
    shown(
      after(
        caretStops(() => false),
        'abc',
        1,
      ),
    ),
  ).toBe('a|bc');
});

it('chains', () =>
  expect(shown(after(allCaretFilters([caretBetween(5), tokens]), 'a{name}bc', 0))).toBe('a{name}|bc'));

it('is told the direction, and survives a filter that throws', () => {
  const [seen, errors] = [[], []];
  function navigation(selection, { direction }) {
    seen.push(direction);
    if (selection.head === 0) throw new Error('broken');
    return selection;
  }
  const field = focused({ value: 'ab', navigation, onError: (error) => errors.push(error) });
  seen.length = 0;
  expect(shown(press(field, '←←→'))).toBe('a|b');
  expect([seen, errors.length]).toEqual([['backward', 'backward', 'forward'], 1]);
});

it.each([
  ['from', () => caretBetween('1')],
  ['to', () => caretBetween(3, 1)],
  ['pattern', () => caretSkips('a')],
  ['allowed', () => caretStops([1])],
  ['filters', () => allCaretFilters(tokens)],
])('names the wrong option %s', (name, make) => expect(make).toThrow(`"${name}"`));
