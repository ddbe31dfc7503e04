import { expect, test } from "vitest";
import { forScenarios, sliderScenario } from "../../../../../fixtures/any-scenario.ts";
import { powerLevels } from "../../../../tasks/design/power-levels.ts";
import { budgetRows } from "./budget-rows.ts";

const tenthsIn = ({ text }) => Math.round(10 * parseFloat(text.replace("−", "-")));

test("the rows add up as they are printed", () => {
  forScenarios(sliderScenario, 100, (scenario) => {
    const rows = budgetRows(powerLevels(scenario));
    // A larger figure is printed to three digits.
    if (rows.some(({ to, change }) => Math.max(Math.abs(to), Math.abs(change ?? 0)) > 9999)) return;
    const printed = (label) => tenthsIn(rows.find((row) => row.label === label));
    let total = 0;
    for (const row of rows) {
      if (["EIRP", "Target’s echo", "Noise"].includes(row.label))
        expect(tenthsIn(row) - total).toBe(0);
      total = tenthsIn(row) + (row.change === undefined ? 0 : total);
    }
    expect(printed("Noise") + printed("Echo to noise, SNR") - printed("Target’s echo")).toBe(0);
  });
});
