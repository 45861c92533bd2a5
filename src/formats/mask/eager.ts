import type { Change } from '../../text/change.js';
import { enteredText, NOTHING_ADDED, type Draft } from '../../text/draft.js';
import { caret, mapSelection } from '../../text/selection.js';
import { textOf } from './align.js';
import type { Part } from './pattern.js';
import { readShown, type Patterns } from './read.js';

// An eager mask is an ordinary one with the literals that must come next drawn after its text. They are taken off for each
// change and put back after it, so the keys mean the same with them and without.

/** The literals that follow a text in every alternative that it fits. Where a part is optional, none is sure to come. */
function literalsAfter(patterns: Patterns, text: string): string {
  const runs = patterns.flatMap((pattern): Part[][] => {
    const found = readShown([pattern], text);
    const rest = found ? pattern.slice(found.next) : [];
    const end = rest.findIndex(({ accept, skip, chooses }) => accept ?? skip ?? chooses);
    return found ? [end < 0 ? rest : rest.slice(0, end)] : [];
  });
  const [first = []] = runs;
  const differs = first.findIndex(({ text: literal }, at) => runs.some((run) => run[at]?.text !== literal));
  return textOf(differs < 0 ? first : first.slice(0, differs));
}

/** A draft with the literals that come next. A caret at its end goes on past them. */
export function withLiterals(
  patterns: Patterns,
  draft: Draft = { text: '', added: NOTHING_ADDED, selection: caret(0) },
): Draft {
  const literals = literalsAfter(patterns, draft.text);
  if (!literals) return draft;
  const [start, text] = [draft.text.length, draft.text + literals];
  return {
    text,
    added: [...draft.added, ...Array.from({ length: literals.length }, (_, at) => start + at)],
    selection: enteredText(draft, draft.selection.head) ? draft.selection : caret(text.length),
  };
}

/** The same change to the text without the literals at its end. */
export function withoutLiterals(change: Change, added: readonly number[]): [Change, readonly number[]] {
  const { before, from, to } = change;
  let count = added.length;
  let end = before.text.length;
  while (count && added[count - 1] === end - 1) [count, end] = [count - 1, end - 1];
  const within = (offset: number) => Math.min(offset, end);
  const shorter = { text: before.text.slice(0, end), selection: mapSelection(before.selection, within) };
  return [{ ...change, before: shorter, from: within(from), to: within(to) }, added.slice(0, count)];
}
