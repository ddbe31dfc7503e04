import { COURANT } from "../../fdtd/grid.ts";
import { besselOrders } from "../../math/bessel.ts";
import { multiply, reciprocal, scale, type Complex } from "../../scattering/complex.ts";
import { wavenumber } from "../../scattering/modes.ts";
import { bandOf, frequenciesOf, transformAt, type Band, type PulsedScene } from "./band.ts";

/** The weights have fallen to 4e-6 this many standard deviations out, in frequency or in time. */
const DEVIATIONS = 5;

/** From here up, the asymptotic form of H₀ is right to 2e-5. */
const FAR_ARGUMENT = 8;

/** 1 / H₀(x)², which takes out the way to a range and back. */
function undoRoundTrip(x: number): Complex {
  if (x < FAR_ARGUMENT) {
    const { j, y } = besselOrders(x, 0);
    const hankel = { re: j[0]!, im: y[0]! };
    return reciprocal(multiply(hankel, hankel));
  }
  const small = 1 / (x * x);
  const size = (Math.PI * x) / 2 / (1 - small / 8 + (27 / 128) * small * small);
  const phase = 2 * x - Math.PI / 2 - (1 / 4 - (25 / 192) * small) / x;
  return { re: size * Math.cos(phase), im: -size * Math.sin(phase) };
}

/** One frequency of an echo: its wavenumber, and w(f) S(f). */
export interface SpectralTerm {
  radiansPerM: number;
  weighted: Complex;
}

export function echoWidthAt(
  rangeM: number,
  terms: readonly SpectralTerm[],
  carrierHz: number,
): number {
  let re = 0;
  let im = 0;
  for (const { radiansPerM, weighted } of terms) {
    const term = multiply(weighted, undoRoundTrip(radiansPerM * rangeM));
    re += term.re;
    im += term.im;
  }
  return (4 / wavenumber(carrierHz)) * (re * re + im * im);
}

function roundTripSteps({ grid }: Band, rangeM: number): number {
  return (2 * rangeM) / (COURANT * grid.cellM);
}

/** How long a run must be for the profile to be final out to `rangeM`. */
export function stepsToHear(scene: PulsedScene, rangeM: number): number {
  const band = bandOf(scene);
  return Math.ceil(band.lag + roundTripSteps(band, rangeM));
}

/** The farthest range whose echo has come home in full after `steps`; 0 until any has. */
export function rangeHeardBy(scene: PulsedScene, steps: number): number {
  const band = bandOf(scene);
  return Math.max(0, (steps - band.lag) / roundTripSteps(band, 1));
}

/**
 * echoWidthM(r) = (4 / k_c) |Σ w(f) S(f) / H₀(kr)²|² at each range. `scattered[n]` is the field
 * at the source after n steps of the scene's pulse, less that in free space. It may be still
 * growing: beyond `rangeHeardBy` the profile holds only what has come home so far.
 */
export function rangeProfile(
  scene: PulsedScene,
  scattered: ArrayLike<number>,
  rangesM: readonly number[],
): number[] {
  const band = bandOf(scene);
  const { grid, pulse } = band;
  const skirt = DEVIATIONS * band.spread;
  const sent = Float64Array.from({ length: pulse.lastStep + 1 }, (_, step) => pulse.waveform(step));
  const frequencies = frequenciesOf(band, scattered.length + 2 * skirt, DEVIATIONS);
  const terms = frequencies.map(({ turn, weight }) => {
    const response = multiply(transformAt(scattered, turn), reciprocal(transformAt(sent, turn)));
    return { radiansPerM: turn / (COURANT * grid.cellM), weighted: scale(response, weight) };
  });

  return rangesM.map((rangeM) => {
    const firstHeard = pulse.centreStep + roundTripSteps(band, rangeM) - skirt;
    if (rangeM <= 0 || firstHeard > scattered.length) return 0;
    return echoWidthAt(rangeM, terms, scene.carrierHz);
  });
}
