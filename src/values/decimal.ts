/** An exact number: `digits` × 10^`exponent`. The digits have no zero at either end, so zero has none. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
}

/** How far from the decimal mark a digit may lie. It keeps `1e999999999` from being written out. */
export const MAX_DIGITS = 1000;

export function decimal(negative: boolean, digits: string, exponent: number): Decimal {
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  while (end > start && digits[end - 1] === '0') end--;
  if (start === end) return { negative: false, digits: '', exponent: 0 };
  return { negative, digits: digits.slice(start, end), exponent: exponent + digits.length - end };
}

/** How many digits lie before the decimal mark. It is negative for the zeros that follow the mark. */
export const magnitude = ({ digits, exponent }: Decimal): number => digits.length + exponent;

export const isWritable = (value: Decimal): boolean =>
  magnitude(value) <= MAX_DIGITS && value.exponent >= -MAX_DIGITS;

/** Reads a number, a bigint or a string in JavaScript's notation. A double counts as its shortest spelling. */
export function toDecimal(value: unknown): Decimal {
  const kind = typeof value;
  const match =
    (kind === 'number' || kind === 'string' || kind === 'bigint') &&
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(String(value));
  if (match) {
    const [, sign, integer, fraction = '', exponent = 0] = match;
    const read = decimal(sign === '-', integer + fraction, Number(exponent) - fraction.length);
    if (isWritable(read)) return read;
  }
  throw new TypeError(
    `Expected a finite number of at most ${MAX_DIGITS} digits, got ${String(value).slice(0, 40)}.`,
  );
}

export const shift = (value: Decimal, places: number): Decimal =>
  places && value.digits ? { ...value, exponent: value.exponent + places } : value;

/** The digits either side of the decimal mark. Both are empty for zero. */
export function splitDigits(value: Decimal): [integer: string, fraction: string] {
  const { digits, exponent } = value;
  if (exponent >= 0) return [digits + '0'.repeat(exponent), ''];
  return [digits.slice(0, exponent), digits.slice(exponent).padStart(-exponent, '0')];
}

/** As in `-1234.5`, never with an exponent. */
export function plain(value: Decimal): string {
  const [integer, fraction] = splitDigits(value);
  return (value.negative ? '-' : '') + (integer || '0') + (fraction && `.${fraction}`);
}

const scaled = ({ negative, digits, exponent }: Decimal, unit: number): bigint =>
  BigInt((negative ? '-' : '') + digits + '0'.repeat(exponent - unit));

const unscaled = (count: bigint, unit: number): Decimal =>
  decimal(count < 0, String(count).replace('-', ''), unit);

export function compareDecimals(a: Decimal, b: Decimal): number {
  const unit = Math.min(a.exponent, b.exponent);
  return Math.sign(Number(scaled(a, unit) - scaled(b, unit)));
}

/** Rounds to a number of fraction digits. A tie goes to the even digit. */
export function roundHalfEven(value: Decimal, places: number): Decimal {
  if (-value.exponent <= places) return value;
  const cut = magnitude(value) + places;
  const kept = BigInt(value.digits.slice(0, Math.max(cut, 0)));
  const rest = cut < 0 ? '' : value.digits.slice(cut);
  const up = rest > '5' || (rest === '5' && kept % 2n === 1n);
  return decimal(value.negative, String(up ? kept + 1n : kept), -places);
}

/** Moves by `count` times `size`. Given a `grid` origin, the first step goes only as far as the next grid line. */
export function stepDecimal(value: Decimal, size: Decimal, count: number, grid?: Decimal): Decimal {
  const unit = Math.min(value.exponent, size.exponent, grid?.exponent ?? 0);
  const from = scaled(value, unit);
  const by = scaled(size, unit);
  const past = grid ? (((from - scaled(grid, unit)) % by) + by) % by : 0n;
  return unscaled(from - past + by * BigInt(past && count < 0 ? count + 1 : count), unit);
}
