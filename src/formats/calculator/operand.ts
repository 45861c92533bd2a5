import { unreadable, type Problem } from '../format.js';
import type { Notation } from '../number/notation.js';
import { readText, tidy } from '../number/read.js';
import { multiplierAt, type Found, type Multiplier } from './multipliers.js';
import { add, timesTenTo, toRatio, type Ratio } from './ratio.js';

/** How one field writes the numbers of a sum. */
export interface Dialect {
  readonly notation: Notation;
  /** Typed digits are cents in the field, though not in a sum. */
  readonly register: boolean;
  /** A slash is the everyday decimal mark, as in Persian. */
  readonly slashIsMark: boolean;
  /** A small m is likelier to be a unit than a million. */
  readonly measures: boolean;
  multipliers(): readonly Multiplier[];
}

export interface Amount {
  readonly ratio: Ratio;
  /** One of its numbers can be read in more than one way. */
  readonly doubtful: boolean;
  /** It was written with `%`, so it is a share of what it is added to. */
  readonly share?: boolean;
  /** It was written with the sign of a percent field, so it is a fraction and no mere count. */
  readonly scaled?: boolean;
}

/** The digits of a number with their marks. A space counts only between digits. */
export const NUMERAL = /[.,]?\d(?:[\d.,']| (?=\d))*/;

/** Writes a number that has its multiplier in front, as `elfu 5` has, the usual way round. */
function multiplierLast(text: string, multipliers: readonly Multiplier[]): string {
  const { index, 0: numeral } = NUMERAL.exec(text)!;
  const head = text.slice(0, index).trimEnd();
  const word = multipliers.find(({ word, leads }) => leads && head.endsWith(word))?.word;
  return word ? head.slice(0, -word.length) + numeral + word + text.slice(index + numeral.length) : text;
}

interface Part {
  readonly ratio: Ratio;
  readonly power: number;
}

/**
 * Adds a number and its multiplier to the parts before it, which are largest first. Only where multipliers `stack`
 * does a larger one take in those before it, as the 万 of 2千5百万 does.
 */
function withPart(parts: readonly Part[], { ratio, power }: Part, stacks: boolean): Part[] | undefined {
  const larger = parts.filter((part) => part.power > power);
  const smaller = parts.slice(larger.length);
  if (smaller.some((part) => !stacks || part.power === power)) return undefined;
  const total = smaller.reduce((sum, part) => add(sum, part.ratio), ratio);
  return [...larger, { ratio: timesTenTo(total, power), power }];
}

/** Whether a multiplier may be a unit, as in `500m`, or the field's own label cut short, as `5 k` is of `5 kr`. */
function mayBeLabel({ word, rest }: Found, written: string, { notation, measures }: Dialect): boolean {
  if (measures && word === 'M' && written.trimStart()[0] === 'm') return true;
  const label = tidy(notation.positive[1]!, notation).toLowerCase();
  return !rest && (measures || written[0] === ' ') && label.startsWith(word.toLowerCase());
}

/** On a bank statement Cr is a credit. It follows an amount with its paise, or one too large to be crores. */
const mayBeCredit = ({ word }: Found, digits: string): boolean =>
  /^cr$/i.test(word) && /\.\d\d$|^[\d,]{3}/.test(digits);

/**
 * Whether digits after the last multiplier may have lost a multiplier of their own. 2k5, 3万5 and 1tr500 are short for
 * 2,500, 35,000 and 1,500,000 in some places, and not in others. 2k500 and 3万500 can be nothing else.
 */
function mayBeShort(digits: string, power: number): boolean {
  const { length } = digits.replace(/\D/g, '');
  return length !== power && (length < 3 || length > power || power > 5);
}

/** Reads a number with multipliers: 2.5k, 1 crore 20 lakh, 1億2千万. `undefined` if it has none. */
function readScaled(whole: string, dialect: Dialect): Amount | Problem | undefined {
  const { notation } = dialect;
  const multipliers = dialect.multipliers();
  // The dot of Rs.5k is the label's.
  const text = multiplierLast(whole.replace(/^(\p{L}+\.)(?=\d)/u, '$1 '), multipliers);
  const head = text.slice(0, NUMERAL.exec(text)!.index);
  let rest = text.slice(head.length);
  let parts: Part[] | undefined = [];
  let doubtful = false;

  while (parts) {
    const match = NUMERAL.exec(rest);
    const digits = match?.index === 0 ? match[0] : '';
    const after = rest.slice(digits.length).trimStart();
    // In Chinese, Japanese and Korean one multiplier may follow another. Elsewhere km is a unit.
    const stacks = /^[\p{sc=Han}\p{sc=Hangul}]/u.test(after);
    const found = digits || stacks ? multiplierAt(after, multipliers) : undefined;
    const last: Part | undefined = parts.at(-1);
    if (!found && !last)
      return after && multipliers.some(({ word }) => word.startsWith(after))
        ? unreadable('incomplete')
        : undefined;
    if (!found && !digits) break;

    const read = readText(digits || '0', notation);
    if ('ok' in read) return read;
    const power = found?.power ?? 0;
    if (!digits && power < last!.power) return unreadable('syntax');
    doubtful ||= found
      ? found.doubtful || mayBeCredit(found, digits) || mayBeLabel(found, rest.slice(digits.length), dialect)
      : mayBeShort(digits, last!.power);
    parts = withPart(parts, { ratio: toRatio(read), power }, stacks);
    rest = found?.rest ?? after;
  }
  if (!parts || /\d/.test(rest)) return unreadable('syntax');
  // In speech, 2억 3천 leaves out the 만 of its last part.
  const large = parts.findLast(({ power }) => power > 3);
  doubtful ||= !!large && large.power > 7 && large !== parts.at(-1) && !!parts.at(-1)!.power;
  // What is left at either end has to be a label that the field takes.
  const labelled = readText(`${head}1 ${rest}`, notation);
  return 'ok' in labelled ? labelled : { ratio: parts.map(({ ratio }) => ratio).reduce(add), doubtful };
}

/** Reads one number of a sum as its field would, without rounding it, or else as a number with multipliers. */
export function readOperand(text: string, dialect: Dialect): Amount | Problem {
  const read = readText(text, dialect.notation);
  if (!('ok' in read)) return { ratio: toRatio(read), doubtful: !!read.doubtful };
  return (/\d/.test(text) && readScaled(text, dialect)) || read;
}
