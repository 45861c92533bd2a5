import { foldCharacters } from '../../text/normalise.js';
import { kindsOf, requiredParts, type Pattern } from './pattern.js';

/** What an alignment may do. Without any of these, the input is the mask's own text or the start of it. */
export type Freedom = number;
/** Must reach the end of the mask. */
export const WHOLE = 1;
/** May supply a literal that the input lacks. */
export const SUPPLY = 2;
/** May put the mask's literals in place of the input's separators. */
export const SWAP = 4;
/** May ignore a separator between two slots. */
export const IGNORE = 8;
/** Puts every character in a slot. */
export const BARE = 16;
/** May not change a character's case. */
export const EXACT = 32;
/** Leaves optional parts out wherever it can. */
export const SHORTEST = 64;
/** May leave slots empty in front of filled ones. */
export const GAPS = 128;

/** One character of the result. */
export interface Cell {
  readonly text: string;
  /** The index of its part in the pattern. */
  readonly part: number;
  readonly slot: boolean;
  /** The index of its character in the input, or -1 for a literal that was supplied. */
  readonly input: number;
}

export interface Alignment {
  readonly pattern: Pattern;
  readonly input: readonly string[];
  readonly cells: readonly Cell[];
  /** The index of the first part that the input did not reach. */
  readonly next: number;
  readonly complete: boolean;
}

export const isSeparator = (character = ''): boolean => /^[^\p{L}\p{N}\p{So}]/u.test(character);
export const isWord = (character = ''): boolean => /^[\p{L}\p{N}]/u.test(character);

/**
 * What a separator may be in a pattern: `content` if a slot takes it, a `boundary` if it is the literal that says
 * where a part of varying length ends, and otherwise `spacing`. A character that must find a place has no role.
 */
function roleOf(pattern: Pattern, input: readonly string[], at: number) {
  const character = input[at]!;
  if (!isSeparator(character)) return undefined;
  const isLiteral = pattern.some((part) => part.key === character);
  // A sign and the plus of a country code carry meaning.
  if (character === '+' ? isLiteral : !at && character === '-' && /\d/.test(input[1] ?? '')) return undefined;
  if (pattern.some((part) => part.accept?.(character))) return 'content';
  return isLiteral && pattern.some((part) => part.skip) ? 'boundary' : 'spacing';
}

/** How the part before was passed: a literal is either supplied or matched. */
const OTHER = 0;
const SUPPLIED = 1;
const MATCHED = 2;

/**
 * Lays characters along a pattern, taking optional parts wherever it can. Each pair of a part and a character is
 * tried at most three times, so the cost is bounded by their product however many choices there are.
 */
export function align(
  pattern: Pattern,
  input: readonly string[],
  freedom: Freedom,
  start = 0,
): Alignment | undefined {
  const cells: Cell[] = [];
  /** The states that led nowhere. None can be reached twice until there has been a choice. */
  let failed: Uint8Array | undefined;
  let chose = false;
  let next = start;
  let complete = false;
  const roles = freedom & SWAP ? input.map((_, at) => roleOf(kindsOf(pattern), input, at)) : [];

  /** Whether the character at `at` can be passed over in front of the part at `index`. */
  function ignorable(index: number, at: number): boolean {
    const role = roles[at];
    const part = pattern[index];
    if (!role || part?.key === input[at]) return false;
    if (part?.key) return true;
    if (role === 'content') return false;
    return !part || !at || !!roles[at - 1] || (role === 'spacing' && !!(freedom & IGNORE));
  }

  function put(text: string, index: number, at: number, taken: boolean): boolean {
    if (taken && freedom & EXACT && foldCharacters(text) !== input[at]) return false;
    const slot = !!pattern[index]!.accept;
    cells.push({ text, part: index, slot, input: taken ? at : -1 });
    return from(index + 1, taken ? at + 1 : at, slot ? OTHER : taken ? MATCHED : SUPPLIED) || !cells.pop();
  }

  function literal(index: number, at: number, passed: number): boolean {
    const { text, key, chooses } = pattern[index]!;
    const present = !(freedom & BARE) && input[at]!.toLowerCase() === key;
    const atGap = freedom & SWAP && (!at || isSeparator(input[at]) || isSeparator(input[at - 1]));
    const maySupply = chooses ? freedom & BARE : freedom & SUPPLY || atGap || !key;
    const supply = () => !!maySupply && put(text, index, at, false);
    if (!isWord(key)) return present ? put(text, index, at, true) : supply();
    chose = true;
    // A word such as a country code is present as a whole, or absent as a whole.
    const before = pattern[index - 1]?.key;
    if (passed === MATCHED && (before === '+' || isWord(before)))
      return present && put(text, index, at, true);
    if (passed === SUPPLIED && isWord(before)) return supply();
    // In front of the first slot, a character is the person's own unless the rest then fails to fit.
    return at
      ? (present && put(text, index, at, true)) || supply()
      : supply() || (present && put(text, index, at, true));
  }

  function from(index: number, at: number, passed: number): boolean {
    const state = (index * (input.length + 1) + at) * 3 + passed;
    if (failed?.[state]) return false;
    const part = pattern[index];
    while (!part?.skip && at < input.length && ignorable(index, at)) at++;
    if (at === input.length) {
      next = index;
      complete = !requiredParts(pattern, index).some(
        (rest) => rest.accept ?? (rest.chooses && !(freedom & BARE)),
      );
      if (complete || !(freedom & WHOLE)) return true;
    } else if (part?.skip) {
      chose = true;
      const past = index + 1 + part.skip;
      if (freedom & SHORTEST && from(past, at, OTHER)) return true;
      if (from(index + 1, at, passed) || from(past, at, OTHER)) return true;
    } else if (part?.accept) {
      const character = part.accept(input[at]!);
      chose ||= !!(freedom & GAPS);
      if (character && put(character, index, at, true)) return true;
      if (freedom & GAPS && from(index + 1, at, OTHER)) return true;
    } else if (part && literal(index, at, passed)) return true;
    if (chose) (failed ??= new Uint8Array((pattern.length + 1) * (input.length + 1) * 3))[state] = 1;
    return false;
  }

  return from(start, 0, OTHER) ? { pattern, input, cells, next, complete } : undefined;
}

export const textOf = (cells: readonly { readonly text: string }[]): string =>
  cells.reduce((text, cell) => text + cell.text, '');

/** The characters in the slots. */
export const bareText = ({ cells }: Alignment): string => textOf(cells.filter((cell) => cell.slot));

/** The text of a complete alignment, with the literals that follow its last slot. */
export function fullText({ pattern, cells, next }: Alignment): string {
  return requiredParts(pattern, next).reduce((text, part) => text + part.text, textOf(cells));
}
