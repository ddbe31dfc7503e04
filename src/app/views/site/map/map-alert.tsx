import { TriangleAlert } from "lucide-react";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { partOutside, type Outside } from "../../../../core/studies/site/unsurveyed.ts";
import { usePattern } from "../statistics/use-pattern.ts";

const OUTSIDE: Record<Outside, string> = {
  radar: "The radar is off the surveyed ground",
  target: "The target is off the surveyed ground",
  cell: "The range cell leaves the surveyed ground",
};

/** The gist of the warnings further down. Its line is always there, so a drag never moves the map. */
export function MapAlert({ request }: { request: SiteRequest }) {
  const pattern = usePattern(request.survey, request.window);
  const outside = partOutside(request);
  const isOpen = !pattern.stale && pattern.value?.footprint;
  const text = outside ? OUTSIDE[outside] : isOpen && "The points fill only part of the window";
  return (
    <p data-map-alert className="flex h-5 items-center gap-1.5 text-[13px] text-warning">
      {text && <TriangleAlert aria-hidden size={14} className="shrink-0" />}
      <span className="truncate font-medium">{text}</span>
    </p>
  );
}
