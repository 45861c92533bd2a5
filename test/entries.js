// Entries with a slip in them, and the two kinds of people who mend one.
import fc from 'fast-check';
import { graphemes } from '../src/text/graphemes.js';
import { holdsKeys } from '../src/text/parts.js';
import { neighboursOf, partsOf } from './slips.js';
import { focused, press } from './typist.js';

export const textOf = (field) => field.getSnapshot().text;

export function left(field) {
  field.blur();
  const { value, message } = field.getSnapshot();
  return { value, message };
}

/** Where an entry is made, as the field's first value and selection, and the keys that make it. */
export function entryFor(format, { place, meant, stored, part, bare }) {
  const [text, old] = [meant, stored].map((value) => textOf(focused({ format, value })));
  const keys = text.replace(bare ? /[^\p{L}\p{M}\p{N}]/gu : /\p{Cf}/gu, '');
  if (place === 'empty') return { value: null, selection: undefined, keys };
  // What the format writes by itself, such as a currency's code, is no part to replace.
  const { added = [] } = format.draft?.(stored) ?? {};
  const parts = partsOf(old).filter(([from]) => !added.includes(from));
  if (place === 'over all' || !parts.length) return { value: stored, selection: [0, old.length], keys };
  const [from, to] = parts[part % parts.length];
  const theirs = partsOf(text)[partsOf(old).findIndex(([start]) => start === from)];
  const isNumber = (written) => /\p{N}/u.test(written);
  const isAlike = theirs && isNumber(text.slice(...theirs)) === isNumber(old.slice(from, to));
  const replacement = isAlike ? text.slice(...theirs) : old.slice(from, to);
  if (place === 'over a part') return { value: stored, selection: [from, to], keys: replacement };
  return {
    value: stored,
    selection: [to, to],
    keys: '⌫'.repeat(graphemes(old.slice(from, to)).length) + replacement,
  };
}

/** The keys before a slip, the slip with up to two keys that follow it unnoticed, and the keys still to type. */
export function slipIn({ keys }, { at, doubled, neighbour, more }) {
  const all = graphemes(keys);
  const first = all.lastIndexOf('⌫') + 1;
  const place = first + (at % (all.length - first));
  const near = neighboursOf(all[place]);
  const cut = doubled ? place + 1 : place;
  const wrong = [doubled ? all[place] : near[neighbour % near.length], ...all.slice(cut, cut + more)];
  return { before: all.slice(0, cut).join(''), wrong, after: all.slice(cut).join('') };
}

export const upToCaret = ({ text, selection }) => text.slice(0, Math.min(selection.anchor, selection.head));

/** Whether a field shows what it did at some good moment, or less of what was ahead of the caret but for a sign. */
const looksLike = (now, good, format) =>
  upToCaret(now) === upToCaret(good) &&
  holdsKeys(good.text, now.text) &&
  !(Number(format.parse(now.text).value) * Number(format.parse(good.text).value) < 0);

export const TYPISTS = {
  'by reflex': (field, wrong) => press(field, '⌫'.repeat(wrong.length)),
  // This one does not know how many keys were struck, and deletes until nothing is on show that should not be.
  'by what is on show'(field, wrong, moments, format) {
    const isRight = () => moments.some((good) => looksLike(field.getSnapshot(), good, format));
    for (let count = 0; count <= wrong.length && !isRight(); count++) field.deleteBackward();
  },
};

export const slip = fc.record({
  at: fc.nat(40),
  doubled: fc.boolean(),
  neighbour: fc.nat(20),
  more: fc.nat(2),
});
