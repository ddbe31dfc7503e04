import { formatNumber, formatQuantity } from "../../../../core/quantity/format.ts";
import type { Scenario } from "../../../../core/scenario/parameters.ts";
import { REQUIRED_KEYS } from "../../../../core/scenario/requirement.ts";
import type { Limit } from "../../../../core/studies/plan/limits.ts";
import type { LimitShare } from "../../../../tasks/site/blind-spots.ts";
import type { DrawnSiteMap } from "./use-site-map.ts";

/** A share as a percentage. Only all of the area shows as 100%. */
export function formatShare(share: number | null | undefined): string {
  if (share === null) return formatQuantity(null, "number");
  if (share === undefined) return "…";
  if (share === 0 || share === 1) return `${100 * share}%`;
  return share < 0.001 ? "<0.1%" : `${Math.min(100 * share, 99.9).toFixed(1)}%`;
}

export function countRadars(count: number): string {
  return `${count} ${count === 1 ? "radar" : "radars"}`;
}

export function symbolOf({ metric }: Scenario): string {
  return metric === "pd" ? "P_D" : "P_DC";
}

export function requirementOf(scenario: Scenario): string {
  return `${symbolOf(scenario)} ≥ ${formatNumber(scenario[REQUIRED_KEYS[scenario.metric]], 6)}`;
}

export const LIMIT_WORDS: Record<Limit, string> = {
  noise: "noise: the echo is too faint",
  clutter: "clutter in its range cell",
  shadow: "the shadow of a scatterer",
  wall: "a wall in the way",
  beam: "the beam, which points elsewhere",
  range: "range: too near or too far",
};

/** "wall 12.0%, clutter 3.1%". */
export function listLimits(shares: readonly LimitShare[]): string {
  return shares.map(({ limit, share }) => `${limit} ${formatShare(share)}`).join(", ");
}

/** The map's answer in one line. */
export function headlineOf({ request: { subject, scenario }, map }: DrawnSiteMap): string {
  if (!subject) return `${symbolOf(scenario)} across the site`;
  const whole = subject === "zone" ? "zone" : "area";
  const gap = map.longestGapM ? `; the longest gap is ${formatQuantity(map.longestGapM, "m")}` : "";
  return `${formatShare(map.share)} of the ${whole} meets ${requirementOf(scenario)}${gap}`;
}

/** The picture's text alternative. */
export function describeMap(drawn: DrawnSiteMap): string {
  const { box, share, blindSpots } = drawn.map;
  const { radars } = drawn.request.plan;
  const [x0, y0, x1, y1] = box;
  const [wide, deep] = [x1 - x0, y1 - y0].map((side) => formatQuantity(side, "m"));
  const [x, y] = [radars[0]?.x, radars[0]?.y].map((at) => formatQuantity(at ?? null, "m", 8));
  const who = radars.length === 1 ? `a radar at x = ${x}, y = ${y}` : countRadars(radars.length);
  const answer = share === null ? "" : ` ${headlineOf(drawn)}.`;
  const rest = blindSpots?.limits.length ? ` Blind by ${listLimits(blindSpots.limits)}.` : "";
  return `A map of detection coverage over ${wide} by ${deep}, for ${who}.${answer}${rest}`;
}

/** How to read the picture. */
export function readingOf({ antenna }: Scenario): string {
  const shadow = antenna === "isotropic" ? "darkens a whole ring" : "in the beam darkens an arc";
  return `Each scatterer ${shadow}, and unsurveyed ground counts as empty.`;
}

export const LEFT_OUT =
  "Planning is our addition. It gives every radar the same radial speed, though a target that crosses a beam has none. It takes radars as independent, which close ones are not, and their false alarms add. Walls have no echo.";
