import { joinPieces, type Shaped } from '../../edit/draft.js';
import type { Decimal } from '../../values/decimal.js';
import { foldCharacters } from '../normalise.js';

export type Piece = readonly [text: string, entered: boolean];
export type Affixes = readonly [prefix: string, suffix: string];

/**
 * One way of writing numbers, learned from `Intl` or from a pattern.
 *
 * Reading and shaping work on a *body*: the unsigned number in ASCII, with `.` `,` `'` and space as they were
 * entered, and `e` for the exponent symbol.
 */
export interface Notation {
  readonly digits: readonly string[];
  readonly decimal: string;
  readonly group: string;
  readonly exponent: string;
  readonly minus: string;
  /** The size of the last group, the size of the others, and the shortest run of digits that is grouped. */
  readonly grouping: readonly [last: number, others: number, from: number];
  /** Whether padding can put zeros in front of a group mark. Otherwise 0,125 cannot be a grouped number. */
  readonly padded: boolean;
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** The power of ten between a value and its text: 2 for percent. */
  readonly scale: number;
  /** As written, so after scaling. `Infinity` if there is no limit. */
  readonly maxFraction: number;
  readonly scientific: boolean;
  /** The currency and unit signs that may stand beside the number, or `undefined` if any currency may. */
  labels(): readonly string[] | undefined;
  /** Rounds a number as written. */
  round(written: Decimal): Decimal;
  write(value: Decimal): Shaped;
}

/** The decimal mark as it appears in a body. */
export const markOf = ({ decimal }: Notation): string => (decimal === ',' ? ',' : '.');

/** Folds a text to the characters of a body, where it can. */
export function toAscii(text: string, notation: Notation): string {
  if (!/[^ -#%-~]/.test(text)) return text;
  return Array.from(foldCharacters(text), (character) => {
    const digit = notation.digits.indexOf(character);
    if (digit >= 0) return digit;
    // The Arabic separators and the rarer commas mean one thing each, in any locale. Cape Verde's decimal mark is $.
    if (character === '٫' || character === notation.decimal) return markOf(notation);
    return /[٬،⹁]/.test(character) ? "'" : character;
  }).join('');
}

/** Whether a mark of a body is the notation's own group mark. Locales that group with `٬` also take the comma. */
export function isOwnGroup(mark: string, notation: Notation): boolean {
  return mark === toAscii(notation.group, notation) || (mark === ',' && notation.decimal === '٫');
}

/** The one character of the negative affixes that counts as entered, so that Backspace can remove the sign. */
export function signOf({ positive, negative }: Notation): { character: string; leads: boolean } | undefined {
  for (const side of [0, 1] as const) {
    const extra = [...negative[side]].find((c) => /[^\s\p{Cf}]/u.test(c) && !positive[side].includes(c));
    if (extra) return { character: extra, leads: side === 0 };
  }
  return undefined;
}

/** Splits a text into pieces of which only the first `entered` character counts as entered. */
export function around(text: string, entered: string | undefined): Piece[] {
  const at = entered ? text.indexOf(entered) : -1;
  if (at < 0) return [[text, false]];
  return [
    [text.slice(0, at), false],
    [entered!, true],
    [text.slice(at + entered!.length), false],
  ];
}

/** What one character of a body counts as once it is written: itself, apart from a long exponent symbol. */
export function spell(character: string, notation: Notation): string {
  if (character === 'e') return notation.exponent.slice(-1);
  if (character === '-') return notation.minus;
  if (character === markOf(notation)) return notation.decimal;
  if (character >= '0' && character <= '9') return notation.digits[Number(character)]!;
  return character === toAscii(notation.group, notation) ? notation.group : character;
}

/** Writes a body with its affixes. Digits are grouped unless the body holds marks of its own besides the decimal. */
export function layOut(
  notation: Notation,
  negative: boolean,
  body: string,
  isEntered: (index: number) => boolean = () => true,
): Shaped {
  if (!body && !negative) return joinPieces([]);
  const [prefix, suffix] = negative ? notation.negative : notation.positive;
  const sign = negative ? signOf(notation) : undefined;
  const [last, others, from] = notation.grouping;
  const simple = (markOf(notation) === '.' ? /^(\d*)(\.\d*)?$/ : /^(\d*)(,\d*)?$/).exec(body);
  const length = simple && simple[1]!.length >= from ? simple[1]!.length : 0;

  const pieces = around(prefix, sign?.leads ? sign.character : undefined);
  for (let index = 0; index < body.length; index++) {
    const left = length - index - last;
    if (index > 0 && left >= 0 && left % others === 0) pieces.push([notation.group, false]);
    if (body[index] === 'e') pieces.push([notation.exponent.slice(0, -1), false]);
    pieces.push([spell(body[index]!, notation), isEntered(index)]);
  }
  return joinPieces(pieces.concat(around(suffix, sign && !sign.leads ? sign.character : undefined)));
}
