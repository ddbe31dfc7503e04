import type { Warning } from "../../errors.ts";
import { heightGapM, isOutOfReach } from "../../radar/mount.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import { formatQuantity } from "../../quantity/format.ts";
import { hasFormula } from "../../scenario/model-options.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { hardwareWarnings } from "./hardware.ts";
import { shadowWarnings } from "./shadow-warnings.ts";
import { signalWarnings } from "./signal-warnings.ts";

const MAX_QUIET_GAP = 0.01;

function bandwidthAboveCarrier({ bandwidthHz, carrierHz }: Scenario): Warning | null {
  if (bandwidthHz <= carrierHz) return null;
  return {
    code: "bandwidth-above-carrier",
    message:
      `The bandwidth, ${formatQuantity(bandwidthHz, "Hz")}, is above the carrier frequency, ` +
      `${formatQuantity(carrierHz, "Hz")}. The model uses one wavelength, which cannot stand for so wide a band.`,
  };
}

function cellInsideFarField(scenario: Scenario): Warning | null {
  const { clipped, widthM } = rangeCell(scenario);
  if (!clipped || isOutOfReach(scenario)) return null;
  const gapM = heightGapM(scenario);
  const limit =
    gapM > scenario.farFieldM
      ? `the ${formatQuantity(gapM, "m")} between the radar's height and the target's`
      : `the far-field radius of ${formatQuantity(scenario.farFieldM, "m")}`;
  const treatment =
    scenario.cellModel === "narrow" && scenario.clusterSize === 0
      ? "The narrow cell counts clutter there, though the model has none."
      : "Anything nearer than that is left out.";
  return {
    code: "cell-inside-far-field",
    message: `The range cell is ${formatQuantity(widthM, "m")} deep, and reaches inside ${limit}. ${treatment}`,
  };
}

/** Left out for the Gaussian cell, which is neither of them, and where it would take two simulations. */
function cellModelsDiffer(scenario: Scenario): Warning | null {
  if (scenario.cellModel === "gaussian" || !hasFormula(scenario)) return null;
  const narrow = detectionCoverage({ ...scenario, cellModel: "narrow" });
  const exact = detectionCoverage({ ...scenario, cellModel: "exact" });
  if (Math.abs(narrow - exact) <= MAX_QUIET_GAP) return null;
  const narrowName = scenario.clusterSize > 0 ? "narrow cell" : "narrow cell of Theorem 1";
  return {
    code: "cell-models-differ",
    message:
      `The ${narrowName} gives ${formatQuantity(narrow, "probability")} here, and the ` +
      `exact cell ${formatQuantity(exact, "probability")}. The exact one is the better guide.`,
  };
}

const CHECKS = [bandwidthAboveCarrier, cellInsideFarField, cellModelsDiffer];

/** The ways in which a scenario lies outside what the model assumes. */
export function validityWarnings(scenario: Scenario): Warning[] {
  return CHECKS.flatMap((check) => check(scenario) ?? []).concat(
    signalWarnings(scenario),
    shadowWarnings(scenario),
    hardwareWarnings(scenario),
  );
}
