import { isImport, type Change } from '../../text/change.js';
import { enteredAround, joinPieces, unshaped, type Draft } from '../../text/draft.js';
import { graphemeAfter, graphemes } from '../../text/graphemes.js';
import { caret, type NavigationFilter } from '../../text/selection.js';
import { foldCharacters } from '../../text/normalise.js';
import { isWord, type Alignment, type Cell } from './align.js';
import type { Pattern } from './pattern.js';
import { readImport } from './read.js';

/** What was entered at each part of a pattern. An empty slot has nothing. */
type Entries = (string | undefined)[];

/** Takes a text apart, if it is laid out as the pattern is. */
export function entriesOf(pattern: Pattern, text: string, added: readonly number[] = []): Entries | null {
  const entries: Entries = [];
  let at = 0;
  for (const { text: own, accept } of pattern) {
    const isOwn = text.startsWith(own, at);
    if (accept && !(isOwn && (added.includes(at) || !accept(own)))) {
      const character = text.slice(at, graphemeAfter(text, at));
      if (!character || accept(character) !== character) return null;
      entries.push(character);
    } else if (isOwn) entries.push(undefined);
    else return null;
    at += (entries.at(-1) ?? own).length;
  }
  return at === text.length ? entries : null;
}

/** The offset of each part in the text, and then the text's length. */
function offsetsOf(pattern: Pattern, entries: Entries): number[] {
  let at = 0;
  return [0, ...pattern.map((part, index) => (at += (entries[index] ?? part.text).length))];
}

const slotFrom = (pattern: Pattern, from: number) =>
  pattern.findIndex((part, index) => index >= from && part.accept);

/** The draft with the caret at the first slot from `next` on, or else after the last slot. */
export function overwriteDraft(pattern: Pattern, entries: Entries, next: number): Draft {
  const slot = slotFrom(pattern, next);
  const index = slot < 0 ? pattern.findLastIndex((part) => part.accept) + 1 : slot;
  return {
    ...joinPieces(pattern.map((part, at) => [entries[at] ?? part.text, !!entries[at]])),
    selection: caret(offsetsOf(pattern, entries)[index]!),
  };
}

/** Writes an alignment's characters into their slots. */
export function place({ cells }: Alignment, entries: Entries = []): Entries {
  for (const { slot, part, text } of cells) if (slot) entries[part] = text;
  return entries;
}

/** The entries as an alignment that leaves out the optional parts with nothing in them. */
export function alignEntries(pattern: Pattern, entries: Entries): Alignment {
  const cells: Cell[] = [];
  let complete = true;
  for (let index = 0; index < pattern.length; index++) {
    const { text, accept, skip } = pattern[index]!;
    if (skip) index += entries.slice(index, index + skip + 1).some(Boolean) ? 0 : skip;
    else if (accept && !entries[index]) complete = false;
    else cells.push({ text: entries[index] ?? text, part: index, slot: !!accept, input: -1 });
  }
  return { pattern, input: [], cells, next: pattern.length, complete };
}

/**
 * Types a key at a part, and gives the part for the next key or -1 to refuse it. `echo` is the literal that the key
 * before matched. A matched literal with a word still to come is marked as entered, so that typing `+1` in front of
 * the slots of `+1 ###` leaves them empty.
 */
function strike(pattern: Pattern, entries: Entries, from: number, key: string, echo: number): number {
  const lower = key.toLowerCase();
  const found = slotFrom(pattern, from);
  const slot = found < 0 ? pattern.length : found;
  const character = pattern[slot]?.accept!(key);
  const run = pattern.findLastIndex((part, index) => index < slot && part.accept) + 1;
  const literal = pattern.findIndex((part, index) => index >= Math.max(run, echo + 1) && part.key === lower);
  if (literal >= 0 && literal < slot && (!character || (echo >= 0 && literal === echo + 1))) {
    if (pattern.slice(literal + 1, slot).some((part) => isWord(part.key)))
      entries[literal] = pattern[literal]!.text;
    return slot;
  }
  if (character) {
    entries[slot] = character;
    return slot + 1;
  }
  // A literal, or a character for a later slot, ends a repeat or passes over an optional part.
  const choice = pattern.findLastIndex(({ skip = 0 }, index) => index < slot && index + skip >= slot);
  if (choice < run) return -1;
  const end = choice + pattern[choice]!.skip! + 1;
  const next = strike(pattern, entries, end, key, -1);
  if (next >= 0) entries.fill(undefined, choice, end);
  return next;
}

