import { graphemes } from '../../text/graphemes.js';
import { foldCharacters } from '../../text/normalise.js';
import { patternError } from '../pattern-error.js';
import { wholeMatch } from '../text.js';
import type { MaskOptions, MaskSymbol } from './options.js';

/** Gives the character that a slot holds for a key, or `undefined` if the key does not belong there. */
export type Accept = (character: string) => string | undefined;

/** One step of a mask: a slot if it has `accept`, a choice if it has `skip`, and otherwise a literal. */
export interface Part {
  /** A literal's character, or a slot's filler. */
  readonly text: string;
  /** A literal as input is compared with it. */
  readonly key?: string;
  readonly accept?: Accept;
  /** How many of the following parts may be left out together. */
  readonly skip?: number;
  /** A literal letter or digit in which the alternatives of a list differ. */
  readonly differs?: boolean;
  /** Such a digit chooses its alternative, so the person has to enter it. A country code is the exception. */
  readonly chooses?: boolean;
}

/** A mask with its repeats written out. Choices only ever jump forward. */
export type Pattern = readonly Part[];

const MAX_PARTS = 2000;
const MOST_SPARE = 960;
const TOO_LONG = `a mask has at most ${MAX_PARTS} positions, and an optional one counts twice`;

function standardSymbols(): Record<string, MaskSymbol> {
  const letter = /\p{L}[^]*/u;
  const upper = (character: string) => character.toUpperCase();
  return {
    '#': /\d/,
    '?': letter,
    U: { pattern: letter, transform: upper },
    L: { pattern: letter, transform: (character) => character.toLowerCase() },
    A: /\d|\p{L}[^]*/u,
    H: { pattern: /[\dA-F]/, transform: upper },
    '*': /\P{Cc}+/u,
  };
}

function acceptor(symbol: MaskSymbol, { validCharacters, invalidCharacters = '' }: MaskOptions): Accept {
  const { pattern, transform } =
    typeof symbol === 'string' || symbol instanceof RegExp ? { pattern: symbol, transform: null } : symbol;
  const whole = wholeMatch(pattern);
  const valid = validCharacters === undefined ? null : graphemes(foldCharacters(validCharacters));
  const invalid = graphemes(foldCharacters(invalidCharacters));
  function judge(key: string): string {
    let character = transform?.(key) ?? key;
    // The capital of ß is SS, which one slot cannot hold.
    if (character !== key && graphemes(character).length !== 1) character = key;
    const allowed = whole.test(character) && !invalid.includes(character);
    return allowed && (!valid || valid.includes(character)) ? character : '';
  }
  // Each key lays the whole entry out again, so the answers for ASCII are kept.
  const known: string[] = [];
  return (key) =>
    (key.length === 1 && key < '\x80' ? (known[key.charCodeAt(0)] ??= judge(key)) : judge(key)) || undefined;
}

/** Reads a mask, or throws with the position of what is wrong with it. */
export function parsePattern(source: string, options: MaskOptions): Pattern {
  // Open repeats share the positions that the rest of the mask leaves.
  for (let spare = /,\}/.test(source) ? MOST_SPARE : 0; ; spare >>= 1) {
    try {
      return parseWith(spare, source, options);
    } catch (error) {
      if (spare < 2 || !String(error).includes(TOO_LONG)) throw error;
    }
  }
}

/** `spare` is how many times more than its least an open repeat may come. */
function parseWith(spare: number, source: string, options: MaskOptions): Pattern {
  const fail = (position: number, problem: string) => patternError('mask', source, position, problem);
  const symbols = { ...standardSymbols(), ...options.symbols };
  const slots: Record<string, Part> = {};
  const parts: Part[] = [];
  const open: [start: number, position: number][] = [];
  /** Where the thing that a repeat would apply to starts. */
  let last = -1;

  for (let at = 0; at < source.length;) {
    const position = at;
    const escaped = source[at] === "'";
    if (escaped) at++;
    const character = graphemes(source.slice(at, at + 32))[0] ?? fail(position, "nothing follows the '");
    const sign = escaped ? '' : character;
    at += character.length;

    if (sign === '[') {
      open.push([parts.push({ text: '' }) - 1, position]);
      last = -1;
    } else if (sign === ']') {
      [last] = open.pop() ?? fail(position, 'this ] closes nothing');
      const skip = parts.length - last - 1;
      parts[last] = { text: '', skip: skip || fail(position, 'the optional part is empty') };
    } else if (sign === '{' || sign === '}') {
      const [repeat, least, most = least] =
        /^\{(\d+)(?:,(\d*))?\}/.exec(source.slice(position)) ?? fail(position, 'write {n}, {n,} or {n,m}');
      const [min, max] = [Number(least), most ? Number(most) : Number(least) + spare];
      if (last < 0) fail(position, 'there is nothing to repeat');
      if (max < min || !max)
        fail(position, 'the largest count must be 1 or more, and not below the smallest');
      const unit = parts.splice(last);
      const end = last + max * unit.length + max - min;
      if (!(end <= MAX_PARTS)) fail(position, TOO_LONG);
      for (let count = 0; count < max; count++) {
        if (count >= min) parts.push({ text: '', skip: end - parts.length - 1 });
        parts.push(...unit);
      }
      at = position + repeat.length;
      last = -1;
    } else {
      const symbol = symbols[sign];
      const part = symbol
        ? (slots[sign] ??= { text: options.filler ?? '_', accept: acceptor(symbol, options) })
        : { text: character, key: foldCharacters(character).toLowerCase() };
      last = parts.push(part) - 1;
    }
    if (parts.length > MAX_PARTS) fail(position, TOO_LONG);
  }
  if (open[0]) fail(open[0][1], 'this [ is never closed');
  if (!parts.some((part) => part.accept)) fail(0, 'there is no slot to type in');

  const placeholder = graphemes(options.placeholder ?? '');
  return parts.map((part) => {
    const text = part.skip ? '' : placeholder.shift();
    return text && part.accept ? { ...part, text } : part;
  });
}

/** The parts from an index on that cannot be left out. */
export function requiredParts(pattern: Pattern, from: number): Part[] {
  const required: Part[] = [];
  for (let part; (part = pattern[from]); from += 1 + (part.skip ?? 0)) if (!part.skip) required.push(part);
  return required;
}

const kinds = /* @__PURE__ */ new WeakMap<Pattern, Pattern>();

/** One part of each kind. A question about any part then costs the same however long the repeats are. */
export function kindsOf(pattern: Pattern): Pattern {
  if (!kinds.has(pattern))
    kinds.set(pattern, [...new Map(pattern.map((part) => [part.accept ?? part.key, part])).values()]);
  return kinds.get(pattern)!;
}
