import type { Format } from '../../src/formats/format.js';
import type { Shaped } from '../../src/text/draft.js';
import { graphemes } from '../../src/text/graphemes.js';
import { foldCharacters } from '../../src/text/normalise.js';
import type { Step } from '../scenarios/scenario.js';
import { STRAY_KEYS } from './slips.js';

// The two ways in which people mend an entry, as steps. Each should end where it would in a plain input.

const presses = (key: 'Backspace' | 'Delete', count: number): Step[] => Array<Step>(count).fill(['key', key]);
const typing = (keys: readonly string[]): Step[] => (keys.length ? [['type', keys.join('')]] : []);

/** A text typed with a slip in it, which is taken back at once or after up to two keys more. */
export function mendedSlipsOf(text: string): Step[][] {
  const keys = graphemes(text);
  return [...new Set([Math.ceil(keys.length / 2), keys.length, 0])].flatMap((at) =>
    [...keys.slice(Math.max(at - 1, 0), at), ...STRAY_KEYS].map((slip, index) => {
      const wrong = [slip, ...keys.slice(at, at + (index % 3))];
      const [before, after] = [keys.slice(0, at), keys.slice(at)];
      return [...typing([...before, ...wrong]), ...presses('Backspace', wrong.length), ...typing(after)];
    }),
  );
}

export interface Replacement {
  /** Selecting, Backspace or Delete, and then the new part's keys. */
  readonly steps: readonly Step[];
  /** What a plain input would hold after them. */
  readonly text: string;
}

const PART = /[\p{L}\p{M}]+|\p{Nd}+/gu;

/** The same number of digits, with another at the end. */
const nextNumber = (part: string): string =>
  part.replace(/\p{Nd}$/u, (digit) =>
    String.fromCodePoint(digit.codePointAt(0)! + (foldCharacters(digit) === '9' ? -1 : 1)),
  );

/** Each part of a value's text, replaced by that of another text or by a number near it. */
export function replacementsOf(
  { text, added }: Shaped,
  others: readonly string[],
  { decimalMark }: Pick<Format<unknown>, 'decimalMark'>,
): Replacement[] {
  return [...text.matchAll(PART)].flatMap(({ 0: old, index: from }, index) => {
    const to = from + old.length;
    if (added.some((offset) => offset >= from && offset < to)) return [];
    const count = graphemes(old).length;
    const ways: Step[][] = [
      [['select', [from, to]]],
      [['select', [to, to]], ...presses('Backspace', count)],
      [['select', [from, from]], ...presses('Delete', count)],
    ];
    // A number's group marks move with its digits, so 1,234 with 5 for 234 is 15 and no one and a half.
    const keepsGroups = (part: string) =>
      !decimalMark || (part.length === old.length && !/^0./.test(foldCharacters(part)));
    const parts = new Set([nextNumber(old), ...others.map((other) => other.match(PART)?.[index] ?? old)]);
    return [...parts].filter(keepsGroups).flatMap((part) =>
      ways.map((way) => ({
        steps: [...way, ['type', part] as const],
        text: text.slice(0, from) + part + text.slice(to),
      })),
    );
  });
}
