import { enteredText, offsetAfter, type Shaped } from '../../text/draft.js';
import { NUMBERS } from '../../messages/english/numbers.js';
import { phrase } from '../../messages/phrase.js';
import { advice, checkChoice, wrongOption } from '../../messages/mistakes.js';
import {
  compareDecimals,
  decimal,
  magnitude,
  plain,
  shift,
  stepDecimal,
  toDecimal,
  type Decimal,
} from '../../values/decimal.js';
import {
  readable,
  unreadable,
  withLive,
  type Format,
  type FormatOptions,
  type Problem,
  type Reading,
} from '../format.js';
import { normalise } from '../../text/normalise.js';
import { toEntry } from './entry.js';
import { isOwnGroup, markOf, toAscii, type Notation } from './notation.js';
import { endsMidLabel, lacksGroupMark, readBody, readText, type Written } from './read.js';
import type { Register } from './register.js';
import { shapeNumber } from './shape.js';

export interface NumberKinds {
  number: number;
  /** Exact, as in `'-1234.5'`, with no exponent and no trailing zeros. */
  string: string;
  bigint: bigint;
}
export type NumberKind = keyof NumberKinds;
export type Numeric = NumberKinds[NumberKind];

export interface NumberEntryOptions<Kind extends NumberKind = NumberKind> extends FormatOptions {
  /** A BCP 47 tag. The default is the runtime's. */
  readonly locale?: string | undefined;
  /**
   * The type of the value: `'number'`, the default, `'bigint'`, or `'string'`, as in `'-1234.5'` with no
   * trailing zeros.
   */
  readonly as?: Kind | undefined;
  /** `'register'` pushes digits in from the right, so that 1, 2, 3 gives 1.23. */
  readonly entry?: 'standard' | 'register' | undefined;
}

interface Counting {
  /** The code of register entry, which a caller that cannot ask for it leaves out of its bundle. */
  readonly till?: Register | undefined;
  /** The value counts a smaller unit than its text does, by this power of ten. */
  readonly minor?: number | undefined;
}

/** A double keeps any 15 digits. */
export const SAFE_DIGITS = 15;

/** A number format, with what the calculator needs of it. */
export interface NumberFormat extends Format<Numeric> {
  readonly engine: {
    readonly notation: Notation;
    readonly as: NumberKind;
    /** The power of ten between a value and the number in its text. */
    readonly scale: number;
    /** The value of a number as written, with no rounding. */
    toValue(written: Decimal): Reading<Numeric>;
  };
}

/** The offsets at which an entry replaces a zero: all but those among its decimals, where a caret is put on purpose. */
function replacingOffsets(zero: Shaped, { decimal }: Notation): number[] {
  const end = offsetAfter(zero, enteredText(zero).length);
  const mark = zero.text.indexOf(decimal, offsetAfter(zero, 0));
  return [...Array(zero.text.length + 1).keys()].filter((at) => mark < 0 || at <= mark || at >= end);
}

