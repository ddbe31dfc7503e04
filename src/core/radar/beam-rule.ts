import type { Rule } from "../math/quadrature.ts";
import { memoiseOn } from "../math/memoise.ts";
import {
  antennaBreakPoints,
  antennaPattern,
  ANTENNA_KEYS,
  type AntennaSettings,
} from "./antenna.ts";
import { visitNodes, weightBins } from "./weight-rule.ts";

/** No accepted scenario in which the target clears the noise lifts so low a gain into view. */
export const LN_FAINTEST_GAIN = -280;

/** The share of a lobe, next to its null, that is left as one panel. */
const NULL_SHARE = 1e-6;

/** Enough for a curve against the beamwidth to find its rules again. */
const BEAMS_KEPT = 300;

function buildBeamRule(settings: AntennaSettings): Rule {
  const { halfAngle, lnGain } = antennaPattern(settings);
  if (!lnGain) return { points: [0], weights: [2 * halfAngle] };

  const rule: Rule = { points: [], weights: [] };
  const breaks = antennaBreakPoints(settings);
  breaks.slice(1).forEach((to, lobe) => {
    const from = breaks[lobe]!;
    const longest = (to - from) / 2;
    const panelling = {
      nepers: 3,
      faintest: LN_FAINTEST_GAIN,
      brightest: 0,
      shortest: NULL_SHARE * longest,
      longest,
    };
    visitNodes(lnGain, from, to, panelling, (theta, length) => {
      rule.points.push(lnGain(theta));
      rule.weights.push(2 * length);
    });
  });
  // A single lobe is short and in order already. Sidelobes pass through the same gains many times.
  if (breaks.length === 2) return rule;
  const bins = weightBins(LN_FAINTEST_GAIN, 0);
  rule.points.forEach((point, node) => {
    bins.add(point, rule.weights[node]!);
  });
  return bins.shortened();
}

/** ∫ f(ln G) dθ round the circle. The points are values of ln G, highest first; weights are angles. */
export const beamRule = memoiseOn(ANTENNA_KEYS, buildBeamRule, BEAMS_KEPT);
