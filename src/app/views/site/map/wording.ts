import { formatNumber, formatQuantity } from "../../../../core/scenario/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";

/** A share as a percentage. Only all of the area shows as 100%. */
export function formatShare(share: number | null | undefined): string {
  if (share === null) return formatQuantity(null, "number");
  if (share === undefined) return "…";
  if (share === 0 || share === 1) return `${100 * share}%`;
  return share < 0.001 ? "<0.1%" : `${Math.min(100 * share, 99.9).toFixed(1)}%`;
}

export function requirementOf({ requiredPdc }: Scenario): string {
  return `P_DC ≥ ${formatNumber(requiredPdc, 6)}`;
}

/** How to read the picture, and what would change it. */
export function readingOf({ antenna }: Scenario): string {
  return antenna === "isotropic"
    ? "The colour is P_DC for a target at that place. This antenna hears all round, so each scatterer darkens a whole ring. More bandwidth thins the rings, and clutter suppression lightens them."
    : "The colour is P_DC for a target at that place, with the beam held on its heading. Each scatterer in the beam darkens an arc. More bandwidth thins the arcs, and clutter suppression lightens them.";
}
