import { fromDecibels } from "../../core/math/units.ts";
import { wavelengthM } from "../../core/radar/path-gain.ts";
import type { Scenario } from "../../core/scenario/parameters.ts";

/** A normal law of Doppler shift, with its deviation in cycles a pulse. */
export interface Bell {
  share: number;
  width: number;
}

/** An echo's Doppler spectrum. The bells' shares add up to 1, and the white jitter comes on top. */
export interface Spectrum {
  /** In cycles a pulse, from −½ to ½. */
  centre: number;
  bells: Bell[];
  jitter: number;
}

const MPS_PER_MPH = 0.44704;

/** The trapezoid rule in ln t for ∫ e^−t f(t) dt. What lies below its first node counts as still. */
const MIXTURE = { from: -12, step: 0.25, nodes: 64 };

/** The Doppler shift of 1 m/s, in cycles a pulse. */
export function cyclesPerMps({ carrierHz, pulseIntervalS }: Scenario): number {
  return (2 * pulseIntervalS) / wavelengthM(carrierHz);
}

export function targetSpectrum(scenario: Scenario): Spectrum {
  const cycles = scenario.targetSpeedMps * cyclesPerMps(scenario);
  const width = scenario.targetSpreadMps * cyclesPerMps(scenario);
  return { centre: cycles - Math.round(cycles), bells: [{ share: 1, width }], jitter: 0 };
}

/**
 * Billingsley's vegetation: a still part, and a moving part whose speeds fall off as exp(−|v| / b).
 * That is a mixture of normal laws of variance 2b²t, with t exponential. Widths are in m/s.
 */
function windBells({ windSpeedMps, carrierHz }: Scenario): Bell[] {
  const mph = windSpeedMps / MPS_PER_MPH;
  const scaleMps = 0.1048 * (Math.log10(mph) + 0.4147);
  if (scaleMps <= 0) return [{ share: 1, width: 0 }];
  const moving = 1 / (1 + 489.8 * mph ** -1.55 * (carrierHz / 1e9) ** -1.21);
  const bells = Array.from({ length: MIXTURE.nodes }, (_, node) => {
    const t = Math.exp(MIXTURE.from + node * MIXTURE.step);
    return { share: moving * MIXTURE.step * t * Math.exp(-t), width: scaleMps * Math.sqrt(2 * t) };
  });
  const still = 1 - bells.reduce((sum, { share }) => sum + share, 0);
  return [{ share: still, width: 0 }, ...bells];
}

export function clutterSpectrum(scenario: Scenario): Spectrum {
  const bells = windBells(scenario).map(({ share, width }) => ({
    share,
    width: Math.hypot(width, scenario.clutterSpreadMps) * cyclesPerMps(scenario),
  }));
  const jitter = scenario.pulses > 1 ? fromDecibels(-scenario.stabilityDb) : 0;
  return { centre: 0, bells, jitter };
}
