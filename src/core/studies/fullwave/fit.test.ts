import { expect, test } from "vitest";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { createRandom } from "../../math/random/generator.ts";
import { changedKeys, PARAMETERS } from "../../scenario/parameters.ts";
import { resolveScenario, withChanges } from "../../scenario/resolve.ts";
import { drawScene } from "./solve-scene.ts";
import { fullwaveFit } from "./rules.ts";

test("the defaults fit", () => {
  expect(fullwaveFit(resolveScenario())).toMatchObject({ fits: true, cells: 1047 });
});

test.each([
  [{ antenna: "sector" }, { antenna: "isotropic" }],
  [{ targetModel: "swerling0" }, { targetModel: "swerling1" }],
  [{ clutterSuppressionDb: 3 }, { clutterSuppressionDb: 0 }],
  [{ clusterSize: 5 }, { clusterSize: 0 }],
  [{ attenuationDbPerM: 0.1 }, { attenuationDbPerM: 0 }],
  [{ bandwidthHz: 1e9 }, { bandwidthHz: 4e8 }],
  [{ targetRangeM: 50 }, { carrierHz: 6.6e8 }],
  [{ farFieldM: 0.01 }, { farFieldM: 0.15 }],
  [{ clutterRcsM2: 0.001 }, { clutterRcsM2: 0.087 }],
  [{ clutterRcsM2: 1000 }, { clutterRcsM2: 22 }],
  [{ clutterDensityPerM2: 50 }, { clutterDensityPerM2: 3.1 }],
])("%j is repaired by %j alone", (input, changes) => {
  const scenario = resolveScenario(input);
  const { reasons, nearest } = fullwaveFit(scenario);
  expect(reasons).toHaveLength(1);
  expect(nearest).toEqual({ ...scenario, ...changes });
  expect(changedKeys(scenario, nearest)).toEqual(Object.keys(changes));
});

test("over the whole accepted range, the nearest scenario is valid, fits and can be drawn", () => {
  const random = createRandom(1);
  const keys = ["carrierHz", "bandwidthHz", "targetRangeM", "farFieldM", "clutterRcsM2"];
  const anywhere = ({ min, max }) =>
    random() < 0.2 ? (random() < 0.5 ? min : max) : min * (max / min) ** random();

  for (let trial = 0; trial < 3000; trial++) {
    const scenario = withChanges(resolveScenario(), {
      ...Object.fromEntries(keys.map((key) => [key, anywhere(PARAMETERS[key])])),
      weibullShape: anywhere(PARAMETERS.weibullShape),
      clutterDensityPerM2: anywhere({ min: 1e-9, max: 100 }),
      rcsConvention: random() < 0.5 ? "scale" : "mean",
    });
    const nearest = resolveScenario(fullwaveFit(scenario).nearest ?? scenario);
    expect(fullwaveFit(nearest).reasons, JSON.stringify(scenario)).toBeUndefined();
    if (trial < 3) resolveScene(drawScene(random, nearest).scene);
  }
});
