/** An exact fraction. The denominator is above zero. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export function reduce([numerator, denominator]: Ratio): Ratio {
  let [a, b] = [numerator < 0n ? -numerator : numerator, denominator];
  while (b) [a, b] = [b, a % b];
  return [numerator / a, denominator / a];
}

export const toNumber = ([numerator, denominator]: Ratio): number => Number(numerator) / Number(denominator);

/** The simplest of a double's continued-fraction convergents that rounds to it: one third for `1 / 3`. */
export function toRatio(value: number): Ratio {
  let scaled = Math.abs(value);
  let bottom = 1n;
  for (; !Number.isInteger(scaled); scaled *= 2) bottom *= 2n;
  let top = BigInt(scaled);
  let [older, newer]: [Ratio, Ratio] = [
    [0n, 1n],
    [1n, 0n],
  ];
  while (bottom && toNumber(newer) !== Math.abs(value)) {
    const term = top / bottom;
    [older, newer] = [newer, [term * newer[0] + older[0], term * newer[1] + older[1]]];
    [top, bottom] = [bottom, top % bottom];
  }
  return [value < 0 ? -newer[0] : newer[0], newer[1]];
}

/** Moves by `count` times `size`. Given a `grid` origin, the first step goes only as far as the next grid line. */
export function stepRatio(value: Ratio, size: Ratio, count: number, grid?: Ratio): Ratio {
  const unit = value[1] * size[1] * (grid?.[1] ?? 1n);
  const scale = ([numerator, denominator]: Ratio) => (numerator * unit) / denominator;
  const [from, by] = [scale(value), scale(size)];
  const past = grid ? (((from - scale(grid)) % by) + by) % by : 0n;
  return reduce([from - past + by * BigInt(past && count < 0 ? count + 1 : count), unit]);
}
