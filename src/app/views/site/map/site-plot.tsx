import { useMemo, useRef } from "react";
import { toDigits } from "../../../../core/math/spacing.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { finished, useExportable } from "../../../plot/export/use-exportable.ts";
import { freeCorner, MetreScale } from "../../../plot/field/metre-scale.tsx";
import { ColourBar, PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { useWidth } from "../../../ui/observers.ts";
import { ViewportContext, type Point } from "../../../plot/viewport.ts";
import { useEditor } from "../../../plot/draw/editor-store.ts";
import { usePlan } from "../../../state/plan.ts";
import { Bodies, PlanMarks } from "../editor/plan-marks.tsx";
import { PlanSurface } from "../editor/plan-surface.tsx";
import { useIsSurveyed } from "../use-plan-request.ts";
import { FloorPicture } from "../floor-plan/floor-picture.tsx";
import { PictureSurface } from "../floor-plan/picture-surface.tsx";
import { boundsOf } from "../use-site.ts";
import { useMapFrame } from "../frame.ts";
import { CoverageLayer, PointLayer } from "./layers.tsx";
import { Marks } from "./marks.tsx";
import { PointerTip } from "./pointer-tip.tsx";
import { WindowHandles } from "./handles.tsx";
import { requiredOf, type DrawnSiteMap } from "./use-site-map.ts";
import { symbolOf } from "./wording.ts";

/** The colour bar's column, the room above its top label, and the room for its symbol. */
const BAR_PX = { width: 40, above: 14, below: 42 };

interface SitePlotProps {
  request: SiteRequest;
  drawn: DrawnSiteMap | undefined;
  /** Dims the colours. The points and the handles are never out of date. */
  stale: boolean;
  describedBy: string;
}

function Picture({ request, drawn, stale, describedBy, width }: SitePlotProps & { width: number }) {
  const { survey, scenario } = request;
  const plan = usePlan();
  const frame = useMapFrame(width, boundsOf(survey), request.window, plan);
  const isSelecting = useEditor((editor) => editor.tool === "select");
  // Once there is a zone, the window serves only the statistics, and is typed in the rail.
  const showsWindow = useIsSurveyed(request) && !plan.zone;
  const { height } = frame.area;
  const marks = plan.radars.map(({ x, y }): Point => [x, y]);
  const label = symbolOf(scenario);
  const scale = useMemo(() => ({ ...PDC_SCALE, label }), [label]);
  const besideBar = useMemo(
    () => ({ x: -6, y: BAR_PX.above, width: 0, height: height - BAR_PX.above - BAR_PX.below }),
    [height],
  );
  return (
    <div className="flex select-none">
      <div className="relative shrink-0" style={{ width: frame.area.width, height }}>
        <ViewportContext value={frame}>
          <div className="absolute inset-0 overflow-hidden contain-strict">
            <div data-stale={stale}>{drawn && <CoverageLayer drawn={drawn} />}</div>
            <FloorPicture />
            <PointLayer survey={request.survey} />
            <Marks
              request={request}
              showsWindow={showsWindow}
              showsRadar={plan.radars.length > 0}
              showsTarget={!plan.zone}
            >
              <Bodies survey={survey} usualWidthM={scenario.clutterWidthM} />
              <PlanMarks plan={plan} />
            </Marks>
            <MetreScale
              sizeM={toDigits(frame.x.max - frame.x.min, 3)}
              corner={freeCorner(frame, [[frame.x.max, frame.y.min], ...marks])}
            />
          </div>
          <PlanSurface describedBy={describedBy}>
            {drawn && <PointerTip drawn={drawn} />}
          </PlanSurface>
          <PictureSurface />
          {showsWindow && isSelecting && <WindowHandles window={request.window} marks={marks} />}
        </ViewportContext>
      </div>
      <svg aria-hidden width={BAR_PX.width} height={height} className="shrink-0">
        <ColourBar scale={scale} beside={besideBar} marked={requiredOf(request)} />
      </svg>
    </div>
  );
}

/** The site from above, with its colour bar. */
export function SitePlot(props: SitePlotProps) {
  const element = useRef<HTMLDivElement>(null);
  const width = Math.floor(useWidth(element)) - BAR_PX.width;
  const saving = () => import("./saved-map.tsx");
  useExportable(() => ({
    subject: "Detection coverage across the site",
    svg: async () => (await saving()).savedMap(finished(props.drawn)),
    table: async () => (await saving()).mapTable(finished(props.drawn)),
  }));
  return (
    <div ref={element} className="-mx-2 min-h-60 contain-inline-size">
      {width > BAR_PX.width && <Picture {...props} width={width} />}
    </div>
  );
}
