import { zonePoints, type Point } from "../../../../core/plan/plan.ts";
import type { SiteExample } from "../../../../tasks/site/examples.ts";

/** More would merge into one blot. */
const MAX_DOTS = 250;

const through = (points: readonly Point[]) => `M${points.map(([x, y]) => `${x} ${-y}`).join("L")}`;

/** Each is a line of no length, which its round ends make a dot. */
const dotsAt = (points: readonly Point[]) =>
  points.map((point) => `${through([point])}h0`).join("");

/** An example's scatterers and plan in miniature. */
export function Thumbnail({ example: { survey, window, plan } }: { example: SiteExample }) {
  const [x0, y0, x1, y1] = window;
  const { zone, walls, radars } = plan;
  const dots = Array.from(survey.x.subarray(0, MAX_DOTS), (x, at): Point => [x, survey.y[at] ?? 0]);
  return (
    <svg
      aria-hidden
      viewBox={`${x0} ${-y1} ${x1 - x0} ${y1 - y0}`}
      fill="none"
      strokeLinecap="round"
      className="h-12 w-20 shrink-0 overflow-visible *:[vector-effect:non-scaling-stroke]"
    >
      {zone && (
        <path
          d={through(zonePoints(zone))}
          className={"area" in zone ? "fill-accent/15" : "stroke-accent"}
        />
      )}
      <path d={dotsAt(dots)} strokeWidth={dots.length < 50 ? 3 : 1.5} className="stroke-clutter" />
      <path
        d={walls.map(({ from, to }) => through([from, to])).join("")}
        className="stroke-muted"
      />
      <path d={dotsAt(radars.map(({ x, y }) => [x, y]))} strokeWidth={5} className="stroke-ink" />
    </svg>
  );
}
