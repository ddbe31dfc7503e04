import { limitRow, round } from "../harness/report.js";

/** A walker among swaying, opaque clutter, at 24 GHz. */
const SCENARIO = {
  carrierHz: 24e9,
  bandwidthHz: 250e6,
  txPowerDbm: 10,
  integrationTimeS: 5e-5,
  farFieldM: 0.3,
  cellModel: "exact",
  antenna: "gaussian",
  beamwidthDeg: 60,
  clutterDensityPerM2: 0.05,
  clutterWidthM: 0.4,
  pulses: 64,
  pulseIntervalS: 1e-3,
  targetSpeedMps: 1,
  windSpeedMps: 3,
  detector: "osCfar",
  looks: 4,
};

export default async function detection({ tiny, interleave, inBrowser }) {
  const points = tiny ? 4 : 400;
  let fromM = 2;
  const { best } = await interleave({
    async best() {
      // Each round has ranges of its own, so that it finds none of them cached.
      fromM += 0.001;
      const request = { scenario: SCENARIO, fromM, toM: fromM + 38, points };
      const curve = await inBrowser("detection", "againstRange", request);
      if (!curve.pds.every((pd) => pd > 0 && pd <= 1)) throw new Error("A P_D is missing.");
      return curve;
    },
  });
  return [
    limitRow("P_D at 400 ranges, with OS-CFAR, 4 looks, wind and shadows", best.seconds, {
      limit: 2,
      unit: "s",
      detail: `${round((1000 * best.seconds) / points)} ms a point`,
    }),
  ];
}
