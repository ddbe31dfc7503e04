import type { Warning } from "../../errors.ts";
import { wavelengthOf } from "../../fdtd/scene.ts";
import { rangeCell } from "../../radar/range-cell.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { FAINTEST_WAVELENGTHS, shareFainterThan } from "./echo-widths.ts";

const NOTABLE_FAINT_SHARE = 0.25;
const NOTABLE_DROPPED_SHARE = 0.1;

/** With fewer cylinders, the share that was dropped is mostly chance. */
const MIN_TO_JUDGE = 50;

const percent = (share: number) => `${Math.round(100 * share)}%`;

/** The ways in which these scenes are not the clutter that the theories describe. */
export function fullwaveWarnings(scenario: Scenario, placed: number, dropped: number): Warning[] {
  if (scenario.clutterDensityPerM2 === 0) return [];
  const warnings: Warning[] = [];
  const faint = shareFainterThan(FAINTEST_WAVELENGTHS * wavelengthOf(scenario), scenario);
  if (faint > NOTABLE_FAINT_SHARE) {
    const message = `${percent(faint)} of the scatterers are fainter than a conductor of one cell, so the grid makes each of them brighter or loses it.`;
    warnings.push({ code: "faint-clutter", message });
  }
  const drawn = placed + dropped;
  if (drawn >= MIN_TO_JUDGE && dropped / drawn > NOTABLE_DROPPED_SHARE) {
    const message = `${percent(dropped / drawn)} of the cylinders overlapped another and were dropped, so the scenes are sparser than the theories assume.`;
    warnings.push({ code: "crowded-clutter", message });
  }
  if (rangeCell(scenario).clipped) {
    const message =
      "The range cell reaches inside the far-field radius, so Theorem 1 counts clutter where the scenes have none.";
    warnings.push({ code: "cell-inside-far-field", message });
  }
  return warnings;
}
