import { proposedText, type Change } from '../../text/change.js';
import { enteredText, NOTHING_ADDED, unshaped, type Draft, type Shaped } from '../../text/draft.js';
import { isAlphanumeric } from '../../text/parts.js';
import { caret } from '../../text/selection.js';

// A weekday that the format wrote counts as added. It follows the date as that is edited, and is never held against it.

const offsetsOf = (from: number, { length }: string): number[] =>
  Array.from({ length }, (_, at) => from + at);

/** A text in which only the weekday at an offset counts as added. */
export const withWeekday = (text: string, from: number, name: string): Shaped => ({
  text,
  added: offsetsOf(from, name),
});

/** Where the format's own weekday is in a text, if it is still there. */
export function ownWeekday(
  { text, added }: Shaped,
  names: readonly string[],
): [from: number, name: string] | undefined {
  for (const from of added) {
    const isAt = (name: string) => text.startsWith(name, from) && added.includes(from + name.length - 1);
    const [name] = names.filter(isAt).sort((a, b) => b.length - a.length);
    if (name) return [from, name];
  }
  return undefined;
}

/** Makes a change as a plain input would. `weekdayOf` gives the weekday of a text that reads as a date. */
export function shapeAroundWeekday(
  change: Change,
  added: readonly number[],
  names: readonly string[],
  weekdayOf: (shaped: Shaped) => string | undefined,
): Draft {
  const { before, from, to, insert } = change;
  const [text, end] = [proposedText(change), from + insert.length];
  const [was, name] = ownWeekday({ text: before.text, added }, names) ?? [];
  const touches = name && from < was! + name.length && to > was!;
  if (!name || touches) return { text, added: NOTHING_ADDED, selection: caret(end) };
  const at = to > was! ? was! : was! + end - to;
  const moved = withWeekday(text, at, name);
  if (!insert && !isAlphanumeric(enteredText(moved))) return unshaped('');
  const next = weekdayOf(moved) ?? name;
  return {
    ...withWeekday(text.slice(0, at) + next + text.slice(at + name.length), at, next),
    selection: caret(end > at ? end + next.length - name.length : end),
  };
}
