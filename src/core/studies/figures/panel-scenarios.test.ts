import { expect, test } from "vitest";
import { anyScenario, forScenarios } from "../../../../fixtures/any-scenario.ts";
import { resolveScenario } from "../../scenario/resolve.ts";
import { panelScenario, seriesScenarios } from "./panel-scenarios.ts";
import { PANELS } from "./panels.ts";

test("a pin holds until it is released", () => {
  const request = { panel: PANELS["4d"], scenario: resolveScenario({ noiseTempK: 77 }) };
  expect(panelScenario(request).noiseTempK).toBe(1500);
  expect(panelScenario({ ...request, released: ["noiseTempK"] }).noiseTempK).toBe(77);
});

test("Fig. 3 keeps its locked keys, and its target between 4 and 9 m", () => {
  const panel = PANELS["3b"];
  const scenario = resolveScenario({ farFieldM: 20, targetRangeM: 40, txPowerDbm: 0 });
  const released = panelScenario({ panel, scenario, released: Object.keys(panel.held) });
  expect(released).toMatchObject({ farFieldM: 3, weibullShape: 2, targetRangeM: 9, txPowerDbm: 0 });
});

test("every series has a valid scenario", () => {
  forScenarios(anyScenario, 30, (scenario) => {
    for (const panel of Object.values(PANELS)) {
      for (const each of seriesScenarios({ panel, scenario, released: ["farFieldM"] }))
        expect(resolveScenario(each)).toEqual(each);
    }
  });
});
