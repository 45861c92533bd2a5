import { plain, stepDecimal, toDecimal } from './decimal.js';
import { boundPassed, compare, type Order } from './order.js';

/** Either end may be open. Both ends belong to the range. */
export interface Bounds<T> {
  /** The lowest value. */
  readonly min?: T | undefined;
  /** The highest value. */
  readonly max?: T | undefined;
}

export const describeBounds = <T>({ min, max }: Bounds<T>): string =>
  `${String(min ?? '-∞')} to ${String(max ?? '∞')}`;

export function isEmptyRange<T>(order: Order<T>, { min, max }: Bounds<T>): boolean {
  return min !== undefined && max !== undefined && compare(order, min, max) > 0;
}

/** What all the ranges allow. It may be empty. */
export function intersect<T>(order: Order<T>, ranges: Iterable<Bounds<T>>): Bounds<T> {
  let min: T | undefined;
  let max: T | undefined;
  for (const range of ranges) {
    if (range.min !== undefined && (min === undefined || compare(order, range.min, min) > 0)) min = range.min;
    if (range.max !== undefined && (max === undefined || compare(order, range.max, max) < 0)) max = range.max;
  }
  return { min, max };
}

export const isFraction = (value: unknown): boolean => typeof value === 'number' && !Number.isInteger(value);

/** The range of the whole numbers inside a range. */
export function wholeBounds<T>({ min, max }: Bounds<T>): Bounds<T> {
  // Adding zero turns -0 into 0.
  const round = (bound: T | undefined, inward: (value: number) => number) =>
    typeof bound === 'number' ? ((inward(bound) + 0) as T) : bound;
  return { min: round(min, Math.ceil), max: round(max, Math.floor) };
}

export function clamp<T>(order: Order<T>, value: T, bounds: Bounds<T>): T {
  const passed = boundPassed(order, value, bounds);
  return passed ? bounds[passed]! : value;
}

/**
 * Brings a value round into a range. Whole numbers count both ends, so in 0 to 23 the hour 24 is 0. Fractions go
 * round by the range's width. A value with no arithmetic goes to the other end.
 */
export function wrap<T>(order: Order<T>, value: T, bounds: Bounds<T>): T {
  const passed = boundPassed(order, value, bounds);
  const { min, max } = bounds;
  if (!passed || min === undefined || max === undefined) return clamp(order, value, bounds);
  const all = [value, min, max];
  if (order.compare || !all.every((item) => typeof item === 'bigint' || Number.isFinite(item)))
    return passed === 'max' ? min : max;

  const [exact, low, high] = [toDecimal(value), toDecimal(min), toDecimal(max)];
  let width = stepDecimal(high, low, -1);
  if ([exact, low, high].every(({ exponent }) => exponent >= 0)) width = stepDecimal(width, toDecimal(1), 1);
  if (!width.digits) return min;
  const lapStart = stepDecimal(exact, width, 0, low);
  const text = plain(stepDecimal(low, stepDecimal(exact, lapStart, -1), 1));
  return (typeof value === 'bigint' ? BigInt(text) : Number(text)) as T;
}
