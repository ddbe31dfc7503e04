import { formatQuantity } from "../../quantity/format.ts";
import type { Scenario } from "../../scenario/parameters.ts";
import { brightClutterLimit, saturationPowerDbm } from "../../theory/corollaries.ts";
import { detectionCoverage } from "../../theory/coverage.ts";
import { optimumBandwidthHz } from "../../theory/optimum-bandwidth.ts";
import type { Mark, MarkKind } from "./types.ts";

function saturation(scenario: Scenario): Mark {
  const x = saturationPowerDbm(scenario);
  return { kind: "saturation", label: `Saturation ${formatQuantity(x, "dBm")}`, x, y: null };
}

function optimum(scenario: Scenario): Mark | null {
  const x = optimumBandwidthHz(scenario);
  if (x === null) return null;
  const y = detectionCoverage({ ...scenario, bandwidthHz: x });
  return { kind: "optimum", label: `Optimum ${formatQuantity(x, "Hz")}`, x, y };
}

function limit(scenario: Scenario): Mark | null {
  const y = brightClutterLimit(scenario);
  if (y === null) return null;
  return { kind: "limit", label: `Limit ${formatQuantity(y, "probability")}`, x: null, y };
}

/** The largest gap is missing, since it needs the hybrid's dots. */
const MARKERS: Partial<Record<MarkKind, (scenario: Scenario) => Mark | null>> = {
  saturation,
  optimum,
  limit,
};

/** One mark for each series, or a single line where they all agree on it. */
export function theoryMarks(kind: MarkKind | undefined, scenarios: Scenario[]): Mark[] {
  const marker = kind && MARKERS[kind];
  if (!marker) return [];
  const marks = scenarios.map(marker);
  const [first] = marks;
  const shared = marks.every((mark) => mark?.x === first?.x && mark?.y === first?.y);
  if (first && shared && kind !== "optimum") return [first];
  return marks.flatMap((mark, series) => (mark ? { ...mark, series } : []));
}
