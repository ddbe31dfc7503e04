import { useId, useRef } from "react";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/caption.tsx";
import { Card } from "../../../panels/card.tsx";
import { Failure, Notice } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/use-on-screen.ts";
import { AxisChoices } from "./axis-choices.tsx";
import { MapLegend } from "./map-legend.tsx";
import { MapPlot } from "./map-plot.tsx";
import { MapTable } from "./map-table.tsx";
import { useHeatMap } from "./use-heat-map.ts";
import { useMapRequest } from "./use-map-request.ts";
import { NO_MAP, notesOf, sentenceOf } from "./wording.ts";

const AXIS_CHOICES = <AxisChoices />;
const HINT = "Click the map, or use the arrow keys on it, to move the scenario.";

/** P_DC over any two parameters. */
export function MapCard() {
  const element = useRef<HTMLElement>(null);
  const captionId = useId();
  const scenario = useScenario();
  const request = useMapRequest();
  const onScreen = useOnScreen(element);
  const job = useHeatMap(request, onScreen);
  const { drawn, stale, busy } = job;
  const gaveUp = onScreen && stale && !busy && job.error === undefined;

  return (
    <Card
      ref={element}
      data-figure="map"
      data-resolution={stale ? undefined : drawn?.map.grid.size}
      job={job}
      title="Where is the requirement met?"
      actions={AXIS_CHOICES}
    >
      <div data-stale={stale} className="flex flex-col gap-2">
        {/* Until a new map arrives, the old one keeps the axes that it was computed for. */}
        <MapPlot request={drawn?.request ?? request} map={drawn?.map} describedBy={captionId} />
        <div className="min-h-5">{drawn && <MapLegend drawn={drawn} busy={busy || stale} />}</div>
        <Caption id={captionId} className="min-h-[2lh]">
          {drawn && (
            <>
              <span className="text-ink">
                <Subscripts>{sentenceOf(drawn)}</Subscripts>
              </span>{" "}
              {[...notesOf(drawn, request, scenario), HINT].join(" ")}
            </>
          )}
        </Caption>
        <div className="min-h-4">{drawn && <MapTable drawn={drawn} />}</div>
      </div>
      {gaveUp && <Notice tone="warning">{NO_MAP}</Notice>}
      <Failure {...job} />
    </Card>
  );
}
