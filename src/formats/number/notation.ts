import { NOTHING_ADDED, type Shaped } from '../../text/draft.js';
import type { Decimal } from '../../values/decimal.js';
import { foldCharacters } from '../../text/normalise.js';

export type Affixes = readonly [prefix: string, suffix: string];

/** The one character of the negative affixes that counts as entered, so that Backspace can remove the sign. */
export interface Sign {
  readonly character: string;
  readonly leads: boolean;
}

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
  readonly sign: Sign;
  /** The power of ten between a value and its text: 2 for percent. */
  readonly scale: number;
  /** As written, so after scaling. `Infinity` if there is no limit. */
  readonly maxFraction: number;
  readonly scientific: boolean;
  /** Nothing says which decimal mark the locale has, so 1.234 has two readings. */
  readonly isGuess: boolean;
  /** What may stand beside the number, as `toLabels` gives it and in lower case. `undefined` if any currency may. */
  labels(): readonly string[] | undefined;
  /** The signs of every currency, as `toLabels` gives them. */
  currencies(): ReadonlySet<string>;
  /** Rounds a number as written. */
  round(written: Decimal): Decimal;
  write(value: Decimal): Shaped;
}

/** The decimal mark as it appears in a body. */
export const markOf = ({ decimal }: Notation): string => (decimal === ',' ? ',' : '.');

/** Folds a text to the characters of a body, where it can. */
export function toAscii(text: string, notation: Notation): string {
  if (!/[^ -#%-^`-~]/.test(text)) return text;
  return Array.from(foldCharacters(text), (character) => {
    const digit = notation.digits.indexOf(character);
    if (digit >= 0) return digit;
    // The Arabic separators and the rarer commas mean one thing each, in any locale. Cape Verde's decimal mark is $.
    if (character === '٫' || character === notation.decimal) return markOf(notation);
    if (/[٬،⹁]/.test(character) || (character === notation.group && /[_˙]/.test(character))) return "'";
    // A Japanese input method gives the first two for the full stop and comma keys.
    return '.,¥₩£'['。、￥￦￡'.indexOf(character)] ?? character;
  }).join('');
}

/** Whether a mark of a body is the notation's own group mark. Locales that group with `٬` also take the comma. */
export function isOwnGroup(mark: string, notation: Notation): boolean {
  return mark === toAscii(notation.group, notation) || (mark === ',' && notation.decimal === '٫');
}

export function signOf(positive: Affixes, negative: Affixes): Sign | undefined {
  for (const side of [0, 1] as const) {
    const extra = [...negative[side]].find((c) => /[^\s\p{Cf}]/u.test(c) && !positive[side].includes(c));
    if (extra) return { character: extra, leads: side === 0 };
  }
  return undefined;
}

/** What one character of a body counts as once it is written: itself, apart from a long exponent symbol. */
export function spell(character: string, notation: Notation): string {
  if (character >= '0' && character <= '9') return notation.digits[character.charCodeAt(0) - 48]!;
  if (character === 'e') return notation.exponent.slice(-1);
  if (character === '-') return notation.minus;
  if (character === markOf(notation)) return notation.decimal;
  return character === toAscii(notation.group, notation) ? notation.group : character;
}

/** Writes a body with its affixes. Digits are grouped unless the body holds marks of its own besides the decimal. */
export function layOut(
  notation: Notation,
  negative: boolean,
  body: string,
  isEntered?: (index: number) => boolean,
): Shaped {
  if (!body && !negative) return { text: '', added: NOTHING_ADDED };
  const { grouping, sign } = notation;
  const affixes = negative ? notation.negative : notation.positive;
  const simple = (markOf(notation) === '.' ? /^(\d*)(\.\d*)?$/ : /^(\d*)(,\d*)?$/).exec(body);
  const length = simple && simple[1]!.length >= grouping[2] ? simple[1]!.length : 0;

  let text = '';
  const added: number[] = [];
  function add(piece: string, entered?: string): void {
    const at = entered ? piece.indexOf(entered) : -1;
    for (let index = 0; index < piece.length; index++) if (index !== at) added.push(text.length + index);
    text += piece;
  }
  add(affixes[0], negative && sign.leads ? sign.character : '');
  for (let index = 0; index < body.length; index++) {
    const left = length - index - grouping[0];
    if (index > 0 && left >= 0 && left % grouping[1] === 0) add(notation.group);
    if (body[index] === 'e') add(notation.exponent.slice(0, -1));
    const spelled = spell(body[index]!, notation);
    if (isEntered?.(index) === false) add(spelled);
    else text += spelled;
  }
  add(affixes[1], negative && !sign.leads ? sign.character : '');
  return { text, added };
}