/** Shapes a change in overwrite mode, where no character ever moves to another slot. */
export function shapeOverwrite(pattern: Pattern, change: Change, added: readonly number[]): Draft | null {
  const { before, from, insert } = change;
  const imported = isImport(change);
  const entries = entriesOf(pattern, before.text, added);

  if (entries) {
    const offsets = offsetsOf(pattern, entries);
    const { anchor, head } = before.selection;
    // The field's own `overwrite` option widens a key to the next entered character, which may be slots away.
    const to = change.source === 'type' && anchor === from && head === from ? from : change.to;
    // Delete leaves the caret where it is, however many empty slots it has passed over.
    const at = insert ? from : Math.min(from, anchor, head);
    let next = offsets.findIndex((offset) => offset >= at);
    pattern.forEach((_, index) => {
      if (offsets[index]! >= from && offsets[index]! < to) entries[index] = undefined;
    });
    if (!imported) {
      const echo = pattern.findIndex(
        (part, index) =>
          part.key &&
          !added.includes(offsets[index]!) &&
          slotFrom(pattern, index) === slotFrom(pattern, next),
      );
      // Whether ー is a letter or a dash depends on what it follows.
      const left = before.text.slice(0, from);
      for (const key of graphemes(foldCharacters(left + insert).slice(foldCharacters(left).length))) {
        next = strike(pattern, entries, next, key, echo);
        if (next < 0) return null;
      }
      return overwriteDraft(pattern, entries, next);
    }
    const copied = entriesOf(pattern, insert.trim());
    if (copied && !entries.some(Boolean)) return overwriteDraft(pattern, copied, firstGap(pattern, copied));
    const whole = readImport([pattern], insert);
    const atStart = next <= slotFrom(pattern, 0);
    if (whole?.complete && (atStart || !entries.some(Boolean)))
      return overwriteDraft(pattern, place(whole), whole.next);
    const found = atStart ? whole : readImport([pattern], insert, next);
    if (found) return overwriteDraft(pattern, place(found, entries), found.next);
  }

  // What does not fit stays as it is, and can be edited freely until it does.
  const [left, right] = enteredAround(change, added);
  const found = readImport([pattern], left + insert + right);
  if (!found) return unshaped(left + insert, right);
  const next = right ? (readImport([pattern], left + insert)?.next ?? 0) : found.next;
  return overwriteDraft(pattern, place(found), next);
}

function firstGap(pattern: Pattern, entries: Entries): number {
  const gap = pattern.findIndex((part, index) => part.accept && !entries[index]);
  return gap < 0 ? pattern.length : gap;
}

/** Keeps the caret beside a slot. Going forward it lands in front of the next, and going back behind the last. */
export function skipLiterals(pattern: Pattern): NavigationFilter {
  return (selection, { text, direction }) => {
    const { anchor, head } = selection;
    const entries = anchor === head && entriesOf(pattern, text);
    if (!entries) return selection;
    const offsets = offsetsOf(pattern, entries);
    // A click in the blank space of an empty field lands at its end, where no key could go.
    if (head === text.length && !entries.some(Boolean)) return caret(offsets[slotFrom(pattern, 0)]!);
    const ahead = offsets.find((offset, index) => pattern[index]?.accept && offset >= head);
    const behind = offsets.findLast((offset, index) => pattern[index - 1]?.accept && offset <= head);
    const back = direction === 'backward' || (direction === 'none' && behind === head);
    return caret((back && ahead !== head ? behind : ahead) ?? ahead ?? behind ?? head);
  };
}
