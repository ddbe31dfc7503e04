import gamma from "@stdlib/math-base-special-gamma";
import { shuffler } from "d3-array";
import { memoise } from "../math/memoise.ts";
import { weibullExceededBy } from "../math/random/distributions.ts";
import { createRandom } from "../math/random/generator.ts";
import { FIXED_SEED } from "../scenario/check-value.ts";
import type { Scenario } from "../scenario/parameters.ts";
import { CHANCE_OF_REACHING } from "./site-cell.ts";

const TRIALS = 512;

/** The strongest echoes are drawn one by one, and the rest as a crowd. */
const MAX_DRAWN = 24;

/** An echo of this share of what would hide the target joins the crowd in any case. */
const FAINT_SHARE = 0.003;

/** Draws that serve every cell: a Latin hypercube, whose strata cover each law evenly. */
const drawsFor = memoise((shape: number) => {
  const shuffle = shuffler(createRandom(FIXED_SEED));
  const column = (quantile: (share: number) => number) =>
    new Float64Array(
      shuffle(Array.from({ length: TRIALS }, (_, at) => quantile((at + 0.5) / TRIALS))),
    );
  const meanOverScale = gamma(1 + 1 / shape);
  const echoes = Array.from({ length: MAX_DRAWN }, () => {
    const power = column((share) => weibullExceededBy(share, shape) / meanOverScale);
    const phase = column((share) => 2 * Math.PI * share);
    return {
      power,
      size: power.map(Math.sqrt),
      cosine: phase.map(Math.cos),
      sine: phase.map(Math.sin),
    };
  });
  return {
    echoes,
    crowdSize: column((share) => Math.sqrt(-Math.log(share))),
    // Tukey's approximation to the normal quantile.
    crowdNormal: column((share) => 4.91 * (share ** 0.14 - (1 - share) ** 0.14)),
    variance: gamma(1 + 2 / shape) / meanOverScale ** 2 - 1,
  };
}, 4);

const ONES = new Float64Array(TRIALS).fill(1);
const real = new Float64Array(TRIALS);
const imaginary = new Float64Array(TRIALS);

interface Echoes {
  count: number;
  /** Mean powers, over the noise. */
  powers: Float64Array;
  areSteady: Uint8Array;
}

/** A rough P_DC among known echoes, in microseconds. Neighbouring places share their draws, so a map is smooth. */
export function sampleCell(cell: Echoes, noiseTerm: number, scenario: Scenario): number {
  const { count, powers, areSteady } = cell;
  const draws = drawsFor(scenario.weibullShape);
  const least = FAINT_SHARE / noiseTerm;
  const bright: number[] = [];
  for (let echo = 0; echo < count; echo++) if (powers[echo]! > least) bright.push(echo);
  const drawn = bright.sort((a, b) => powers[b]! - powers[a]!).slice(0, MAX_DRAWN);

  let [crowd, crowdSquares] = [0, 0];
  for (let echo = 0; echo < count; echo++) {
    if (powers[echo]! > least && drawn.includes(echo)) continue;
    crowd += powers[echo]!;
    if (!areSteady[echo]) crowdSquares += powers[echo]! ** 2;
  }

  if (scenario.clutterSum === "coherent") {
    const crowdSize = Math.sqrt(crowd);
    for (let trial = 0; trial < TRIALS; trial++) real[trial] = crowdSize * draws.crowdSize[trial]!;
    imaginary.fill(0);
    drawn.forEach((echo, slot) => {
      const { size, cosine, sine } = draws.echoes[slot]!;
      const sizes = areSteady[echo] ? ONES : size;
      const scale = Math.sqrt(powers[echo]!);
      for (let trial = 0; trial < TRIALS; trial++) {
        real[trial]! += scale * sizes[trial]! * cosine[trial]!;
        imaginary[trial]! += scale * sizes[trial]! * sine[trial]!;
      }
    });
    for (let trial = 0; trial < TRIALS; trial++)
      real[trial] = real[trial]! * real[trial]! + imaginary[trial]! * imaginary[trial]!;
  } else {
    // The crowd's sum is a lognormal of its mean and variance.
    const spread = Math.sqrt(Math.log1p((draws.variance * crowdSquares) / crowd ** 2 || 0));
    if (crowd * noiseTerm < FAINT_SHARE) real.fill(crowd);
    else
      for (let trial = 0; trial < TRIALS; trial++)
        real[trial] = crowd * Math.exp(spread * (draws.crowdNormal[trial]! - spread / 2));
    drawn.forEach((echo, slot) => {
      const shares = areSteady[echo] ? ONES : draws.echoes[slot]!.power;
      const power = powers[echo]!;
      for (let trial = 0; trial < TRIALS; trial++) real[trial]! += power * shares[trial]!;
    });
  }

  const chanceOfReaching = CHANCE_OF_REACHING[scenario.targetModel];
  let seen = 0;
  for (let trial = 0; trial < TRIALS; trial++)
    seen += chanceOfReaching(noiseTerm * (1 + real[trial]!));
  return seen / TRIALS;
}
