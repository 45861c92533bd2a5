import type { Shaped } from '../../text/draft.js';
import { mapSelection, type TextState } from '../../text/selection.js';
import type { Format } from '../format.js';

// A minus stands before a currency's sign, as in -$5. The format inside works on $-5, and each text is turned on its way.

const MINUS = /^\p{Cf}*[-−]/u;

/** Whether a prefix is a currency's sign, such as `$` or `R$ `. */
export const isCurrencySign = (prefix: string): boolean => /^\p{L}{0,3}\p{Sc}\s?$/u.test(prefix);

/** A text whose first `length` code units have changed places with the `other` that follow. */
function turn(text: string, length: number, other: number) {
  const end = other && length + other;
  return {
    text: end ? text.slice(length, end) + text.slice(0, length) + text.slice(end) : text,
    offsets: (added: readonly number[]) =>
      added.map((at) => (at >= end ? at : at < length ? at + other : at - length)).sort((a, b) => a - b),
    end,
  };
}

export function withSignFirst<T>(format: Format<T>, prefix: string): Format<T> {
  function outward(text: string) {
    const minus = text.startsWith(prefix) ? MINUS.exec(text.slice(prefix.length))?.[0] : '';
    const turned = turn(text, prefix.length, minus?.length ?? 0);
    return { ...turned, caret: (at: number) => (at < turned.end ? 0 : at) };
  }
  function inward(text: string) {
    const { length } = MINUS.exec(text)?.[0] ?? '';
    const turned = turn(text, length, length && text.startsWith(prefix, length) ? prefix.length : 0);
    return {
      ...turned,
      caret: (at: number) => (at >= turned.end ? at : at < length ? prefix.length : turned.end),
    };
  }
  const shaped = (way: typeof inward, { text, added }: Shaped) => ({
    text: way(text).text,
    added: way(text).offsets(added),
  });
  const state = (way: typeof inward, { text, selection }: TextState) => ({
    text: way(text).text,
    selection: mapSelection(selection, way(text).caret),
  });

  return {
    ...format,
    format: (value) => outward(format.format(value)).text,
    parse: (text, added) => format.parse(inward(text).text, added && inward(text).offsets(added)),
    draft(value) {
      const draft = format.draft!(value);
      return { ...draft, ...shaped(outward, draft) };
    },
    shape(change, added) {
      const { caret, offsets } = inward(change.before.text);
      const range = { from: caret(change.from), to: caret(change.to) };
      const draft = format.shape!(
        { ...change, ...range, before: state(inward, change.before) },
        offsets(added),
      );
      return draft && { ...shaped(outward, draft), ...state(outward, draft) };
    },
    navigation(selection, move) {
      const [{ text, selection: previous }, proposed] = [move.previous, selection].map((each) =>
        state(inward, { text: move.text, selection: each }),
      ) as [TextState, TextState];
      const allowed = format.navigation!(proposed.selection, { ...move, text, previous });
      // Between the minus and the currency's sign, the caret goes on in its direction.
      const isPassing =
        selection.head === selection.anchor &&
        move.direction === 'backward' &&
        selection.head < inward(move.text).end;
      return isPassing ? { anchor: 0, head: 0 } : state(outward, { text, selection: allowed }).selection;
    },
  };
}
