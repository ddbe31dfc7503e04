import { plan } from "../../src/core/index.ts";
import { createRandom } from "../../src/core/math/random/generator.ts";

const SIDE_M = 100;
const WALLS = 50;
const WALL_M = 8;

const SCENARIO = {
  metric: "pd",
  carrierHz: 24e9,
  bandwidthHz: 250e6,
  txPowerDbm: 65,
  farFieldM: 0.3,
  antenna: "gaussian",
  beamwidthDeg: 100,
  clutterSuppressionDb: 60,
  clutterWidthM: 0.3,
};

export async function place({ radars, scatterers }) {
  const random = createRandom(1);
  const anywhere = () => [SIDE_M * random(), SIDE_M * random()];
  const walls = Array.from({ length: WALLS }, () => {
    const [from, angle] = [anywhere(), 2 * Math.PI * random()];
    const to = [from[0] + WALL_M * Math.cos(angle), from[1] + WALL_M * Math.sin(angle)];
    return { from, to, lossDb: 6 };
  });
  const area = [
    [0, 0],
    [SIDE_M, 0],
    [SIDE_M, SIDE_M],
    [0, SIDE_M],
  ];
  const survey = Array.from({ length: scatterers }, anywhere);

  const started = performance.now();
  const { coveredShare } = await plan({ walls, zone: { area } }, SCENARIO, {
    survey,
    place: radars,
  });
  return { seconds: (performance.now() - started) / 1000, coveredShare };
}
