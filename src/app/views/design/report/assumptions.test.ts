import { expect, test } from "vitest";
import { RADAR_PRESETS } from "../../../../core/scenario/presets.ts";
import { resolveScenario } from "../../../../core/scenario/resolve.ts";
import { clutterSource } from "../../../state/clutter-source.ts";
import { assumptionsOf } from "./assumptions.ts";

const WORDS = ["clutterDensityPerM2:0.04", "clutterRcsM2:10", "name:yard.csv"];

function textFor(clutterRcsM2) {
  const clutter = { clutterDensityPerM2: 0.04, clutterRcsM2 };
  const scenario = resolveScenario({ ...RADAR_PRESETS[0].scenario, ...clutter });
  return assumptionsOf(scenario, clutterSource(WORDS, scenario)).join(" ");
}

test("what a survey measured is not called assumed, until it is changed", () => {
  expect(textFor(10)).toContain("From the survey “yard.csv”: the clutter’s density, RCS.");
  expect(textFor(10)).toContain("Assumed: the target, the clutter’s width and height.");
  expect(textFor(3)).toContain("Assumed: the target, the clutter’s RCS, the clutter’s width");
});
