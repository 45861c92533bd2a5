type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exactly<string>()(value)` gives the value, and compiles only if its type is that one: no wider and no narrower. */
export const exactly =
  <Expected>() =>
  <Actual>(value: Actual & (Same<Actual, Expected> extends true ? unknown : never)): Actual =>
    value;
