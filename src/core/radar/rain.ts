import type { Scenario } from "../scenario/parameters.ts";

type Bell = readonly [height: number, centre: number, width: number];

/** ITU-R P.838-3's fits for horizontal polarisation, against log₁₀ of the carrier in GHz. */
const LOG_K_BELLS: readonly Bell[] = [
  [-5.3398, -0.10008, 1.13098],
  [-0.35351, 1.2697, 0.454],
  [-0.23789, 0.86036, 0.15354],
  [-0.94158, 0.64552, 0.16817],
];
const EXPONENT_BELLS: readonly Bell[] = [
  [-0.14318, 1.82442, -0.55187],
  [0.29591, 0.77564, 0.19822],
  [0.32177, 0.63773, 0.13164],
  [-5.3761, -0.9623, 1.47828],
  [16.1721, -3.2998, 3.4399],
];

function sumOfBells(bells: readonly Bell[], x: number): number {
  let sum = 0;
  for (const [height, centre, width] of bells)
    sum += height * Math.exp(-(((x - centre) / width) ** 2));
  return sum;
}

/** Rain's one-way attenuation, k Rᵃ. The fits start at 1 GHz, which stands for any lower carrier. */
export function rainDbPerM(scenario: Pick<Scenario, "rainMmPerH" | "carrierHz">): number {
  if (scenario.rainMmPerH === 0) return 0;
  const x = Math.max(0, Math.log10(scenario.carrierHz / 1e9));
  const logK = sumOfBells(LOG_K_BELLS, x) - 0.18961 * x + 0.71147;
  const exponent = sumOfBells(EXPONENT_BELLS, x) + 0.67849 * x - 1.95537;
  return (10 ** logK * scenario.rainMmPerH ** exponent) / 1000;
}
