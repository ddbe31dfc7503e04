import { sum } from "d3-array";
import { expect, test } from "vitest";
import { DEFAULT_SCENARIO } from "../../core/scenario/parameters.ts";
import { detect } from "../../core/studies/detection/detect.ts";
import { runToEnd } from "../../core/math/steps.ts";
import { alarmLevels } from "./alarm-levels.ts";

const spanDb = { min: -25, max: 60, scale: "linear" } as const;
const levelsOf = (scenario) => runToEnd(alarmLevels({ scenario, spanDb }));

test.each([0, 20])("P_D is the library's, with %d dB of suppression", (clutterSuppressionDb) => {
  const scenario = { ...DEFAULT_SCENARIO, clutterSuppressionDb };
  expect(levelsOf(scenario).pd / detect(scenario).pd).toBeCloseTo(1, 9);
});

test("with no target, the looks far above the noise are those with a scatterer in the cell", () => {
  const { withoutTarget } = levelsOf(DEFAULT_SCENARIO);
  const widthDb = withoutTarget[1][0] - withoutTarget[0][0];
  const loud = sum(withoutTarget, ([levelDb, share]) => (levelDb > 12 ? share * widthDb : 0));
  expect(loud).toBeCloseTo(1 - 0.7539, 2);
});
