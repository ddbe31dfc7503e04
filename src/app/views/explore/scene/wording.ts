import { toDecibels } from "../../../../core/math/decibels.ts";
import { rangeCellWidthM, scatterersInCell } from "../../../../core/radar/range-cell.ts";
import { formatNumber, formatQuantity } from "../../../../core/scenario/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { Layout, Outcome } from "../../../../core/studies/simulation/layout.ts";

/** The picture's text alternative. The caption beside it gives the draw itself. */
export function describeScene({ targetRangeM, bandwidthHz, farFieldM }: Scenario): string {
  const metres = (value: number) => formatQuantity(value, "m");
  return (
    `A plan view with the radar at its centre and the target ${metres(targetRangeM)} away, in a ` +
    `ring-shaped range cell ${metres(rangeCellWidthM(bandwidthHz))} deep. Clutter lies at random ` +
    `beyond ${metres(farFieldM)}.`
  );
}

function describeCell({ scatterers, complete }: Outcome, scenario: Scenario): string {
  if (!complete)
    return `About ${formatNumber(scatterersInCell(scenario), 2)} scatterers share the cell`;
  if (scatterers === 0) return "No scatterer shares the cell";
  if (scatterers === 1) return "One scatterer shares the cell";
  return `${scatterers} scatterers share the cell`;
}

export function describeDraw(outcome: Outcome, scenario: Scenario): string {
  const cell = describeCell(outcome, scenario);
  if (outcome.seen === null) return `${cell}: too many to add up for one picture.`;

  const marginDb = outcome.scnrDb - toDecibels(scenario.thresholdRatio);
  const margin = formatQuantity(Math.abs(marginDb), "dB");
  const verdict = outcome.seen
    ? `Its echo clears the threshold by ${margin}.`
    : `Its echo falls ${outcome.complete ? "" : "at least "}${margin} short, lost in ${outcome.rival}.`;
  return `${cell}, and the target drew an RCS of ${formatQuantity(outcome.targetRcsM2, "m²")}. ${verdict}`;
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
