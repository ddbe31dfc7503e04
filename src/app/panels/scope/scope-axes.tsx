import { memo } from "react";
import { evenlySpaced, type Span } from "../../../core/math/spacing.ts";
import { formatNumber } from "../../../core/quantity/format.ts";
import type { Plan } from "../../../tasks/scope/plan.ts";
import { LEVEL_SCALE } from "../../plot/field/colour-scales.ts";
import { ColourBar } from "../../plot/map/colour-bar.tsx";
import { AXES_PX, MetreAxes } from "../../plot/map/metre-axes.tsx";
import type { Area } from "../../plot/viewport.ts";
import { scopeViewport } from "./scope-marks.tsx";

const TOP_PX = 8;
const BAR_PX = 48;
const TICK_DB = 20;

export const LEVEL_NAME = "Power over noise";
export const rowsName = ({ speedMps }: Plan) => (speedMps ? "Radial speed" : "Frames ago");

/** The map's place in a picture of a size. */
export function scopeArea(width: number, height: number): Area {
  return {
    x: AXES_PX.left,
    y: TOP_PX,
    width: Math.max(1, width - AXES_PX.left - BAR_PX),
    height: height - TOP_PX - AXES_PX.below,
  };
}

export const ScopeAxes = memo(function ScopeAxes(props: {
  plan: Plan;
  colourDb: Span;
  area: Area;
}) {
  const { plan, colourDb, area } = props;
  const ticks = evenlySpaced(colourDb, 1 + (colourDb.max - colourDb.min) / TICK_DB).map((tick) =>
    formatNumber(tick),
  );
  const titles = ["Range (m)", rowsName(plan) + (plan.speedMps ? " (m/s)" : "")] as const;
  return (
    <>
      <MetreAxes view={scopeViewport(plan, area)} titles={titles} />
      <ColourBar scale={{ colours: LEVEL_SCALE.colours, ticks, label: "dB" }} beside={area} />
    </>
  );
});
