import { sum } from "d3-array";
import type { Point } from "../../core/fdtd/scene.ts";
import { SPEED_OF_LIGHT } from "../../core/math/units.ts";
import { clamp, evenlySpaced } from "../../core/math/spacing.ts";
import type { Steps } from "../../core/math/steps.ts";
import { scale } from "../../core/scattering/complex.ts";
import { fieldRatio, scatteredField, type PlacedCylinder } from "../../core/scattering/cylinder.ts";
import { wavenumber } from "../../core/scattering/modes.ts";
import { echoWidthAt, type SpectralTerm } from "../../core/studies/waves/range-profile.ts";

/** In bandwidths from the carrier. The weights there have fallen to 4e-6. */
const REACH = 1.41;

/** A sampled spectrum repeats in range. This many times the farthest range leaves room for ringing. */
const REPEAT = 6;
const FREQUENCIES = { least: 41, most: 2001 };

interface ExactRequest {
  cylinder: PlacedCylinder;
  carrierHz: number;
}

/** What `field` would read at each place with no grid error. */
export function exactRatios(request: ExactRequest & { places: readonly Point[] }): number[] {
  return request.places.map((place) => fieldRatio(request.cylinder, place, request.carrierHz));
}

/** What `echo` would read at each range with no grid error. */
export function* exactProfile(
  request: ExactRequest & { bandwidthHz: number; rangesM: readonly number[] },
): Steps<number[]> {
  const { cylinder, carrierHz, bandwidthHz, rangesM } = request;
  const halfSpanHz = REACH * bandwidthHz;
  const repeatM = REPEAT * Math.max(Math.hypot(cylinder.x, cylinder.y), ...rangesM);
  const wanted = Math.ceil((4 * halfSpanHz * repeatM) / SPEED_OF_LIGHT);
  const count = clamp(wanted, FREQUENCIES.least, FREQUENCIES.most);
  const offsetsHz = evenlySpaced({ min: -halfSpanHz, max: halfSpanHz, scale: "linear" }, count);
  const weights = offsetsHz.map((offsetHz) =>
    Math.exp(-2 * Math.PI * (offsetHz / bandwidthHz) ** 2),
  );
  const total = sum(weights);

  const terms: SpectralTerm[] = [];
  for (const [index, offsetHz] of offsetsHz.entries()) {
    const echo = scatteredField(cylinder, [0, 0], carrierHz + offsetHz);
    const weighted = scale(echo, weights[index]! / total);
    terms.push({ radiansPerM: wavenumber(carrierHz + offsetHz), weighted });
    yield;
  }
  return rangesM.map((rangeM) => (rangeM > 0 ? echoWidthAt(rangeM, terms, carrierHz) : 0));
}
