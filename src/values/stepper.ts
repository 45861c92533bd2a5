/** Any rule for the values either side of one. `null` or `undefined` means that there is none. */
export interface Stepper<T> {
  /** The value after this one. */
  next(value: T | null): T | null | undefined;
  /** The value before this one. */
  previous(value: T | null): T | null | undefined;
}
