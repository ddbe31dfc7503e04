import { expect, test } from "vitest";
import { forScenarios, sliderScenario } from "../../../../../fixtures/any-scenario.ts";
import { resolveScenario } from "../../../../core/scenario/resolve.ts";
import { powerLevels } from "../../../../tasks/design/power-levels.ts";
import { snrNeeded } from "../../../../tasks/design/snr-needed.ts";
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

test("the detector's rows add up as they are printed, and give the textbook's figures", () => {
  const scenario = resolveScenario({ detector: "caCfar" });
  const printedOf = (given) => {
    const rows = budgetRows(powerLevels(given), snrNeeded(given));
    return Object.fromEntries(rows.map((row) => [row.label, tenthsIn(row)]));
  };
  expect(printedOf(scenario)).toMatchObject({ "SNR for one look": 211, "SNR required": 232 });
  const tenLooks = { ...scenario, detector: "fixed", looks: 10 };
  expect(printedOf(tenLooks)).toMatchObject({ "CFAR loss": 0, "SNR required": 135 });

  for (const looks of [1, 3, 10]) {
    const row = printedOf({ ...scenario, looks, txPowerDbm: 7.77 * looks });
    expect(row["SNR for one look"] + row["Integration gain"] + row["CFAR loss"]).toBe(
      row["SNR required"],
    );
    expect(row["SNR required"] + row["Margin in noise"]).toBe(row["Echo to noise, SNR"]);
  }
});
