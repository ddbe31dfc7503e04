import { limitRow, ratioRow, round } from "../harness/report.js";

const CELL = { weibullShape: 1.5, cellModel: "exact", targetRangeM: 10, bandwidthHz: 1e8 };
const SPARSE = { ...CELL, clutterDensityPerM2: 0.003 };
const DENSE = { ...CELL, clutterDensityPerM2: 0.1 };

/** So faint that no trial is lost early, and every scatterer has to be drawn. */
const FAINT = { ...DENSE, clutterRcsM2: 1e-4 };

const BIAS_CASES = {
  "0.28 scatterers": SPARSE,
  "9.4 scatterers": DENSE,
  "a heavy tail, α = 0.3": { ...SPARSE, weibullShape: 0.3, clutterRcsM2: 0.01 },
  "noise alone": { clutterDensityPerM2: 0, txPowerDbm: -15 },
};

function standardErrors(pdc, expected, trials) {
  return Math.abs(pdc - expected) / Math.sqrt((expected * (1 - expected)) / trials);
}

export default async function monteCarlo({ tiny, interleave, inBrowser, peer }) {
  const numpy = peer("numpy");
  const sized = (trials) => (tiny ? trials / 1e4 : trials);
  const call = (name, input) => inBrowser("monte-carlo", name, input, { thread: "page" });
  const ours = (scenario, trials, workers) => () => call("simulate", { scenario, trials, workers });

  async function againstNumpy(what, scenario, trials) {
    const best = await interleave({
      ours: ours(scenario, trials),
      numpy: numpy && (() => numpy("numpy_trials.py", { scenario, trials })),
    });
    const rate = ({ seconds }) => round(trials / seconds / 1e6);
    if (!best.numpy) return { what, measured: `${rate(best.ours)} million trials/s` };
    if (standardErrors(best.numpy.pdc, await call("formula", scenario), trials) > 4)
      throw new Error(`NumPy's P_DC is ${best.numpy.pdc}, so it did not do the same job.`);
    const detail = `${rate(best.ours)} against ${rate(best.numpy)} million trials/s`;
    return ratioRow(`${what}, against NumPy`, best.numpy.seconds / best.ours.seconds, {
      must: 2,
      detail,
    });
  }

  async function twoWorkers() {
    const trials = sized(1e7);
    const { one, two } = await interleave({
      one: ours(DENSE, trials),
      two: ours(DENSE, trials, 2),
    });
    const detail = `${round(two.seconds)} s against ${round(one.seconds)} s`;
    return ratioRow("Two workers against one", one.seconds / two.seconds, { detail });
  }

  async function growth(what, usual, larger) {
    const best = await interleave({ usual: ours(...usual), larger: ours(...larger) });
    const [from, to] = [best.usual.seconds / usual[1], best.larger.seconds / larger[1]];
    const detail = `${round(1e9 * from)} ns, then ${round(1e9 * to)} ns`;
    return ratioRow(`Time a trial at 10× the ${what}`, to / from, { detail });
  }

  async function bias([what, scenario]) {
    const trials = sized(1e8);
    const { pdc } = await ours(scenario, trials, 2)();
    const expected = await call("formula", scenario);
    const detail = `${pdc.toPrecision(6)} against ${expected.toPrecision(6)}`;
    const limit = { limit: 4, unit: "standard errors", detail };
    return limitRow(`Bias at 10⁸ trials: ${what}`, standardErrors(pdc, expected, trials), limit);
  }

  const rows = [
    await againstNumpy("0.28 scatterers a trial", SPARSE, sized(2e7)),
    await againstNumpy("9.4 scatterers a trial", DENSE, sized(4e6)),
    await twoWorkers(),
    await growth("trials", [SPARSE, sized(4e6)], [SPARSE, sized(4e7)]),
    await growth(
      "scatterers",
      [FAINT, sized(1e6)],
      [{ ...FAINT, clutterDensityPerM2: 1 }, sized(2e5)],
    ),
  ];
  for (const biasCase of Object.entries(BIAS_CASES)) rows.push(await bias(biasCase));
  return rows;
}
