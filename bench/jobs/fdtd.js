import { limitRow, ratioRow, round } from "../harness/report.js";

const FULL = { sizeM: 20, steps: 3000, cellSteps: 5e8, restarts: 50 };
const TINY = { sizeM: 2, steps: 300, cellSteps: 1e6, restarts: 4 };

/** A region this much wider has 10 times the cells, absorber included. */
const WIDER = 3.29;

/** By this step free space is steady on every ring. */
const FREE_SPACE_STEPS = 900;

/** Two solvers on one grid differ by less than either does from the exact series. */
const RING_TOLERANCE = 0.02;

const ratiosOf = ({ powers }, free) => powers.map((power, ring) => power / free.powers[ring]);

function paperSceneRow({ ours, meep }, cellSteps) {
  const what = "The paper's scene, 3000 steps, one thread";
  const speed = ({ seconds }) =>
    `${round(seconds)} s, ${round(cellSteps / seconds / 1e6)} million cell-steps/s`;
  if (!meep) return { what, measured: speed(ours) };
  const detail = `${speed(ours)}, against ${speed(meep)}; both take the carrier from the last two steps`;
  return ratioRow(`${what}, against Meep`, meep.seconds / ours.seconds, { must: 6, detail });
}

function figureRow({ figure, meep }, mapSteps) {
  const what = `All ${figure.steps.length} maps of Fig. 2 on two new workers`;
  if (!meep) return { what, measured: `${round(figure.seconds)} s` };
  const detail = `${round(figure.seconds)} s against ${round(meep.lapSeconds)} s for ${mapSteps} steps`;
  const speedUp = meep.lapSeconds / figure.seconds;
  return ratioRow(`${what}, against one map in Meep`, speedUp, { must: 1, detail });
}

export default async function fdtd({ tiny, interleave, inBrowser, peer }) {
  const { sizeM, steps, cellSteps, restarts } = tiny ? TINY : FULL;
  const meep = peer("meep");
  const inWorker = (name, input) => inBrowser("fdtd", name, { sizeM, ...input });
  const onPage = (name, input) => inBrowser("fdtd", name, { sizeM, ...input }, { thread: "page" });
  const scene = await inWorker("describe");
  const inMeep = (job) => meep("meep_field.py", { ...scene, steps, lapSteps: steps, ...job });

  async function agreement(best) {
    const freeSpace = { steps: FREE_SPACE_STEPS, isEmpty: true, bodies: [] };
    const ours = ratiosOf(best.ours, await inWorker("fixedRun", freeSpace));
    const theirs = ratiosOf(best.meep, inMeep(freeSpace));
    const gap = Math.max(...ours.map((ratio, ring) => Math.abs(ratio - theirs[ring])));
    const detail = `${ours.length} rings, from ${round(Math.min(...ours))} to ${round(Math.max(...ours))}`;
    const limit = { limit: 100 * RING_TOLERANCE, unit: "% of free space", detail };
    return limitRow("Largest gap from Meep in a ring's power", 100 * gap, limit);
  }

  async function againstMeep() {
    // Meep's one map is the same scene, timed up to the step at which ours settles.
    const mapSteps = meep && (await onPage("figure2")).steps[0];
    const best = await interleave({
      ours: () => inWorker("fixedRun", { steps }),
      figure: tiny ? null : () => onPage("figure2"),
      meep: meep && (() => inMeep({ lapSteps: mapSteps })),
    });
    const rows = [paperSceneRow(best, steps * scene.cells ** 2)];
    if (best.figure) rows.push(figureRow(best, mapSteps));
    if (best.meep) rows.push(await agreement(best));
    return rows;
  }

  async function twoWorkers() {
    const on = (workers) => () => onPage("solveTwice", { workers });
    const { one, two } = await interleave({ one: on(1), two: on(2) });
    const detail = `${round(two)} s against ${round(one)} s, for two scenes`;
    return ratioRow("Two workers against one", one / two, { detail });
  }

  async function growth() {
    const at = (sizeM) => () => inWorker("cellStep", { sizeM, cellSteps });
    const { usual, larger } = await interleave({ usual: at(sizeM), larger: at(WIDER * sizeM) });
    const cost = ({ seconds, cells }) => `${round(1e9 * seconds)} ns at ${cells}² cells`;
    const detail = `${cost(usual)}, then ${cost(larger)}`;
    return ratioRow("Time a cell-step at 10× the cells", larger.seconds / usual.seconds, {
      detail,
    });
  }

  async function memory() {
    const totals = await inWorker("restart", { restarts });
    const [first, last] = [totals[0] / 1e6, totals.at(-1) / 1e6];
    const limit = { limit: 1, unit: "MB", detail: `${round(first)} MB, then ${round(last)} MB` };
    return limitRow(`Growth of the solver's memory over ${restarts} restarts`, last - first, limit);
  }

  // Memory is first, before a larger grid has passed through the worker.
  const flat = await memory();
  return [...(await againstMeep()), await twoWorkers(), await growth(), flat];
}
