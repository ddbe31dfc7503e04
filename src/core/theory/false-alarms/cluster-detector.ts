import type { Steps } from "../../math/steps.ts";
import type { Detector } from "./detector.ts";
import { echoTransform } from "./echo-transform.ts";
import { mixtureDetector } from "./total-power.ts";
import { exponentDetector } from "./transform-detector.ts";

/** A Poisson number of clusters, `count` on average, whose members have these positive powers. */
export interface ClusterKind {
  count: number;
  powers: number[];
}

/** Powers are rounded to this many steps a neper, so that many members share one transform. */
const LEVELS_PER_NEPER = 32;

/** Once a cluster's transform is this small, its other members can only shrink it further. */
const SATURATED = 1e-15;

/** ln v ↦ −ln Φ. A cluster's echoes are independent, so their transforms multiply. */
function clusterExponent(kinds: readonly ClusterKind[], shape: number): (lnV: number) => number {
  const oneEcho = echoTransform(shape);
  const lnAnchor = Math.log(kinds[0]!.powers[0]!);
  const slots = new Map<number, number>();
  function slotOf(power: number): number {
    const level = Math.round(LEVELS_PER_NEPER * (Math.log(power) - lnAnchor));
    if (!slots.has(level)) slots.set(level, slots.size);
    return slots.get(level)!;
  }
  const slotsOfKinds = kinds.map(({ powers }) => Int32Array.from(powers, slotOf));
  const lnPowers = Float64Array.from(slots.keys(), (level) => lnAnchor + level / LEVELS_PER_NEPER);

  return (lnV) => {
    const echoes = lnPowers.map((lnPower) => oneEcho(lnV + lnPower));
    let sum = 0;
    for (let kind = 0; kind < kinds.length; kind++) {
      const members = slotsOfKinds[kind]!;
      // 1 − Π (1 − echo), with no difference to lose a small value's digits.
      let together = 0;
      for (const slot of members) {
        together += (1 - together) * echoes[slot]!;
        if (Math.abs(1 - together) < SATURATED) break;
      }
      sum += kinds[kind]!.count * together;
    }
    return sum;
  };
}

/** The detector in a Poisson process of whole clusters, which are given brightest first. */
export function* clusterDetector(kinds: readonly ClusterKind[], shape: number): Steps<Detector> {
  // With α = 1 a cluster's summed echo is Gaussian, like that of one scatterer with all its power.
  const totals = kinds.map(({ count, powers }) => ({
    count,
    power: powers.reduce((sum, power) => sum + power, 0),
  }));
  if (shape === 1 || kinds.length === 0) return yield* mixtureDetector(totals);
  const brightest = kinds.flatMap(({ powers }) => powers).reduce((a, b) => Math.max(a, b));
  return exponentDetector(clusterExponent(kinds, shape), shape, Math.log(brightest));
}
