import { LN_PER_DB, toRadians } from "../../../core/math/units.ts";
import {
  fieldOfView,
  hasBeam,
  antennaPattern,
  type AntennaSettings,
} from "../../../core/radar/antenna.ts";
import { circlePath, HALF_HEIGHT, HALF_WIDTH } from "./frame.ts";

/** The pattern's radius spans this much two-way gain, which is enough to show sidelobes. */
export const PATTERN_SPAN_DB = 60;

/** The pattern's peak, in SVG units: a wide one must fit the picture's height. */
const PEAK = 0.96 * HALF_HEIGHT;

/** Two-way, at the edges of the one-way 3 dB beamwidth. */
const EDGE_DB = -6.0206;

/** A Gaussian beam is off the plot by this many beamwidths. */
const LOBE_REACH = 1.6;

const MIN_STEPS = 120;

/** Sidelobes add this many steps for each beamwidth in a radian, over a quarter turn. */
const STEPS_PER_BEAMWIDTH = 8;

export interface BeamShape {
  /** The two-way gain in decibels, as a polar plot around the radar. */
  pattern: string;
  /** The bearings within the beamwidth, out past the picture's edge. */
  wedge: string;
}

function wedgePath(halfAngle: number, radius: number): string {
  if (halfAngle >= Math.PI) return circlePath(radius);
  const [x, y] = [radius * Math.cos(halfAngle), radius * Math.sin(halfAngle)];
  const arc = `A${radius} ${radius} 0 0 1`;
  return `M0 0L${x} ${-y}${arc} ${radius} 0${arc} ${x} ${y}Z`;
}

/** SVG paths for the antenna's pattern, or null if it is isotropic. Scanning widens the wedge. */
export function beamShape(settings: AntennaSettings, scanSectorDeg = 0): BeamShape | null {
  if (!hasBeam(settings)) return null;
  const { halfAngle, beamwidth, lnGain, nulls } = antennaPattern(settings);
  const wedgeTo = (edge: number) => wedgePath(edge + toRadians(scanSectorDeg) / 2, 2 * HALF_WIDTH);
  if (!lnGain) {
    return { pattern: wedgePath(halfAngle, PEAK), wedge: wedgeTo(halfAngle) };
  }

  const view = fieldOfView(settings);
  const lobeEnd = Math.min(halfAngle, LOBE_REACH * view.beamwidth);
  const endsOffPlot = !view.nulls && (view.lnGain?.(lobeEnd) ?? 0) / LN_PER_DB <= -PATTERN_SPAN_DB;
  const reach = endsOffPlot ? lobeEnd : halfAngle;
  const lobeSteps = (STEPS_PER_BEAMWIDTH / beamwidth) * (reach / (Math.PI / 2));
  const steps = MIN_STEPS + (nulls ? Math.round(lobeSteps) : 0);
  const [above, below]: [string[], string[]] = [[], []];
  let edge = 0;
  let inMainLobe = true;
  for (let step = 0; step <= steps; step++) {
    const angle = reach * (step / steps);
    const gainDb = lnGain(angle) / LN_PER_DB;
    inMainLobe &&= gainDb >= EDGE_DB;
    if (inMainLobe) edge = angle;
    const radius = PEAK * Math.max(0, 1 + gainDb / PATTERN_SPAN_DB);
    const [x, y] = [(radius * Math.cos(angle)).toFixed(1), (radius * Math.sin(angle)).toFixed(1)];
    above.push(`${x} -${y}`);
    below.push(`${x} ${y}`);
  }
  if (!nulls) edge = beamwidth / 2;
  return {
    pattern: `M${[...above.reverse(), ...below].join("L")}Z`,
    wedge: wedgeTo(edge),
  };
}
