import { limitRow, ratioRow, round } from "../harness/report.js";

const REFERENCE = {
  targetRangeM: 5,
  bandwidthHz: 2e8,
  clutterDensityPerM2: 0.05,
  targetRcsM2: 0.8,
  clutterRcsM2: 0.8,
};
const FULL = { input: REFERENCE, scenes: 200 };
const TINY = { input: { targetRangeM: 1, farFieldM: 0.5, bandwidthHz: 4e8 }, scenes: 4 };
const MEEP_SCENES = 15;

/** The grids are the same, but the pulses, the absorbers and the reading of the places are not. */
const AGREEMENT = 0.02;

export default async function fullwave({ tiny, interleave, inBrowser, peer }) {
  const { input, scenes } = tiny ? TINY : FULL;
  const meep = peer("meep");
  const onPage = (name, scenes) =>
    inBrowser("fullwave", name, { input, scenes }, { thread: "page" });
  const job = meep && (await onPage("describe", MEEP_SCENES));
  const best = await interleave({
    ours: () => onPage("check", scenes),
    meep: meep && (() => meep("meep_pulses.py", job)),
  });

  const what = `${scenes} full-wave scenes on two new workers`;
  const ours = `${round(best.ours.seconds)} s`;
  if (!meep) return [{ what, measured: ours }];

  const { pdc } = await onPage("check", MEEP_SCENES);
  return [
    ratioRow(`${what}, against ${MEEP_SCENES} in Meep`, best.meep.seconds / best.ours.seconds, {
      must: 1,
      detail: `${ours} against ${round(best.meep.seconds)} s on one core`,
    }),
    limitRow("Gap from Meep in the P_DC of those scenes", 100 * Math.abs(pdc - best.meep.pdc), {
      limit: 100 * AGREEMENT,
      unit: "points",
      detail: `${round(pdc)} against ${round(best.meep.pdc)}`,
    }),
  ];
}
