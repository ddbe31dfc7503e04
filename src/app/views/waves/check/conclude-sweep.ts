import type { Unit } from "../../../../core/quantity/field.ts";
import { formatQuantity } from "../../../../core/quantity/format.ts";
import type { FullwaveResult, Theories } from "../../../../core/studies/fullwave/result.ts";

/** With fewer scenes a point, the intervals themselves are not to be trusted. */
const MIN_SCENES = 20;

type Point = readonly [x: number, estimate: FullwaveResult];

function judge(name: string, key: keyof Theories, points: readonly Point[], unit: Unit): string {
  const misses = points
    .filter(([, estimate]) => estimate[key] < estimate.low || estimate[key] > estimate.high)
    .map(([x, estimate]) => ({ x, gap: estimate[key] - estimate.pdc }));
  const [worst] = misses.toSorted((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
  if (!worst) return `${name} lies inside the waves' interval at every point.`;

  const count = `${misses.length} of ${points.length} points`;
  const lean = `${worst.gap > 0 ? "optimistic" : "pessimistic"} by ${Math.abs(worst.gap).toFixed(3)}`;
  const where = formatQuantity(worst.x, unit);
  const chance = misses.length === 1 ? " A single miss can be chance." : "";
  return `${name} misses the waves' interval at ${count}. It departs most at ${where}, where it is ${lean}.${chance}`;
}

/** What a sweep shows, from its own numbers. */
export function concludeSweep(points: readonly Point[], unit: Unit): string {
  if (points.some(([, { scenes }]) => scenes < MIN_SCENES))
    return `It is too early to judge: that takes at least ${MIN_SCENES} scenes a point.`;
  const widest = Math.max(...points.map(([, { low, high }]) => (high - low) / 2));
  return [
    judge("Theorem 1", "theorem1", points, unit),
    judge("The coherent theory", "coherentTheory", points, unit),
    `The widest interval is ±${widest.toFixed(3)}, so a smaller error could go unseen.`,
  ].join(" ");
}
