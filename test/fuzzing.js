/** The settings of a seeded fuzz run. `npm run fuzz` makes it a hundred times as long, and FUZZ_SEED varies it. */
export const fuzzing = (runs) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: import.meta.env.MODE === 'long' ? runs * 100 : runs,
});
