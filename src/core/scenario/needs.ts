import { antennasShapedBy, type BeamKey } from "./antennas.ts";
import type { Scenario, ScenarioKey } from "./parameters.ts";

/** What another key must be, for a key to change any result. */
export interface Need {
  /** The key that switches it on. */
  key: ScenarioKey;
  isMet: (scenario: Scenario) => boolean;
  /** That key's values, as a file has them, to follow "is". */
  values: string;
  /** What is needed, in the page's words, to follow "needs". */
  wanted: string;
  /** What stands in the way, to follow "has no effect". */
  unmet: string;
}

function beamShapedBy(key: BeamKey, wanted: string): Need {
  const antennas = antennasShapedBy(key);
  return {
    key: "antenna",
    isMet: ({ antenna }) => antennas.includes(antenna),
    values: antennas.join(" or "),
    wanted,
    unmet: "with this antenna pattern",
  };
}

function detectorAmong(detectors: Scenario["detector"][], wanted: string): Need {
  return {
    key: "detector",
    isMet: ({ detector }) => detectors.includes(detector),
    values: detectors.join(" or "),
    wanted,
    unmet: "with this detector",
  };
}

const DOPPLER_FILTER: Need = {
  key: "pulses",
  isMet: ({ pulses }) => pulses > 1,
  values: "above 1",
  wanted: "more than one pulse",
  unmet: "with one pulse",
};

/** The keys that only a site's plan uses. Elsewhere the antenna already points at the target. */
export const PLAN_KEYS: readonly ScenarioKey[] = ["scanSectorDeg"];

/** The keys that a scenario can leave unused. */
export const NEEDS: Partial<Record<ScenarioKey, Need>> = {
  beamwidthDeg: beamShapedBy("beamwidthDeg", "a sector or Gaussian antenna pattern"),
  arrayElements: beamShapedBy("arrayElements", "an array as the antenna pattern"),
  tiltDeg: {
    key: "elevationBeamwidthDeg",
    isMet: ({ elevationBeamwidthDeg }) => elevationBeamwidthDeg !== null,
    values: "set",
    wanted: "an elevation beamwidth",
    unmet: "without an elevation beamwidth",
  },
  scanSectorDeg: {
    key: "antenna",
    isMet: ({ antenna }) => antenna !== "isotropic",
    values: "not isotropic",
    wanted: "an antenna pattern with a beam",
    unmet: "with this antenna pattern",
  },
  pulseIntervalS: DOPPLER_FILTER,
  stabilityDb: DOPPLER_FILTER,
  targetSpeedMps: DOPPLER_FILTER,
  targetSpreadMps: DOPPLER_FILTER,
  clutterSpreadMps: DOPPLER_FILTER,
  windSpeedMps: DOPPLER_FILTER,
  clusterSpreadM: {
    key: "clusterSize",
    isMet: ({ clusterSize }) => clusterSize > 0,
    values: "above 0",
    wanted: "a cluster size above 0",
    unmet: "while the cluster size is 0",
  },
  clutterHeightM: {
    key: "clutterWidthM",
    isMet: ({ clutterWidthM }) => clutterWidthM > 0,
    values: "above 0",
    wanted: "a clutter width above 0",
    unmet: "while the clutter width is 0",
  },
  cfarCells: detectorAmong(["caCfar", "osCfar"], "a CA-CFAR or OS-CFAR detector"),
  cfarRank: detectorAmong(["osCfar"], "an OS-CFAR detector"),
};
