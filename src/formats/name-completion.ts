import { isImport, proposedText, type Change } from '../text/change.js';
import { enteredText, NOTHING_ADDED, type Draft } from '../text/draft.js';
import { foldCharacters } from '../text/normalise.js';
import { foldCase, isAlphanumeric } from '../text/parts.js';
import { caret } from '../text/selection.js';
import type { Format, PartRange } from './format.js';

// A format that spells out its month is typed freely. Where it is edited part by part, the month's first letters stand for
// all of it. The rest of the name counts as added, so the next letter and Backspace pass over it. A mark, or a digit for
// which a part has no room, goes on to the next part.

type Shape = NonNullable<Format<unknown>['shape']>;

const bare = (text: string): string => foldCase(text).replace(/\p{M}/gu, '');

const namesFor = (letters: string, { names = [] }: PartRange): string[] =>
  names.filter((name) => bare(name).startsWith(bare(letters)));

/** An edit of another part leaves a completion what it was, which may be a guess. */
function editPlainly(change: Change, added: readonly number[]): Draft {
  const { from, to, insert, selection } = change;
  const isApart = added.length > 0 && (to < added[0]! || from > added.at(-1)! + 1);
  const moved = added.map((offset) => (offset < from ? offset : offset + insert.length - (to - from)));
  return { text: proposedText(change), added: isApart ? moved : NOTHING_ADDED, selection };
}

/** Shapes a change by the part that it is in. `edit` makes the change that comes of that. */
function shapeByPart(
  change: Change,
  added: readonly number[],
  parts: readonly PartRange[],
  edit: Shape,
): Draft | null {
  const { before, from, to, insert } = change;
  const shaped = { text: before.text, added };
  const index = parts.findIndex(
    (each) => each.from <= from && to <= each.to && enteredText(shaped, to, each.to) === '',
  );
  const [part, next] = [parts[index], parts[index + 1]];
  if (!part || isImport(change)) return edit(change, added);
  const replace = (start: number, end: number, text: string) =>
    edit({ ...change, from: start, to: end, insert: text, selection: caret(start + text.length) }, added);
  const entry = enteredText(shaped, part.from, from);
  const [name] = insert ? namesFor(entry + insert, part) : [];

  if (insert && !isAlphanumeric(insert) && !(name && entry)) {
    // The comma and the space of "9, 2027" pass one part between them.
    if (from < to && !entry && index) return { ...shaped, selection: before.selection };
    if (!entry || from < to || !part.unit) return edit(change, added);
    return next
      ? { ...shaped, selection: { anchor: next.from, head: next.to } }
      : replace(part.to, part.to, insert);
  }
  const isOver = from === to && entry && (part.isFull || /\p{L}/u.test(entry)) && !name;
  if (isOver && /\p{Nd}/u.test(insert) && part.unit) {
    if (next) return replace(next.from, next.to, insert);
    if (/\p{L}/u.test(before.text)) return replace(part.to, part.to, ` ${insert}`);
  }
  // In 9 March, the M after the day starts the month.
  if (
    from === to &&
    /^\p{Nd}+$/u.test(entry) &&
    /\p{L}/u.test(insert) &&
    next &&
    namesFor(insert, next).length
  )
    return shapeByPart({ ...change, from: next.from, to: next.to }, added, parts.slice(index + 1), edit);
  if (!part.names) return edit(change, added);
  if (!name || /\p{Nd}/u.test(insert)) return replace(part.from, part.to, entry + insert);

  const draft = replace(part.from, part.to, name);
  if (!draft) return null;
  const end = draft.selection.head;
  const rest = Math.max(name.length - entry.length - insert.length, 0);
  const completion = Array.from({ length: rest }, (_, at) => end - rest + at);
  return {
    ...draft,
    added: [...draft.added, ...completion].sort((a, b) => a - b),
    selection: caret(end - rest),
  };
}

/** Whether a format is typed as plain text though it has names in it. One that keeps its own weekday does no more than that. */
export function isWordy<T>(format: Format<T>): boolean {
  const named = format.partRanges?.(format.example ?? '').filter(({ names }) => names) ?? [];
  return named.some(({ unit }) => !format.shape || unit === 'weekday');
}

const completing = /* @__PURE__ */ new WeakMap<object, object>();

/** The same format, in which a name is completed from its first letters. */
export function withNameCompletion<T>(format: Format<T>): Format<T> {
  if (!isWordy(format)) return format;
  if (!completing.has(format))
    completing.set(format, {
      ...format,
      recipe: format.recipe && ['parts', format.recipe],
      localize: format.localize && ((locale) => withNameCompletion(format.localize!(locale))),
      shape: (change, added) =>
        shapeByPart(change, added, format.partRanges!(change.before.text), format.shape ?? editPlainly),
      parse(text, added = NOTHING_ADDED) {
        const parts = format.partRanges!(text);
        // A number in a month's place is that month, in whatever order the locale writes a date in digits.
        const named = parts.reduceRight((all, { from, to, names, unit }) => {
          const name =
            unit === 'month' && to - from < 3 && names?.[Number(foldCharacters(text.slice(from, to))) - 1];
          return name ? all.slice(0, from) + name + all.slice(to) : all;
        }, text);
        const reading = format.parse(named, format.shape && added);
        const entryIn = ({ from, to }: PartRange) => enteredText({ text, added }, from, to);
        // J shows January, and may be meant for June.
        const isGuess = parts.some(
          (part) => added.includes(part.to - 1) && entryIn(part) && namesFor(entryIn(part), part).length > 1,
        );
        return reading.ok && isGuess ? { ...reading, adjusted: 'ambiguous' } : reading;
      },
    } satisfies Format<T>);
  return completing.get(format) as Format<T>;
}
