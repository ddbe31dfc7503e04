import { greatest, mean, sum } from "d3-array";

/** The share of Poisson patterns that the test calls something else. */
export const FALSE_CALL_RATE = 0.05;

export interface EnvelopeTest {
  low: number[];
  high: number[];
  /** The side on which the observed curve strays farthest out of the envelope, if it leaves it. */
  leaves: "above" | "below" | null;
}

/**
 * A global envelope, from the largest studentised deviation of each simulated curve. A curve of
 * the simulated kind leaves it, at any radius at all, with the chance `FALSE_CALL_RATE`. An
 * envelope drawn radius by radius would be left several times as often.
 */
export function globalEnvelope(
  observed: readonly number[],
  simulated: readonly (readonly number[])[],
): EnvelopeTest {
  const runs = simulated.length;
  const columns = observed.map((_, radius) => {
    const centre = mean(simulated, (curve) => curve[radius])!;
    const squares = sum(simulated, (curve) => (curve[radius]! - centre) ** 2);
    return { centre, squares, deviation: Math.sqrt(squares / (runs - 1)) };
  });

  // Each run is judged against the others alone, as the observed curve is.
  function strayOf(value: number, radius: number): number {
    const { centre, squares } = columns[radius]!;
    const fromOthers = ((value - centre) * runs) / (runs - 1);
    const othersSquares = squares - fromOthers * (value - centre);
    return Math.abs(fromOthers) / Math.sqrt(othersSquares / (runs - 2));
  }
  const strays = simulated.map((curve) => Math.max(...curve.map(strayOf))).sort((a, b) => b - a);
  const limit = strays[Math.round(FALSE_CALL_RATE * (runs + 1)) - 1]!;

  const scores = columns.map(({ centre, deviation }, at) => (observed[at]! - centre) / deviation);
  const farthest = greatest(scores, (score) => Math.abs(score))!;
  const side = farthest > 0 ? "above" : "below";
  return {
    low: columns.map(({ centre, deviation }) => Math.max(0, centre - limit * deviation)),
    high: columns.map(({ centre, deviation }) => centre + limit * deviation),
    leaves: Math.abs(farthest) > limit ? side : null,
  };
}
