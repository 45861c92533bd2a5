import fc from 'fast-check';
import { isAddition, isDeletion, isImport, isReplacement, proposedText, rewrite } from 'fieldwright';
import { expect, it } from 'vitest';
import { createChange } from '../../../src/text/change.js';
import { fuzzing } from '../../fuzzing.js';

const change = (text, from, to, insert, source = 'type') =>
  createChange({ text, selection: { anchor: from, head: to } }, from, to, insert, source);

function result(edit) {
  const text = proposedText(edit);
  return `${text.slice(0, edit.selection.head)}|${text.slice(edit.selection.head)}`;
}

it.each([
  ['an addition', change('abc', 1, 1, 'x'), 'ax|bc', [true, false, false]],
  ['a deletion', change('abc', 1, 2, ''), 'a|c', [false, true, false]],
  ['a replacement', change('abc', 0, 2, 'xyz'), 'xyz|c', [true, true, true]],
])('knows %s', (_, edit, shown, kinds) => {
  expect(result(edit)).toBe(shown);
  expect([isAddition(edit), isDeletion(edit), isReplacement(edit)]).toEqual(kinds);
});

it('counts all text but a key as imported', () => {
  for (const source of ['paste', 'drop', 'compose', 'fill'])
    expect(isImport(change('', 0, 0, 'x', source))).toBe(true);
  expect(isImport(change('', 0, 0, 'x'))).toBe(false);
  expect(isImport(change('x', 0, 1, '', 'cut'))).toBe(false);
});

it('keeps the caret after a rewritten insertion, and the original as it was', () => {
  const original = Object.freeze(change('abcd', 2, 2, 'x'));
  expect(result(rewrite(original, { insert: 'long' }))).toBe('ablong|cd');
  expect(result(rewrite(original, { insert: '' }))).toBe('ab|cd');
  expect(result(rewrite(original, { from: 0, to: 3 }))).toBe('x|d');
  expect(result(original)).toBe('abx|cd');
});

it('keeps a chosen selection beside the same text, with its direction', () => {
  const chosen = rewrite(change('abcd', 2, 2, 'x'), { selection: { anchor: 4, head: 1 } });
  expect(rewrite(chosen, { insert: 'xyz' }).selection).toEqual({ anchor: 6, head: 1 });
});

it('is plain data', () => {
  const edit = rewrite(change('ab', 0, 1, 'x'), { insert: 'y', notice: 'Changed.' });
  expect(JSON.parse(JSON.stringify(edit))).toStrictEqual(edit);
});

it('never rewrites a selection to outside the proposed text', () => {
  const text = 'abcdefgh';
  const range = fc.tuple(fc.nat(8), fc.nat(8)).map((ends) => ends.sort());
  const property = fc.property(
    range,
    range,
    fc.string(),
    fc.string(),
    fc.nat(),
    (old, [from, to], a, insert, at) => {
      const first = change(text, ...old, a);
      const head = at % (proposedText(first).length + 1);
      const second = rewrite({ ...first, selection: { anchor: 0, head } }, { from, to, insert });
      for (const end of Object.values(second.selection)) {
        expect(end).toBeGreaterThanOrEqual(0);
        expect(end).toBeLessThanOrEqual(proposedText(second).length);
      }
    },
  );
  fc.assert(property, fuzzing(300, 100));
});
