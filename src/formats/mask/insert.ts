import { isImport, type Change } from '../../text/change.js';
import {
  enteredAround,
  enteredText,
  joinPieces,
  offsetAfter,
  unshaped,
  type Draft,
  type Shaped,
} from '../../text/draft.js';
import { graphemes } from '../../text/graphemes.js';
import { caret } from '../../text/selection.js';
import { foldCharacters } from '../../text/normalise.js';
import { bareText, fullText, isWord, textOf, type Alignment } from './align.js';
import { readImport, readShown, readTyped, type Patterns } from './read.js';

/** The cells up to the last filled slot. */
export const bodyOf = ({ cells }: Alignment) => cells.slice(0, cells.findLastIndex((cell) => cell.slot) + 1);

/**
 * A literal in the input counts as entered only while it says something: it is `pending` at the end, or the other
 * characters would be laid out differently without it.
 */
function layOut(patterns: Patterns, found: Alignment, pending: boolean): Shaped {
  const body = bodyOf(found);
  const telling =
    body.some((cell) => !cell.slot && cell.input >= 0) &&
    textOf(readTyped(patterns, bareText(found))?.cells ?? []) !== textOf(body);
  return joinPieces(
    found.cells.map(({ text, slot, input }, index) => [
      text,
      slot || (input >= 0 && (telling || (pending && index >= body.length))),
    ]),
  );
}

/** A complete entry, ready for editing. */
export const insertDraft = (patterns: Patterns, found: Alignment): Shaped =>
  layOut(patterns, readShown(patterns, fullText(found)) ?? found, false);

/** The draft for an alignment, with the caret after the part of the input that is `left` of it. */
export function draftFor(patterns: Patterns, found: Alignment, left: string, pending: boolean): Draft {
  const shaped = layOut(patterns, found, pending);
  const count = graphemes(foldCharacters(left)).length;
  const end = found.cells.findLastIndex(({ input }) => input >= 0 && input < count) + 1;
  const at = end ? textOf(found.cells.slice(0, end)).length : offsetAfter(shaped, 0);
  return { text: shaped.text, added: shaped.added, selection: caret(at) };
}

/**
 * Whether a literal typed at the end tells nothing, and so can wait for the character that follows it. It tells
 * something if it ends a repeat, picks an alternative, or lets a later key be told from a slot's character.
 */
function isAbsorbed(patterns: Patterns, without: Alignment, found: Alignment, key: string): boolean {
  const ahead = found.pattern.slice(without.next);
  const slot = ahead.findIndex((part) => part.accept);
  if (patterns.length > 1 || slot < 0 || without.next + slot < found.next) return false;
  return !ahead[slot]!.accept!(key) && !ahead.slice(0, slot).some((part) => isWord(part.key));
}

/** Shapes a change in insert mode, where the entered characters are laid along the mask afresh. */
export function shapeInsert(patterns: Patterns, change: Change, added: readonly number[]): Draft | null {
  const { before, insert, from, to } = change;
  const [start, right] = enteredAround(change, added);
  const left = start + insert;
  const imported = isImport(change);
  /** Whether room was made by passing the first slot's digit off as a country code. */
  function shifts({ cells }: Alignment): boolean {
    const lead = cells.find((cell) => cell.input === 0);
    return !!lead && !lead.slot && isWord(lead.text) && added.includes(0);
  }

  if (!imported) {
    let found = readTyped(patterns, left + right);
    // Whether a whole run of keys starts with the country code is for the import reader to say.
    if (insert && found && shifts(found) && (right || found.complete)) found = undefined;
    if (found && insert && !right && !found.cells.at(-1)?.slot) {
      const without = readTyped(patterns, start);
      if (without && isAbsorbed(patterns, without, found, insert))
        return draftFor(patterns, without, start, true);
    }
    if (found) return draftFor(patterns, found, left, true);

    const shown = readShown(patterns, before.text);
    if (shown) {
      const bodyEnd = textOf(bodyOf(shown)).length;
      const kept = enteredText({ text: before.text, added }, to, Math.max(to, bodyEnd));
      found = kept === right ? undefined : readTyped(patterns, left + kept);
      if (found) return draftFor(patterns, found, left, true);
      const ahead = shown.cells[graphemes(before.text.slice(0, from)).length];
      if (from === to && ahead?.text === insert && !ahead.slot)
        return { text: before.text, added, selection: caret(from + insert.length) };
      if (insert) return null;
    }
  }
  // What does not fit stays as it is, and can be edited freely until it does.
  const found = readImport(patterns, left + right);
  if (!found || !(imported || found.complete)) return unshaped(left, right);
  if (start && shifts(found) && readShown(patterns, before.text)?.complete)
    return unshaped(before.text.slice(0, from) + insert, before.text.slice(to));
  return draftFor(patterns, found, left.trimStart(), !found.complete);
}
