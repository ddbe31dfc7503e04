import { clsx } from "clsx";
import type { Scenario } from "../../../../../core/scenario/parameters.ts";
import type { Layout, Scatterers } from "../../../../../tasks/layout/layout.ts";
import { diamondAt } from "../../../../plot/chart/shapes.tsx";
import { CellRing } from "../../../../panels/plan/cell-ring.tsx";
import { HALF_HEIGHT, planViewport } from "../../../../panels/plan/frame.ts";
import { toPixel, translateTo, ViewportContext } from "../../../../plot/viewport.ts";
import { RADAR_PATH } from "../../../../panels/plan/scene-map.tsx";

/** The deepest cell at the farthest range just fits. */
const VIEW = planViewport(25);
const VIEW_BOX = [-HALF_HEIGHT, -HALF_HEIGHT, 2 * HALF_HEIGHT, 2 * HALF_HEIGHT].join(" ");
const LABEL = "stroke-page stroke-4 font-semibold [paint-order:stroke]";

/** Past the corners of the widest picture. */
export const PLAN_EXTENT_M = 65;

function Objects({ objects: { xM, yM, rcsM2 }, ink }: { objects: Scatterers; ink: string }) {
  return (
    <g className={ink}>
      {Array.from(rcsM2, (rcs, index) => {
        const { x, y } = toPixel(VIEW, [xM[index] ?? 0, yM[index] ?? 0]);
        return <circle key={index} cx={x} cy={y} r={3 + 3.5 * rcs ** 0.25} />;
      })}
    </g>
  );
}

interface PlanProps {
  scenario: Scenario;
  layout: Layout | undefined;
  revealed: boolean;
}

/** The ground from above. Until the answer, nothing sets the cell's objects apart. */
export function Plan({ scenario, layout, revealed }: PlanProps) {
  const other = "fill-muted/45";
  return (
    <div className="relative grow overflow-hidden rounded-lg bg-page">
      <svg
        aria-hidden
        viewBox={VIEW_BOX}
        className="absolute size-full text-[17px]"
        textAnchor="middle"
      >
        {revealed && (
          <g className="transition-opacity duration-700 starting:opacity-0">
            <ViewportContext value={VIEW}>
              <CellRing scenario={scenario} />
            </ViewportContext>
          </g>
        )}
        {layout && <Objects objects={layout.outsideCell} ink={other} />}
        {layout && <Objects objects={layout.inCell} ink={revealed ? "fill-clutter" : other} />}
        <path d={RADAR_PATH} transform="scale(1.8)" className="fill-ink" />
        <text y={30} className={clsx("fill-ink", LABEL)}>
          Radar
        </text>
        <g transform={translateTo(VIEW, [scenario.targetRangeM, 0])}>
          <path d={diamondAt(0, 0)} transform="scale(2.4)" className="fill-target stroke-page" />
          <text y={32} className={clsx("fill-target", LABEL)}>
            Target
          </text>
        </g>
      </svg>
    </div>
  );
}
