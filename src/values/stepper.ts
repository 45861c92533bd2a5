/** Any rule for the values either side of one. `null` or `undefined` means that there is none. */
export interface Stepper<T> {
  next(value: T | null): T | null | undefined;
  previous(value: T | null): T | null | undefined;
}
