/** The normal deviate that leaves 2.5% in each tail. */
const Z_95 = 1.959963984540054;

/** Unlike d3's, it skips no NaN, and is always a number. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** Wilson's 95% interval for a proportion. It keeps a width when no trial, or every one, succeeds. */
export function wilsonInterval(successes: number, trials: number): { low: number; high: number } {
  const failures = trials - successes;
  const padded = trials + Z_95 ** 2;
  const centre = (successes + Z_95 ** 2 / 2) / padded;
  const halfWidth = (Z_95 * Math.sqrt((successes * failures) / trials + Z_95 ** 2 / 4)) / padded;
  return {
    low: successes === 0 ? 0 : centre - halfWidth,
    high: failures === 0 ? 1 : centre + halfWidth,
  };
}
