import { enteredText } from '../../text/draft.js';
import { checkChoice, wrongOption } from '../../messages/mistakes.js';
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
import { isOwnGroup, type Notation } from './notation.js';
import { readBody, readText } from './read.js';
import { registerDraft, shapeRegister } from './register.js';
import { shapeNumber, toEntry } from './shape.js';

export interface NumberKinds {
  number: number;
  /** Exact, as in `'-1234.5'`, with no exponent and no trailing zeros. */
  string: string;
  bigint: bigint;
}
export type NumberKind = keyof NumberKinds;
export type Numeric = NumberKinds[NumberKind];

export interface NumberEntryOptions<Kind extends NumberKind = NumberKind> extends FormatOptions {
  readonly locale?: string | undefined;
  /** The type of the value. The default is `'number'`. */
  readonly as?: Kind | undefined;
  /** `'register'` pushes digits in from the right, so that 1, 2, 3 gives 1.23. */
  readonly entry?: 'standard' | 'register' | undefined;
}

/** A double keeps any 15 digits. */
const SAFE_DIGITS = 15;

/** The format behind `number` and `numberPattern`. `print` may write a value faster than the notation does. */
export function numberFormat(
  notation: Notation,
  { as = 'number', entry, live }: NumberEntryOptions,
  origin: Required<Pick<Format<Numeric>, 'localize' | 'recipe'>>,
  print?: (value: Numeric) => string | undefined,
): Format<Numeric> {
  checkChoice('as', as, ['number', 'string', 'bigint']);
  checkChoice('entry', entry, ['standard', 'register']);
  const register = entry === 'register';
  const { scale, maxFraction } = notation;
  if (register && maxFraction === Infinity) wrongOption('entry', 'given with maximumFractionDigits', entry);

  const draft = (value: Numeric) =>
    register ? registerDraft(shift(toDecimal(value), scale), notation) : notation.write(toDecimal(value));
  function format(value: Numeric): string {
    const printed = register ? undefined : print?.(value);
    // The Arabic word for "two metres" is the same for minus two.
    return printed && /[\p{N}\p{sc=Han}]/u.test(printed) ? printed : draft(value).text;
  }
  const whole = as === 'bigint' || maxFraction === 0;
  const example = format(scale ? 0.25 : whole ? 1234 : 1234.5);
  const notWhole = unreadable('precision', `Enter a whole number, such as ${example}.`);

  function convert(value: Decimal): Numeric {
    const text = plain(value);
    return as === 'number' ? Number(text) : as === 'bigint' ? BigInt(text) : text;
  }

  function toValue(value: Decimal): Reading<Numeric> {
    if (as === 'bigint' && value.exponent < 0) return notWhole;
    const converted = convert(value);
    const atRisk = as === 'number' && (value.digits.length > SAFE_DIGITS || Math.abs(magnitude(value)) > 300);
    if (atRisk && (!Number.isFinite(converted) || compareDecimals(toDecimal(converted), value)))
      return unreadable(
        'precision',
        `This cannot be stored exactly. Use at most ${SAFE_DIGITS} digits, as in ${example}.`,
      );
    return readable(converted);
  }

  /** A draft that is being shaped is read without what the format added, and is not rounded behind anyone's back. */
  function readShaped(text: string, added: readonly number[]): Decimal | Problem | undefined {
    const body = enteredText({ text, added });
    if (/^\d{1,99}$/.test(body)) return decimal(false, body, 0);
    const entered = toEntry(body, '', notation);
    if (!entered) return undefined;
    // A group mark and three digits typed after 1234 may be a fraction, or may carry on the groups on show.
    const held = /^[1-9]\d{3,}([.,])\d{3}$/.exec(entered.left)?.[1];
    if (held && isOwnGroup(held, notation)) return unreadable('ambiguous');
    const read = readBody(entered.negative, entered.left, notation);
    if ('ok' in read || !maxFraction || -read.exponent <= maxFraction) return read;
    return unreadable('precision', `Use at most ${maxFraction} decimal places, as in ${example}.`);
  }

  function readWhole(text: string): Decimal | Problem {
    const read = readText(text, notation);
    if (!('ok' in read) || /\d/.test(normalise(text))) return read;
    // Some languages write one or two of a unit as a word.
    const spelled = [0, 1, 2, -1, -2].find((value) => normalise(print?.(value) ?? '') === normalise(text));
    return spelled === undefined ? read : shift(toDecimal(spelled), scale);
  }

  return withLive<Numeric>(
    {
      example,
      format,
      ...origin,
      parse(text, added) {
        const read = (added && live !== false && !register && readShaped(text, added)) || readWhole(text);
        if ('ok' in read) return read;
        return !maxFraction && read.exponent < 0 ? notWhole : toValue(shift(notation.round(read), -scale));
      },
      shape: (change, added) => (register ? shapeRegister : shapeNumber)(change, added, notation),
      shorthand: register,
      draft,
      adopt(value) {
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
      fromPlain: (text) =>
        /^-?\d{1,999}(\.\d{1,999})?$/.test(text) ? toValue(toDecimal(text)) : unreadable('syntax'),
      inputMode: whole || register ? 'numeric' : 'decimal',
      decimalMark: notation.decimal,
    },
    live,
  );
}
