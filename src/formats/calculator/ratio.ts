import { decimal, MAX_DIGITS, type Decimal } from '../../values/decimal.js';

/** An exact fraction. The denominator is positive, and the two may have common factors. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

const power = (exponent: number): bigint => 10n ** BigInt(Math.max(exponent, 0));
const abs = (count: bigint): bigint => (count < 0n ? -count : count);

export const toRatio = ({ negative, digits, exponent }: Decimal): Ratio => [
  BigInt(digits) * power(exponent) * (negative ? -1n : 1n),
  power(-exponent),
];

export const negate = ([n, d]: Ratio): Ratio => [-n, d];
export const add = ([a, b]: Ratio, [c, d]: Ratio): Ratio => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const multiply = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];
export const invert = ([n, d]: Ratio): Ratio => (n < 0n ? [-d, -n] : [d, n]);
export const timesTenTo = ([n, d]: Ratio, exponent: number): Ratio => [
  n * power(exponent),
  d * power(-exponent),
];

/** Whether a fraction has grown past what is worth working on. A digit takes less than four bits. */
export const isUnwieldy = ([n, d]: Ratio): boolean => (abs(n) | d) >> BigInt(8 * MAX_DIGITS) > 0n;

/** More decimals than any format keeps of a fraction that never ends. */
const SPARE_PLACES = 110;

/**
 * Writes a fraction in decimals. One that never ends is cut far out and given a last 1, which makes it round as the
 * whole would in every rounding mode.
 */
export function expand([n, d]: Ratio): { written: Decimal; exact: boolean } {
  // A fraction that ends at all does so within as many places as its denominator has bits.
  const places = d.toString(2).length + SPARE_PLACES;
  const scaled = abs(n) * power(places);
  const exact = scaled % d === 0n;
  return { written: decimal(n < 0n, `${scaled / d}${exact ? 0 : 1}`, -places - 1), exact };
}
