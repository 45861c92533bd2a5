/** Anything that may know how to order values, such as a format. */
export interface Order<T> {
  compare?(a: T, b: T): number;
  /** Of values that are ranges, the start must not be under `min`, nor the end over `max`. */
  readonly rangeEnds?: { readonly format: Order<T>; of(value: T): readonly [T, T] } | undefined;
}

export function compare<T>(order: Order<T>, a: T, b: T): number {
  return order.compare ? order.compare(a, b) : a < b ? -1 : a > b ? 1 : 0;
}

export function same<T>(order: Order<T>, a: T | null | undefined, b: T | null | undefined): boolean {
  return a === b || (a != null && b != null && order.compare?.(a, b) === 0);
}

/** The bound that a value lies beyond, if any. */
export function boundPassed<T>(
  order: Order<T>,
  value: T,
  { min, max }: { readonly min?: T | undefined; readonly max?: T | undefined },
): 'min' | 'max' | undefined {
  const [start, end] = order.rangeEnds?.of(value) ?? [value, value];
  order = order.rangeEnds?.format ?? order;
  if (min !== undefined && compare(order, start, min) < 0) return 'min';
  return max !== undefined && compare(order, end, max) > 0 ? 'max' : undefined;
}
