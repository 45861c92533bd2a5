import type { Change } from '../text/change.js';
import {
  enteredAround,
  enteredText,
  NOTHING_ADDED,
  unshaped,
  type Draft,
  type Shaped,
} from '../text/draft.js';
import { changeFor } from '../text/intent.js';
import { foldCharacters } from '../text/normalise.js';
import { contextOf, type EditContext } from './context.js';

// Group marks and literals are the format's, whether it added them or the person typed or pasted them.

type Shaping = NonNullable<EditContext['format']>;

const GROUP_MARK = /[.,'’٬\p{Zs}]/u;
/** Looking no further keeps the cost linear in a text that is all separators. */
const LONGEST_LITERAL = 64;
const separators = new WeakMap<Shaping, ReadonlySet<string>>();

/** Types a format's example, and sees which of the characters that it can add it leaves as the person's. */
function findSeparators(format: Shaping): Set<string> {
  const reading = format.example ? format.parse?.(format.example) : undefined;
  const written = reading?.ok && reading.value !== null ? format.draft?.(reading.value) : undefined;
  if (!written) return new Set();
  let typed: Draft = format.blank ?? unshaped('');
  for (const text of written.text)
    typed =
      format.shape!(changeFor(typed, { type: 'edit.insert', text, source: 'type' })!, typed.added) ?? typed;
  const needed = enteredText(written);
  const isSeparator = (key: string) =>
    written.text.includes(key) &&
    !needed.includes(key) &&
    !/\p{Nd}/u.test(key) &&
    !(format.decimalMark && /[.,]/.test(key));
  return new Set([...enteredText(typed)].filter(isSeparator).map((key) => key.toLowerCase()));
}

/** The characters that a format writes by itself, though it keeps typed ones as entered, as a date does its `/`. */
function separatorsOf(format: Shaping): ReadonlySet<string> {
  if (!separators.has(format)) separators.set(format, findSeparators(format));
  return separators.get(format)!;
}

/** A number keeps a typed group mark for as long as it may be a decimal mark. Three digits or a second mark settle it. */
function groupMarksIn(text: string, decimalMark: string): number[] {
  const marks = [...text.matchAll(/(?<=\p{Nd})\P{Nd}(?=(\p{Nd}*))/gu)].filter(
    ([mark]) => mark !== decimalMark && GROUP_MARK.test(mark),
  );
  const repeated = marks.length > 1 && marks[0]![0] === marks[1]![0];
  return marks.flatMap(({ 1: digits, index }) => (repeated || digits!.length === 3 ? index : []));
}

/** The offsets of all that is the format's in a text that it has shaped. */
export function marksIn({ text, added }: Shaped, format: Shaping): number[] {
  const marks = new Set([...added, ...(format.decimalMark ? groupMarksIn(text, format.decimalMark) : [])]);
  const own = separatorsOf(format);
  const offsets: number[] = [];
  for (let at = 0; at < text.length; at++)
    if (marks.has(at) || own.has(text[at]!.toLowerCase())) offsets.push(at);
  return offsets;
}

const alike = (a = '', b = ''): boolean =>
  foldCharacters(a).toLowerCase() === foldCharacters(b).toLowerCase();

/**
 * The offsets in an insertion of what the format has taken as its own, as a mask does the dash of `12-34`. Without
 * `shaped` the format has refused the change, which may be a key that it has written already, such as a bracket.
 */
export function marksInserted(change: Change, shaped: Shaped | null, format: Shaping): number[] {
  const { insert } = change;
  const { added = NOTHING_ADDED } = contextOf(change);
  const { text } = shaped ?? change.before;
  const isOwn = new Set(marksIn(shaped ?? { text, added }, format));
  // Any punctuation may stand for a literal, but in a number each mark has a meaning of its own.
  const standsIn = (character: string, at: number) =>
    !!shaped && !format.decimalMark && (isOwn.has(at) || isOwn.has(at + 1)) && /[\p{P}\s]/u.test(character);
  const entry = insert + enteredAround(change, added)[1];
  const marks: number[] = [];
  // From the end, so that the 1 of a leading +1 is not taken for the first digit entered.
  for (let i = entry.length - 1, at = text.length - 1; i >= 0; i--) {
    const inserted = i < insert.length;
    let [entered, mark] = [at, -1];
    for (; isOwn.has(entered) && at - entered < LONGEST_LITERAL; entered--)
      if (mark < 0 && inserted && alike(text[entered], entry[i])) mark = entered;
    if (alike(text[entered], entry[i])) at = entered - 1;
    else if (mark >= 0 || (inserted && standsIn(entry[i]!, at))) {
      marks.push(i);
      if (mark >= 0) at = mark - 1;
    }
  }
  return marks.reverse();
}