/** The format behind `number` and `numberPattern`. `print` may write a value faster than the notation does. */
export function numberFormat(
  learned: Notation,
  { as = 'number', entry, live, locale, minor, till }: NumberEntryOptions & Counting,
  origin: Required<Pick<Format<Numeric>, 'localize' | 'recipe'>>,
  print?: (value: Numeric) => string | undefined,
): Format<Numeric> {
  checkChoice('as', as, ['number', 'string', 'bigint']);
  checkChoice('entry', entry, ['standard', 'register']);
  const register = entry === 'register';
  const wholeByType = as === 'bigint' && learned.maxFraction === Infinity && !learned.scientific && !register;
  const notation = wholeByType ? { ...learned, maxFraction: 0 } : learned;
  const { maxFraction } = notation;
  const scale = notation.scale - (minor ?? 0);
  /** No entry gives half a cent, so such a value is a mistake: most likely an amount that was not multiplied. */
  const isCounted = minor !== undefined && maxFraction <= minor;
  if (register && maxFraction === Infinity)
    wrongOption('entry', advice('given with maximumFractionDigits'), entry);

  function draft(value: Numeric): Shaped {
    const exact = toDecimal(value);
    const shaped = register
      ? till!.draft(shift(exact, scale), notation)
      : notation.write(shift(exact, -(minor ?? 0)));
    return exact.digits ? shaped : { ...shaped, standIn: replacingOffsets(shaped, notation) };
  }
  function format(value: Numeric): string {
    const printed = register ? undefined : print?.(minor ? plain(shift(toDecimal(value), -minor)) : value);
    // The Arabic word for "two metres" is the same for minus two.
    return printed && /[\p{N}\p{sc=Han}]/u.test(printed) ? printed : draft(value).text;
  }
  const whole = (as === 'bigint' && !minor) || maxFraction === 0;
  const example = format(notation.scale ? 0.25 : (whole ? 1234 : 1234.5) * 10 ** (minor ?? 0));
  const notWhole = unreadable('precision', phrase(NUMBERS, 'number.whole', { example }));

  function convert(value: Decimal): Numeric {
    const text = plain(value);
    return as === 'number' ? Number(text) : as === 'bigint' ? BigInt(text) : text;
  }

  function toValue(value: Decimal): Reading<Numeric> {
    if (as === 'bigint' && value.exponent < 0) return notWhole;
    const converted = convert(value);
    const atRisk = as === 'number' && (value.digits.length > SAFE_DIGITS || Math.abs(magnitude(value)) > 300);
    if (atRisk && (!Number.isFinite(converted) || compareDecimals(toDecimal(converted), value)))
      return unreadable('precision', phrase(NUMBERS, 'number.inexact', { count: SAFE_DIGITS, example }));
    return readable(converted);
  }

  /** A draft that is being shaped is read without what the format added, and is not rounded behind anyone's back. */
  function readShaped(text: string, added: readonly number[]): Written | Problem | undefined {
    const { negative = false, left } = toEntry(enteredText({ text, added }), '', notation) ?? {};
    if (left === undefined || (register && !added.length)) return undefined;
    // A zero that a minus was typed on is still a zero.
    if (!left && text.includes(notation.digits[0]!)) return undefined;
    if (register) return left ? decimal(negative, left, -maxFraction) : unreadable('incomplete');
    // Typed after 1234, a group mark may carry on the groups that were on show.
    if (lacksGroupMark(left, notation)) return unreadable('ambiguous');
    const read = readBody(negative, left, notation);
    if ('ok' in read || !maxFraction || -read.exponent <= maxFraction) return read;
    return unreadable('precision', phrase(NUMBERS, 'number.decimals', { count: maxFraction, example }));
  }

  /** With no shaping, nothing records that the comma of 1,23 is what a Backspace left of the field's own 1,234. */
  function mayBeOwnMark(text: string): boolean {
    const mark = /^\D*[1-9]\d*([.,])(\d\d?|\d{4,})\D*$/.exec(normalise(text))?.[1];
    return (
      !!mark && isOwnGroup(mark, notation) && notation.grouping[2] < Infinity && notation.grouping[0] === 3
    );
  }

  function readWhole(text: string, isDraft: boolean): Written | Problem {
    // No bracket can be typed into a live field, so one that is open there is not on its way to being closed.
    const read = readText(text, notation, isDraft && live !== false ? 'syntax' : 'incomplete');
    if (!('ok' in read))
      return isDraft && live === false && mayBeOwnMark(text) ? { ...read, doubtful: true } : read;
    if (!isDraft && read.code === 'syntax' && endsMidLabel(text, notation))
      return { ...read, endsMidWord: true };
    if (read.code === 'tooLong' || /\p{N}/u.test(text)) return read;
    const folded = normalise(text);
    // Some languages write one or two of a unit as a word.
    const spelled = [0, 1, 2, -1, -2].find((value) => normalise(print?.(value) ?? '') === folded);
    return spelled === undefined ? read : shift(toDecimal(spelled), scale);
  }

  function parse(text: string, added?: readonly number[]): Reading<Numeric> {
    const read = (added && live !== false && readShaped(text, added)) || readWhole(text, !!added);
    if ('ok' in read) return read;
    if (!maxFraction && read.exponent < 0) return notWhole;
    const rounded = notation.round(read);
    const reading = engine.toValue(rounded);
    if (!reading.ok) return reading;
    if (read.doubtful && (notation.isGuess || text !== format(reading.value!)))
      return readable(reading.value, 'ambiguous');
    return rounded !== read && compareDecimals(rounded, read) ? readable(reading.value, 'rounded') : reading;
  }

  const engine = { notation, as, scale, toValue: (written: Decimal) => toValue(shift(written, -scale)) };
  return withLive<Numeric>(
    {
      example,
      locale,
      hint: () => format(0),
      format,
      ...origin,
      ...{ engine },
      parse,
      shape: (change, added) => (register ? till!.shape : shapeNumber)(change, added, notation),
      shorthand: register,
      singleLine: true,
      withDroppedKeys: (shaped, keys) =>
        register ? till!.withLeadingZeros(shaped, keys, notation) : undefined,
      disambiguate: (text) =>
        (register ? till!.disambiguate(text, notation) : undefined) ??
        ['', markOf(notation)].map((mark) => toAscii(text, notation).replace(/(?<=\d)[.,](?=\d+\D*$)/, mark)),
      draft,
      adopt(value) {
        if (isCounted && toDecimal(value).exponent < 0)
          throw new TypeError(
            `With "minorUnits" a value is a whole number${advice(', as 1999 is for 19.99') ?? ''}, got ${String(value)}.`,
          );
        if (as === 'number' && Number.isFinite(value)) return (value as number) + 0;
        const exact = toDecimal(value);
        if (as === 'string' && typeof value === 'string') return value;
        const reading = toValue(exact);
        if (!reading.ok) throw new TypeError(`${String(value)} cannot be held as a ${as}.`);
        return reading.value!;
      },
      compare: (a, b) =>
        as === 'string' ? compareDecimals(toDecimal(a), toDecimal(b)) : a < b ? -1 : a > b ? 1 : 0,
      step(value, count, { size, snap, min }) {
        const by = size === undefined ? shift(toDecimal(1), -scale) : toDecimal(size);
        return convert(stepDecimal(toDecimal(value ?? 0), by, count, snap ? toDecimal(min ?? 0) : undefined));
      },
      toPlain: (value) => plain(toDecimal(value)),
      fromPlain(text) {
        const isPlain = /^-?\d{1,999}(\.\d{1,999})?$/.test(text) && !(isCounted && text.includes('.'));
        return isPlain ? toValue(toDecimal(text)) : unreadable('syntax');
      },
      inputMode: whole || register ? 'numeric' : 'decimal',
      decimalMark: notation.decimal,
    },
    live,
  );
}
