import { wrongOption } from '../../messages/mistakes.js';
import { graphemeAfter, graphemeBefore } from '../../text/graphemes.js';
import { caret, clampSelection, mapSelection, type NavigationFilter } from '../../text/selection.js';
import { avoidBarriers } from './barrier.js';

/** Keeps both ends of the selection between two offsets. A negative one counts back from the end of the text. */
export function caretBetween(from: number, to = Infinity): NavigationFilter {
  if (!Number.isInteger(from)) wrongOption('from', 'a whole number', from);
  if (to !== Infinity && !Number.isInteger(to)) wrongOption('to', 'a whole number', to);
  if (from < 0 === to < 0 && from > to) wrongOption('to', `${from} or more`, to);
  return (selection, { text }) => {
    const place = (offset: number) =>
      offset < 0 ? Math.max(text.length + offset, 0) : Math.min(offset, text.length);
    return mapSelection(selection, (offset) => Math.max(place(from), Math.min(offset, place(to))));
  };
}

/** Keeps the caret at the end of the text. A selection reaches to the end, so select-all still works. */
export function caretAtEnd(): NavigationFilter {
  return ({ anchor, head }, { text: { length } }) =>
    anchor === head ? caret(length) : anchor < head ? { anchor, head: length } : { anchor: length, head };
}

/** Lets the caret rest only where `allowed` says. If it allows nowhere, the selection stays as proposed. */
export function caretStops(allowed: (offset: number, text: string) => boolean): NavigationFilter {
  if (typeof allowed !== 'function') wrongOption('allowed', 'a function', allowed);
  return (selection, move) => {
    const { text } = move;
    const search = (offset: number, end: number, next: typeof graphemeAfter) => {
      while (offset !== end) if (allowed((offset = next(text, offset)), text)) return offset;
      return undefined;
    };
    return avoidBarriers(selection, move, (offset) =>
      allowed(offset, text)
        ? undefined
        : { before: search(offset, 0, graphemeBefore), after: search(offset, text.length, graphemeAfter) },
    );
  };
}

/** Makes the caret pass over each match of a pattern as if it were one character. */
export function caretSkips(pattern: RegExp): NavigationFilter {
  if (!(pattern instanceof RegExp)) wrongOption('pattern', 'a RegExp', pattern);
  const every = new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
  return (selection, move) =>
    avoidBarriers(selection, move, (offset) => {
      for (const { 0: match, index } of move.text.matchAll(every)) {
        if (index >= offset) break;
        if (index + match.length > offset) return { before: index, after: index + match.length };
      }
      return undefined;
    });
}

/** Every caret filter in order, each given the last one's selection. */
export function allCaretFilters(filters: readonly NavigationFilter[]): NavigationFilter {
  if (!Array.isArray(filters) || filters.some((filter) => typeof filter !== 'function'))
    wrongOption('filters', 'an array of functions', filters);
  const members: readonly NavigationFilter[] = [...filters];
  return (proposed, move) =>
    members.reduce(
      (selection, filter) => clampSelection(filter(selection, move), move.text.length),
      proposed,
    );
}
