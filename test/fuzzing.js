import fc from 'fast-check';

// How much the seeded tests try. The quick mode tries a twentieth of what `npm test` does, and the long mode of
// `npm run fuzz` far more. FUZZ_SEED varies what is tried.

export const isQuick = import.meta.env.MODE === 'quick';
export const isLong = import.meta.env.MODE === 'long';
export const seed = Number(process.env.FUZZ_SEED ?? 1);

const scaled = (count) => (isQuick ? Math.ceil(count / 20) : count);

/** The settings of a property that `npm test` runs `runs` times, and the long mode `times` as often. */
export const fuzzing = (runs, times = 10) => ({
  seed,
  includeErrorInReport: true,
  numRuns: isLong ? runs * times : scaled(runs),
});

/** The part of a sweep to try, in its order: `count` items in `npm test`, and all of them in the long mode. */
export function sampled(items, count = items.length) {
  const length = isLong ? items.length : Math.min(scaled(count), items.length);
  const parts = fc.subarray(items, { minLength: length, maxLength: length });
  return fc.sample(fc.noBias(parts), { seed, numRuns: 1 })[0];
}
