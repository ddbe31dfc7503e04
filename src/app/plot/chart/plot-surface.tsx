import { useLayoutEffect, useState } from "react";
import { usePlotArea, useXAxisScale, useYAxisScale } from "recharts";
import type { Scale } from "../../../core/math/spacing.ts";
import { projectAxis, type Projection } from "./projection.ts";

/** A place inside a recharts chart to draw on, with that chart's scales. */
export interface Surface {
  group: SVGGElement;
  project: Projection;
}

interface PlotSurfaceProps {
  xScale: Scale;
  yScale: Scale;
  onSurface: (surface: Surface) => void;
}

/** Hands the surface out, so that new data reaches it without a walk through recharts' own tree. */
export function PlotSurface({ xScale, yScale, onSurface }: PlotSurfaceProps) {
  const [group, setGroup] = useState<SVGGElement | null>(null);
  const area = usePlotArea();
  const toX = useXAxisScale();
  const toY = useYAxisScale();

  useLayoutEffect(() => {
    if (!group || !area || !toX || !toY) return;
    onSurface({
      group,
      project: { area, x: projectAxis(toX, xScale), y: projectAxis(toY, yScale) },
    });
  }, [group, area, toX, toY, xScale, yScale, onSurface]);

  // A portal listens for focus on its container, which would make an SVG element a stop for Tab.
  return <g ref={setGroup} tabIndex={-1} />;
}
