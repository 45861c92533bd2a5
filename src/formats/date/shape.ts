import { isImport, proposedText, type Change } from '../../text/change.js';
import { enteredText, unshaped, type Draft, type Shaped } from '../../text/draft.js';
import { caret } from '../../text/selection.js';
import type { Reading } from '../format.js';
import { foldCharacters, isBlank } from '../../text/normalise.js';
import { draftOf, emptyEntry, entryWithout, isEnded, type Entry } from './entry.js';
import { isFull, typeKey, type Fate } from './keys.js';
import { indexOfUnit, split, type Cell, type Layout } from './layout.js';
import { LONGEST } from './reader.js';
import type { Dialect } from './statement.js';

/** A format's two directions, which an import goes through. */
export interface Converter {
  parse(text: string): Reading<string>;
  draft(value: string): Shaped;
}

function typeAll(entry: Entry, text: string, dialect: Dialect): Fate {
  for (const character of text) {
    const fate = typeKey(entry, character, dialect);
    if (fate !== 'placed') return fate;
  }
  return 'placed';
}

/** The entry that typing a whole text gives, if every key finds a place. */
function retype(text: string, dialect: Dialect): Entry | undefined {
  const entry = emptyEntry(dialect.layout);
  return text.length <= LONGEST && typeAll(entry, text, dialect) === 'placed' ? entry : undefined;
}

function asItIs({ before, from, to, insert }: Change): Draft {
  return unshaped(before.text.slice(0, from) + insert, before.text.slice(to));
}

function writtenOut(value: string, converter: Converter): Draft {
  const written = converter.draft(value);
  let end = written.text.length;
  while (written.added.includes(end - 1)) end--;
  return { ...written, selection: caret(end) };
}

function shapeImport(change: Change, dialect: Dialect, converter: Converter): Draft {
  const { layout } = dialect;
  const text = proposedText(change);
  if (change.to < change.before.text.length) {
    const cells = split(text, layout);
    const at = change.from + change.insert.length;
    if (!cells) return asItIs(change);
    const entry = entryWithout({ text, added: [] }, cells, at, at, layout);
    const draft = draftOf({ ...entry, typed: entry.typed.map(() => false) }, layout);
    return draft.text === text ? draft : asItIs(change);
  }
  const valueOf = (reading: Reading<string>) => (reading.ok ? reading.value : null);
  const value = valueOf(converter.parse(text));
  const composed = change.source === 'compose';
  const entry = value || composed ? retype(text, dialect) : undefined;
  const retyped = entry && draftOf(entry, layout);
  // 3/9/20 is a date, and also the start of 3/9/2024. Writing it out would get in the way of the rest.
  const open = entry && entry.at < entry.cells.length && !isEnded(entry.cells[entry.at]!, entry.at, layout);
  if (retyped?.text && (composed || open) && valueOf(converter.parse(retyped.text)) === value) return retyped;
  // 오후4 is a whole hour, whose minutes may yet follow.
  if (!value || composed || (entry && layout.parts[entry.at]?.unit === 'hour')) return asItIs(change);
  // 103 is 1:03, and also the start of 10:30. It goes without a colon until it is known where that belongs.
  if (retyped && open && layout.parts[entry.at]!.unit === 'minute' && !entry.typed[entry.at]) {
    const { head } = retyped.selection;
    const start = retyped.text.slice(0, head);
    const colon = start.lastIndexOf(layout.literals[entry.at]!);
    const bare = start.slice(0, colon) + start.slice(colon + layout.literals[entry.at]!.length);
    if (valueOf(converter.parse(bare)) === value) return unshaped(bare);
  }
  return writtenOut(value, converter);
}

function shapeDeletion(change: Change, draft: Shaped, cells: readonly Cell[], layout: Layout): Draft {
  let { from, to } = change;
  const filled = cells.filter(({ text }) => text);
  const touched = () => filled.some((cell) => cell.from < to && from < cell.to);
  const later = filled.find((cell) => cell.from >= to);
  if (!touched() && later) {
    // A separator between two parts has to stay, so the key acts on the character beyond it.
    const { anchor, head } = change.before.selection;
    const earlier = filled.findLast((cell) => cell.to <= from);
    const size = layout.digits[0]!.length;
    if (anchor === head && head <= from) [from, to] = [later.from, later.from + size];
    else if (earlier) [from, to] = [earlier.to - size, earlier.to];
  }
  // One press takes one letter from the middle of "p.m." too, though no part can hold what that leaves.
  if (
    from < to &&
    cells.some((cell, index) => layout.parts[index]!.names && cell.from < from && to < cell.to)
  )
    return asItIs({ ...change, from, to });
  const entry = entryWithout(draft, cells, from, to, layout);
  const { at } = entry;
  // Deleting the 2 of 1/2 leaves 1/, or the next digit would join the 1.
  if (touched() && at && !entry.cells.slice(at).some(Boolean))
    entry.typed[at] ||= !isEnded(entry.cells[at - 1]!, at - 1, layout);
  return draftOf(entry, layout);
}

/** Shapes a change to a date or a time that is written in digits. */
export function shapeDate(
  change: Change,
  added: readonly number[],
  dialect: Dialect,
  converter: Converter,
): Draft | null {
  if (isImport(change)) return shapeImport(change, dialect, converter);
  const { layout } = dialect;
  const { before, from, to, insert } = change;
  const { text } = before;
  const draft = { text, added };
  const cells = !from && to === text.length ? split('', layout) : split(text, layout);
  if (!cells) {
    const entry = insert && to === text.length && retype(proposedText(change), dialect);
    return entry ? draftOf(entry, layout) : asItIs(change);
  }
  if (!insert) return shapeDeletion(change, draft, cells, layout);

  // A separator deletes nothing: not under overwrite, and not the part that the one before it selected.
  const onePart = cells.some((cell, index) => index && cell.from === from && cell.to === to && cell.text);
  const passing = !/[\p{L}\p{N}]/u.test(foldCharacters(insert));
  if (passing && onePart) return { ...draft, selection: before.selection };
  const collapsed = before.selection.anchor === before.selection.head;
  const entry = entryWithout(draft, cells, from, passing && collapsed ? from : to, layout);
  const left = draftOf(entry, layout);
  const fate = typeAll(entry, insert, dialect);
  if (fate === 'placed') return draftOf(entry, layout);
  if (fate === 'refused' || enteredText(left, left.selection.head)) return null;
  // A space after a finished time casts no doubt on the separators that are there.
  const finished = isBlank(insert) && entry.cells[indexOfUnit(layout, 'minute')]?.length === 2;
  const kept = finished || isFull(entry, layout) ? left.text : enteredText(left);
  if (!/\p{L}/u.test(insert)) return unshaped(kept + insert);
  // Before a word, the separator that was typed is most likely a space: "9 March", and not "9/March".
  const asTyped = kept.replace(/(?<=\p{Nd})[/:]$/u, ' ') + insert;
  // The P of 115p settles where the colon belongs.
  const settled =
    layout.parts.at(-1)!.unit === 'period' && /^[ap]$/i.test(insert) && converter.parse(asTyped);
  return settled && settled.ok && settled.value ? writtenOut(settled.value, converter) : unshaped(asTyped);
}
