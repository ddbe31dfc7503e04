import { tickStep } from "d3-array";
import { useRef } from "react";
import { clamp, toDigits } from "../../../core/math/spacing.ts";
import { formatQuantity } from "../../../core/quantity/format.ts";
import { PARAMETERS, type Scenario } from "../../../core/scenario/parameters.ts";
import { useExportable } from "../../plot/export/use-exportable.ts";
import { Handle } from "../../plot/handle.tsx";
import { Legend } from "../../plot/legend.tsx";
import { keptInside, toPixel, toPoint } from "../../plot/viewport.ts";
import { useWidth } from "../../ui/observers.ts";
import { sideViewport, useHighestMountM } from "./frame.ts";
import { sideKey, SideMarks } from "./side-marks.tsx";
import { describeSideView } from "./wording.ts";

const HEIGHT = PARAMETERS.radarHeightM;
const SAVED_PX = { width: 640, height: 320 };

/** About how many steps of a drag, or of an arrow key, span the picture. */
const STEPS = 70;

interface SideViewProps {
  scenario: Scenario;
  /** Called with the height that the radar is moved to. Without it the radar is fixed. */
  onMount?: (radarHeightM: number) => void;
  heightPx?: number;
}

/** The scene from the side, with the stretch of the path that clutter can block. */
export function SideView({ scenario, onMount, heightPx = 256 }: SideViewProps) {
  const frame = useRef<HTMLDivElement>(null);
  const size = { width: useWidth(frame), height: heightPx };
  const { radarHeightM, targetHeightM } = scenario;
  const topM = Math.max(useHighestMountM(scenario), targetHeightM);
  const view = sideViewport(scenario, topM, size);
  const isLaidOut = view.area.width > 0;
  const description = describeSideView(scenario);
  const legend = sideKey(scenario);

  useExportable(() => ({
    subject: "The mount, from the side",
    svg: () => ({
      ...SAVED_PX,
      body: <SideMarks scenario={scenario} view={sideViewport(scenario, topM, SAVED_PX)} />,
      legend,
      notes: [{ name: description }],
      description,
    }),
  }));

  const stepM = tickStep(0, topM, STEPS);
  function moveTo(heightM: number): void {
    const roundedM = toDigits(stepM * Math.round(heightM / stepM), 6);
    onMount?.(clamp(roundedM, HEIGHT.min, HEIGHT.max));
  }

  return (
    <div className="flex flex-col gap-1.5">
      <div ref={frame} style={{ height: heightPx }} className="relative contain-size select-none">
        <svg role="img" aria-label={description} {...size} className="absolute">
          {isLaidOut && <SideMarks scenario={scenario} view={view} />}
        </svg>
        {onMount && isLaidOut && (
          <Handle
            role="slider"
            aria-label="Radar on its mast"
            aria-orientation="vertical"
            aria-valuemin={0}
            aria-valuemax={topM}
            aria-valuenow={radarHeightM}
            aria-valuetext={formatQuantity(radarHeightM, "m")}
            className="cursor-ns-resize print:hidden"
            at={toPixel(view, [0, radarHeightM])}
            onDragTo={(pixel) => moveTo(toPoint(view, keptInside(view, pixel))[1])}
            onStep={([right, up]) => moveTo(radarHeightM + (right + up) * stepM)}
          >
            <span className="size-6 rounded-full bg-accent/10 ring-2 ring-accent" />
          </Handle>
        )}
      </div>
      <Legend entries={legend} />
    </div>
  );
}
