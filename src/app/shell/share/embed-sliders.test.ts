import { expect, test } from "vitest";
import { DEFAULT_DOCUMENT } from "../../../core/document/document.ts";
import { hasEffect, PARAMETERS, SCENARIO_KEYS } from "../../../core/scenario/parameters.ts";
import { resolveScenario } from "../../../core/scenario/resolve.ts";
import { RESULT_FORMULAS } from "../../../core/studies/coverage/result-formulas.ts";
import { RESULT_INPUTS, sliderChoices } from "./embed-sliders.ts";

const BASE = {
  pathLossExponent: 2.5,
  weibullShape: 2,
  txPowerDbm: 0,
  pulses: 8,
  radarHeightM: 3,
  elevationBeamwidthDeg: 60,
  targetSpeedMps: 20,
  clutterSpreadMps: 1,
};
const OTHER = { pathLossAtFarField: 1e-7, integrationTimeS: 1e-3, steeredElements: 2 };

function otherValue(key, value) {
  const { options } = PARAMETERS[key];
  if (key in OTHER) return OTHER[key];
  return options ? Object.keys(options).findLast((each) => each !== value) : value * 0.5 || 1;
}

test.each(Object.keys(RESULT_FORMULAS))(
  "%s moves with its listed keys, and no others",
  (result) => {
    // Only an isotropic antenna has a matched threshold.
    const antenna = result === "matchedThreshold" ? "isotropic" : "sector";
    const scenario = resolveScenario({ ...BASE, antenna });
    const before = RESULT_FORMULAS[result](scenario);
    const moves = (key) => {
      const after = RESULT_FORMULAS[result]({ ...scenario, [key]: otherValue(key, scenario[key]) });
      return !(Math.abs(after / before - 1) < 1e-12);
    };
    // A key that the scenario leaves unused is never offered.
    const tried = SCENARIO_KEYS.filter((key) => hasEffect(key, scenario));
    expect(tried.filter(moves)).toEqual(tried.filter((key) => RESULT_INPUTS[result].includes(key)));
  },
);

test("a figure offers only sliders that change it", () => {
  expect(sliderChoices("5c", DEFAULT_DOCUMENT)).not.toContain("txPowerDbm");
  expect(sliderChoices("4a", DEFAULT_DOCUMENT)).not.toContain("falseAlarmRate");
  expect(sliderChoices("5a", DEFAULT_DOCUMENT)).not.toContain("bandwidthHz");
});
