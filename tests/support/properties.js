/**
 * Settings for a property test. Runs are seeded, so CI always tries the same cases. For a deeper search, `CASES=20`
 * multiplies their number and `SEED=123` draws other ones.
 */
export const seeded = (cases) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Math.ceil(cases * Number(process.env.CASES ?? 1)),
});
