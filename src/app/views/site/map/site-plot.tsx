import { useMemo, useRef } from "react";
import { toDigits } from "../../../../core/math/spacing.ts";
import type { SiteRequest } from "../../../../core/studies/site/request.ts";
import { finished, useExportable } from "../../../plot/export/use-exportable.ts";
import { freeCorner, MetreScale } from "../../../plot/field/metre-scale.tsx";
import { ColourBar, PDC_SCALE } from "../../../plot/map/colour-bar.tsx";
import { useWidth } from "../../../ui/observers.ts";
import { ViewportContext } from "../../../plot/viewport.ts";
import { boundsOf } from "../use-site.ts";
import { fitFrame, useHeldViewport } from "./frame.ts";
import { CoverageLayer, PointLayer } from "./layers.tsx";
import { Marks } from "./marks.tsx";
import { PointerTip } from "./pointer-tip.tsx";
import { RadarHandles, radarMarks, WindowHandles } from "./handles.tsx";
import type { DrawnSiteMap } from "./use-site-map.ts";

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
  const frame = useHeldViewport(fitFrame(width, boundsOf(request.survey), request.window));
  const { height } = frame.area;
  const marks = radarMarks(frame, request);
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
            <PointLayer survey={request.survey} />
            <Marks request={request} />
            <MetreScale
              sizeM={toDigits(frame.x.max - frame.x.min, 3)}
              corner={freeCorner(frame, marks)}
            />
          </div>
          {drawn && <PointerTip drawn={drawn} />}
          <RadarHandles request={request} describedBy={describedBy} />
          <WindowHandles window={request.window} marks={marks} />
        </ViewportContext>
      </div>
      <svg aria-hidden width={BAR_PX.width} height={height} className="shrink-0">
        <ColourBar scale={PDC_SCALE} beside={besideBar} marked={request.scenario.requiredPdc} />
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
