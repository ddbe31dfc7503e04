import { toDecibels } from "../../../../core/math/units.ts";
import { describeAntenna } from "../../../../core/radar/antenna.ts";
import { isOutOfReach } from "../../../../core/radar/mount.ts";
import { nearestEchoM, rangeCellWidthM } from "../../../../core/radar/range-cell.ts";
import { formatMetres, formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import { TARGET_LAW } from "../../../../core/scenario/model-options.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Outcome } from "../../../../tasks/layout/outcome.ts";
import type { Layout } from "../../../../tasks/layout/layout.ts";

/** Under half the echo's power lost, the target is at most at a shadow's edge. */
const MIN_SHADOW_DB = 3;

function describeClusters({ clusterSize, clusterSpreadM }: Scenario): string {
  return `clusters of about ${formatNumber(clusterSize)}, with a spread of ${formatQuantity(clusterSpreadM, "m")}`;
}

/** The legend's note on how the clutter is laid out. Null for the paper's Poisson clutter. */
export function clusterNote({ clusterSize, clusterSpreadM }: Scenario): string | null {
  if (clusterSize === 0) return null;
  return `Clusters of about ${formatNumber(clusterSize)}, spread ${formatQuantity(clusterSpreadM, "m")}`;
}

/** The picture's text alternative. The caption beside it gives the draw itself. */
export function describeScene(scenario: Scenario): string {
  const { targetRangeM, bandwidthHz } = scenario;
  const beam = describeAntenna(scenario);
  const { clutterWidthM } = scenario;
  const bodies =
    clutterWidthM > 0
      ? ` Each scatterer is ${formatMetres(clutterWidthM)} wide, and is drawn with any shadow that it casts.`
      : "";
  const pattern = scenario.clusterSize > 0 ? `in ${describeClusters(scenario)},` : "at random";
  return (
    `A plan view with the radar at its centre and the target ${formatMetres(targetRangeM)} away, in a ` +
    `ring-shaped range cell ${formatMetres(rangeCellWidthM(bandwidthHz))} deep. Clutter lies ${pattern} ` +
    `beyond ${formatMetres(nearestEchoM(scenario))}.${bodies}${beam ? ` ${beam}` : ""}`
  );
}

function describeCell({ scatterers, meanScatterers, faint, complete }: Outcome): string {
  if (!complete) return `About ${formatNumber(meanScatterers, 2)} scatterers share the cell`;
  if (scatterers === 0) return "No scatterer shares the cell";
  if (scatterers === 1) return `One scatterer shares the cell${faint > 0 ? ", faintly" : ""}`;
  const faintly = faint > 0 ? ` (${faint === scatterers ? "all" : faint} faintly)` : "";
  return `${scatterers} scatterers share the cell${faintly}`;
}

/** Null where the target's shadow is unknown, and its echo with it. */
export function describeScnr({ complete, scnrDb, shadowLossDb }: Outcome): string | null {
  return shadowLossDb === null ? null : `${complete ? "" : "< "}${formatQuantity(scnrDb, "dB")}`;
}

/** Null unless the target is in a shadow. */
export function shadowNote({ shadowLossDb }: Outcome): string | null {
  if (shadowLossDb === null || shadowLossDb < MIN_SHADOW_DB) return null;
  return `In shadow: ${formatQuantity(-shadowLossDb, "dB")}`;
}

function describeShadow(lossDb: number): string {
  const size = formatQuantity(Math.abs(lossDb), "dB");
  if (lossDb >= MIN_SHADOW_DB) return ` It is in a shadow, which takes ${size}.`;
  if (Math.abs(lossDb) < 0.5) return "";
  return ` Clutter beside its path ${lossDb > 0 ? "takes" : "adds"} ${size}.`;
}

export function describeDraw(outcome: Outcome, scenario: Scenario): string {
  const cell = describeCell(outcome);
  if (isOutOfReach(scenario)) return "The target is out of the radar's reach, so it is not seen.";
  const { shadowLossDb } = outcome;
  if (shadowLossDb === null)
    return `${cell}, and too many stand along the target's path to add up for one picture.`;
  if (outcome.seen === null) return `${cell}: too many to add up for one picture.`;

  const marginDb = outcome.scnrDb - toDecibels(scenario.thresholdRatio);
  const margin = formatQuantity(Math.abs(marginDb), "dB");
  const isShadowsDoing = outcome.complete && marginDb + shadowLossDb >= 0;
  const rival = isShadowsDoing ? "shadow" : outcome.rival;
  const verdict = outcome.seen
    ? `Its echo clears the threshold by ${margin}.`
    : `Its echo falls ${outcome.complete ? "" : "at least "}${margin} short, lost in ${rival}.`;
  const steady = TARGET_LAW[scenario.targetModel] === "steady";
  return `${cell}, and the target ${steady ? "has a steady" : "drew an"} RCS of ${formatQuantity(outcome.targetRcsM2, "m²")}.${describeShadow(shadowLossDb)} ${verdict}`;
}

function formatShare(share: number): string {
  return share > 0.1
    ? `${Math.floor(100 * share)}%`
    : `1 in ${formatNumber(Math.round(1 / share), 2)}`;
}

/** Null when every scatterer in view is drawn. */
export function describeThinning({ inCell, outsideCell }: Layout["shown"]): string | null {
  if (outsideCell === 1) return null;
  if (inCell === outsideCell) return `Showing ${formatShare(inCell)} of the clutter`;
  const outside = `Showing ${formatShare(outsideCell)} outside the cell`;
  return inCell === 1 ? outside : `${outside}, ${formatShare(inCell)} in it`;
}
