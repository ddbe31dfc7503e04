import { lnUpperGamma } from "../../math/gamma.ts";
import { memoiseOn } from "../../math/memoise.ts";
import { clamp } from "../../math/spacing.ts";
import { runToEnd } from "../../math/steps.ts";
import { LN_PER_DB } from "../../math/units.ts";
import { cfarRankOf, type ThresholdRule } from "../../radar/threshold-rule.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { detectionChance, falseAlarmChance, type ThresholdLaw } from "./crossings.ts";
import type { Target } from "./detector.ts";
import { certainly, meanOver, type Law } from "./discrete-law.ts";
import { rankedLaw, sumLaw } from "./reference-laws.ts";
import { summedExceedance } from "./summed-looks.ts";

const WINDOW_KEYS = ["detector", "looks", "cfarCells", "cfarRank"] as const;
const DETECTOR_KEYS = [...WINDOW_KEYS, "falseAlarmRate"] as const;
const REQUIREMENT_KEYS = [...DETECTOR_KEYS, "targetModel", "requiredPd"] as const;

type Settings<Keys extends readonly (keyof Scenario)[]> = Pick<Scenario, Keys[number]>;
export type DetectorSettings = Settings<typeof DETECTOR_KEYS>;

const KEPT = 256;
const NOISE = certainly(1);

/** In the logarithm of a threshold or a power. */
const TOLERANCE = 1e-11;
const MAX_STEPS = 200;

/** The root of a rising function: strides that double, then the Illinois method. */
function rootNear(f: (x: number) => number, start: number, firstStride: number): number {
  let [a, atA] = [start, f(start)];
  let [b, atB] = [a, atA];
  const direction = atA < 0 ? 1 : -1;
  for (let stride = firstStride; atB * direction < 0 && stride < 256; stride *= 2) {
    [a, atA] = [b, atB];
    b += direction * stride;
    atB = f(b);
  }
  for (let step = 0; step < MAX_STEPS && Math.abs(b - a) > TOLERANCE; step++) {
    if (Math.abs(atB) <= TOLERANCE || atA * atB > 0) break;
    const x = b - (atB * (b - a)) / (atB - atA);
    const atX = f(x);
    if (atX * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [x, atX];
  }
  return b;
}

/** ln(−ln p), which is nearly a straight line in the logarithm of a threshold or a power. */
function straightened(chance: number): number {
  return Math.log(-Math.log(clamp(chance, Number.MIN_VALUE, 1 - Number.EPSILON)));
}

/** t₀: the sum of `looks` looks at unit noise passes it at this rate. */
export function noiseThreshold(looks: number, rate: number): number {
  const depth = -Math.log(rate);
  if (looks === 1) return depth;
  const gap = (lnLevel: number) => -lnUpperGamma(looks, Math.exp(lnLevel)) / depth - 1;
  return Math.exp(rootNear(gap, Math.log(looks + depth), 0.5 / Math.sqrt(looks)));
}

/** The law of what a CFAR multiplies by κ, in noise alone. */
const referenceInNoise = memoiseOn(
  WINDOW_KEYS,
  (settings: Settings<typeof WINDOW_KEYS>): ThresholdLaw => {
    const { detector, looks, cfarCells: cells } = settings;
    const spacing = Math.min(0.05, 0.6 / Math.sqrt(looks * cells));
    if (detector === "caCfar") return { ...sumLaw(looks * cells, spacing), spacing };
    const ranking = { looks, cells, rank: cfarRankOf(settings) };
    const step = Math.min(spacing, 0.1 / Math.sqrt(looks));
    return { ...runToEnd(rankedLaw(NOISE, ranking, step, 1)), spacing: step };
  },
  KEPT,
);

/** The law of `factor` times a power. */
export function scaled<Kind extends Law>(law: Kind, factor: number): Kind {
  return { ...law, powers: law.powers.map((power) => factor * power) };
}

/** A detector as its designer sets it, for `falseAlarmRate` in noise alone. */
export interface NoiseDetector {
  rule: ThresholdRule;
  /** P_D in noise alone. */
  pdOf: (target: Target) => number;
}

function buildNoiseDetector(settings: DetectorSettings): NoiseDetector {
  const { detector: kind, looks, falseAlarmRate, cfarCells: cells } = settings;
  const threshold = noiseThreshold(looks, falseAlarmRate);
  if (kind === "fixed" || kind === "clutterMap") {
    return {
      rule: kind === "fixed" ? { kind, threshold } : { kind, factor: threshold },
      pdOf: (target) => summedExceedance(looks, threshold, target),
    };
  }
  const reference = referenceInNoise(settings);
  const goal = straightened(falseAlarmRate);
  const gap = (lnFactor: number) =>
    straightened(falseAlarmChance(looks, certainly(Math.exp(-lnFactor)), reference)) - goal;
  const start = Math.log(threshold / meanOver(reference, (power) => power));
  const factor = Math.exp(rootNear(gap, start, 0.5 / Math.sqrt(looks)));
  const thresholds = scaled(reference, factor);
  return {
    rule:
      kind === "caCfar"
        ? { kind, factor, cells }
        : { kind, factor, cells, rank: cfarRankOf(settings) },
    pdOf: (target) => clamp(detectionChance(looks, target, 1, thresholds), falseAlarmRate, 1),
  };
}

export const noiseDetector = memoiseOn(DETECTOR_KEYS, buildNoiseDetector, KEPT);

const requiredSnr = memoiseOn(
  REQUIREMENT_KEYS,
  (settings: Settings<typeof REQUIREMENT_KEYS>) => {
    const { looks, falseAlarmRate, targetModel: model, requiredPd } = settings;
    const { pdOf } = noiseDetector(settings);
    const goal = straightened(requiredPd);
    const gap = (lnPower: number) => goal - straightened(pdOf({ model, power: Math.exp(lnPower) }));
    const start = Math.log(noiseThreshold(looks, falseAlarmRate) / looks - 0.9 * (1 - 1 / looks));
    return { decibels: rootNear(gap, start, 1) / LN_PER_DB };
  },
  KEPT,
);

/** The SNR of one look that gives `requiredPd` in noise alone, or null if false alarms alone do. */
export function requiredSnrDb(settings: Settings<typeof REQUIREMENT_KEYS>): number | null {
  return settings.requiredPd > settings.falseAlarmRate ? requiredSnr(settings).decibels : null;
}
