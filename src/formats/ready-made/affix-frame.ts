import type { Draft, Shaped } from '../../text/draft.js';
import { clampSelection, mapSelection, type Selection, type TextState } from '../../text/selection.js';
import { foldCharacters } from '../../text/normalise.js';

export interface Frame {
  readonly prefix: string;
  readonly suffix: string;
}

/** How many code units of each affix a person has typed out. They count as entered, and the rest as added. */
export type Typed = readonly [prefix: number, suffix: number];

export const isFramed = (text: string, { prefix, suffix }: Frame): boolean =>
  text.length >= prefix.length + suffix.length && text.startsWith(prefix) && text.endsWith(suffix);

/** Where the inner format's text lies. A text without its affixes is all the inner format's. */
export function innerRange(text: string, frame: Frame): [start: number, end: number] {
  return isFramed(text, frame) ? [frame.prefix.length, text.length - frame.suffix.length] : [0, text.length];
}

export const shiftSelection = (selection: Selection, by: number): Selection =>
  mapSelection(selection, (offset) => offset + by);

export function innerState({ text, selection }: TextState, frame: Frame): TextState {
  const [start, end] = innerRange(text, frame);
  return {
    text: text.slice(start, end),
    selection: clampSelection(shiftSelection(selection, -start), end - start),
  };
}

export function innerAdded({ text, added }: Shaped, frame: Frame): number[] {
  const [start, end] = innerRange(text, frame);
  return added.filter((offset) => offset >= start && offset < end).map((offset) => offset - start);
}

export function typedOut({ text, added }: Shaped, frame: Frame): Typed {
  const [start, end] = innerRange(text, frame);
  return [
    start - added.filter((offset) => offset < start).length,
    text.length - end - added.filter((offset) => offset >= end).length,
  ];
}

export function frameShaped(
  { text, added, standIn }: Shaped,
  { prefix, suffix }: Frame,
  typed: Typed = [0, 0],
): Shaped {
  const offsets = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
  const end = prefix.length + text.length;
  return {
    text: prefix + text + suffix,
    added: [
      ...offsets(typed[0], prefix.length),
      ...added.map((offset) => offset + prefix.length),
      ...offsets(end + typed[1], end + suffix.length),
    ],
    ...(standIn && { standIn: standIn.map((offset) => offset + prefix.length) }),
  };
}

export function frameDraft(draft: Draft, frame: Frame, typed?: Typed): Draft {
  return {
    ...frameShaped(draft, frame, typed),
    selection: shiftSelection(draft.selection, frame.prefix.length),
  };
}

/** A spelling with no regard to case, width or spaces. */
export const squeeze = (text: string): string => foldCharacters(text).replace(/\s/g, '').toLowerCase();

/** Takes an affix, however it is spaced, off the start of some characters. */
function takeOff(characters: string[], affix: string[]): string[] {
  const wanted = affix.map(squeeze).join('');
  let [seen, count] = ['', 0];
  while (seen.length < wanted.length && count < characters.length) seen += squeeze(characters[count++]!);
  if (!wanted || seen !== wanted) return characters;
  if (/\S/.test(affix.at(-1)!)) return characters.slice(count);
  // With the suffix " 10", 610 is not 6.
  if (/^(\p{N}{2}|\p{L}{2})$/u.test(characters.slice(count - 1, count + 1).join(''))) return characters;
  while (/\s/.test(characters[count] ?? '')) count++;
  return characters.slice(count);
}

/** How much spacing an imported affix may have in and round it. */
const MOST_SPACES = 1000;

/** Imported text without whichever affixes it came with. */
export function stripAffixes(text: string, frame: Frame): string {
  if (isFramed(text, frame)) return text.slice(...innerRange(text, frame));
  // Only the ends are looked into, so that a text of any length costs the same.
  const reach = frame.prefix.length + frame.suffix.length + MOST_SPACES;
  const rest = takeOff([...text.slice(0, reach)], [...frame.prefix]).join('') + text.slice(reach);
  const end = takeOff([...rest.slice(-reach)].reverse(), [...frame.suffix].reverse());
  return rest.slice(0, -reach) + end.reverse().join('');
}
