import type { Format, PartRange } from './format.js';
import { isImport, proposedText, type Change } from '../text/change.js';
import { enteredText, NOTHING_ADDED, unshaped, type Draft } from '../text/draft.js';
import { foldCase, isAlphanumeric } from '../text/parts.js';
import { caret } from '../text/selection.js';

// A format that spells out its month is typed freely. Where it is edited part by part, the month's first letters stand for
// all of it. The rest of the name counts as added, so the next letter and Backspace pass over it.

const bare = (text: string): string => foldCase(text).replace(/\p{M}/gu, '');

const namesFor = (letters: string, { names = [] }: PartRange): string[] =>
  names.filter((name) => bare(name).startsWith(bare(letters)));

function complete(change: Change, added: readonly number[], parts: readonly PartRange[]): Draft | undefined {
  const { before, from, to, insert } = change;
  const shaped = { text: before.text, added };
  const index = parts.findIndex((each) => each.names && each.from <= from && to <= each.to);
  const [part, next] = [parts[index], parts[index + 1]];
  if (!part || isImport(change) || enteredText(shaped, to, part.to)) return undefined;
  const [left, right] = [before.text.slice(0, part.from), before.text.slice(part.to)];
  const letters = enteredText(shaped, part.from, from);
  if (insert && !isAlphanumeric(insert)) {
    if (!letters || from !== to) return undefined;
    // A mark ends the name, and goes on to the next part.
    return next && next.from < next.to
      ? { ...shaped, selection: { anchor: next.from, head: next.to } }
      : unshaped(before.text.slice(0, part.to) + insert, right);
  }
  const [name] = insert ? namesFor(letters + insert, part) : [];
  if (!name) return unshaped(left + letters + insert, right);
  const end = part.from + letters.length + insert.length;
  return {
    text: left + name + right,
    added: Array.from({ length: Math.max(part.from + name.length - end, 0) }, (_, at) => end + at),
    selection: caret(Math.min(end, part.from + name.length)),
  };
}

/** An edit of another part leaves a completion what it was, which may be a guess. */
function editPlainly(change: Change, added: readonly number[]): Draft {
  const { from, to, insert, selection } = change;
  const isApart = added.length > 0 && (to < added[0]! || from > added.at(-1)! + 1);
  const moved = added.map((offset) => (offset < from ? offset : offset + insert.length - (to - from)));
  return { text: proposedText(change), added: isApart ? moved : NOTHING_ADDED, selection };
}

const completing = /* @__PURE__ */ new WeakMap<object, object>();

/** The same format, in which a name is completed from its first letters. */
export function withNameCompletion<T>(format: Format<T>): Format<T> {
  if (format.shape || !format.partRanges?.(format.example ?? '').some(({ names }) => names)) return format;
  if (!completing.has(format))
    completing.set(format, {
      ...format,
      recipe: format.recipe && ['parts', format.recipe],
      localize: format.localize && ((locale) => withNameCompletion(format.localize!(locale))),
      shape: (change, added) =>
        complete(change, added, format.partRanges!(change.before.text)) ?? editPlainly(change, added),
      parse(text, added = NOTHING_ADDED) {
        const reading = format.parse(text);
        const part = format.partRanges!(text).find(({ to }) => added.includes(to - 1));
        // J shows January, and may be meant for June.
        const isGuess = part && namesFor(enteredText({ text, added }, part.from, part.to), part).length > 1;
        return reading.ok && isGuess ? { ...reading, adjusted: 'ambiguous' } : reading;
      },
    } satisfies Format<T>);
  return completing.get(format) as Format<T>;
}
