import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import type { DrawnSiteMap } from "./use-site-map.ts";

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

/** The picture's text alternative. */
export function describeMap({ request: { window, radar, scenario }, map }: DrawnSiteMap): string {
  const [x0, y0, x1, y1] = window;
  const [wide, deep] = [x1 - x0, y1 - y0].map((side) => formatQuantity(side, "m"));
  const [x, y] = [radar.x, radar.y].map((place) => formatQuantity(place, "m", 8));
  const share =
    map.share === null
      ? ""
      : ` ${formatShare(map.share)} of the area reaches the required ${formatNumber(scenario.requiredPdc, 6)}.`;
  return `A map of detection coverage over ${wide} by ${deep}, for a radar at x = ${x}, y = ${y}.${share}`;
}

/** How to read the picture. */
export function readingOf({ antenna }: Scenario): string {
  const shadow = antenna === "isotropic" ? "darkens a whole ring" : "in the beam darkens an arc";
  return `Each scatterer ${shadow}, and unsurveyed ground counts as empty.`;
}
