import { createRandom } from "../../src/core/math/random/generator.ts";
import { runToEnd } from "../../src/core/math/steps.ts";
import { readPlan } from "../../src/core/plan/plan.ts";
import { resolveScenario } from "../../src/core/scenario/resolve.ts";
import { uniformPoints } from "../../src/core/survey/statistics/points.ts";
import { planMap } from "../../src/tasks/site/plan-map.ts";

const RADAR = {
  carrierHz: 24e9,
  bandwidthHz: 250e6,
  farFieldM: 0.3,
  txPowerDbm: 45,
  integrationTimeS: 5e-5,
  cellModel: "exact",
  antenna: "gaussian",
  beamwidthDeg: 100,
  steeredElements: 8,
  clutterWidthM: 0.3,
  clutterSuppressionDb: 25,
};

const POINTS_PER_M2 = 0.05;
const WALLS = 50;
const WALL_M = 10;

/** A square wood with walls in it, and a radar in each quarter that faces the middle. */
export function woodOf(points, model) {
  const random = createRandom(1);
  const sideM = Math.sqrt(points / POINTS_PER_M2);
  const window = [0, 0, sideM, sideM];
  const survey = { name: "", rcsM2: null, notes: [], ...uniformPoints(points, window, random) };
  const walls = Array.from({ length: WALLS }, () => {
    const [x, y, angle] = [sideM * random(), sideM * random(), 2 * Math.PI * random()];
    const to = [x + WALL_M * Math.cos(angle), y + WALL_M * Math.sin(angle)];
    return { from: [x, y], to, lossDb: 6 };
  });
  const corners = [
    [0, 0],
    [sideM, 0],
    [sideM, sideM],
    [0, sideM],
  ];
  const radars = corners.map(([x, y], corner) => ({
    x: sideM / 4 + x / 2,
    y: sideM / 4 + y / 2,
    headingDeg: 45 + 90 * corner,
  }));
  const plan = readPlan({ radars, walls, zone: { area: corners } });
  return { scenario: resolveScenario({ ...RADAR, ...model }), plan, survey, window };
}

/** The time for a map once some of the radars have moved to where none has stood before. */
export function mapAfterMove({ points, model, size, draft, moved }) {
  const wood = woodOf(points, model);
  function draw() {
    const radars = wood.plan.radars.map((radar, at) =>
      at < moved ? { ...radar, x: radar.x + Math.random() } : radar,
    );
    const request = { ...wood, plan: { ...wood.plan, radars } };
    return runToEnd(planMap({ request, box: wood.window, size, draft }));
  }
  if (draft) draw();
  const started = performance.now();
  const { coveredShare } = draw();
  return { seconds: (performance.now() - started) / 1000, coveredShare };
}
