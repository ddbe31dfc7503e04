import { memo, useId, useRef, useState } from "react";
import { nearestPoint } from "../../../../tasks/heat-map/grid.ts";
import { Card } from "../../../panels/card.tsx";
import { useScenario } from "../../../state/document-store.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { Subscripts } from "../../../ui/subscripts.tsx";
import { useOnScreen } from "../../../ui/observers.ts";
import { AxisChoices } from "./axis-choices.tsx";
import { MapLegend } from "./map-legend.tsx";
import { MapPlot } from "./map-plot.tsx";
import { useHeatMap, type DrawnMap } from "./use-heat-map.ts";
import { useMapRequest } from "./use-map-request.ts";
import {
  nameOf,
  NO_MAP,
  notesOf,
  quantityOf,
  sentenceOf,
  textAlong,
  textOfPoint,
} from "./wording.ts";

const SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];

function Values({ request, map }: DrawnMap) {
  const { x, y } = request;
  const { grid } = map;
  const fractions = SHARES.map((share) => nearestPoint(grid, [share, 0]).place[0]);
  return (
    <table className="w-full text-right whitespace-nowrap text-ink tabular-nums [&_:is(td,th)]:px-2 [&_:is(td,th)]:py-1 [&_th]:font-medium [&_th]:text-muted">
      <caption className="py-1 text-left text-muted">
        <Subscripts>{`${quantityOf(request).symbol} by ${nameOf(y)} (rows) and ${nameOf(x)} (columns)`}</Subscripts>
      </caption>
      <thead>
        <tr>
          <td />
          {fractions.map((across) => (
            <th key={across} scope="col">
              {textAlong(x, across)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {fractions.toReversed().map((up) => (
          <tr key={up} className="border-t border-line">
            <th scope="row">{textAlong(y, up)}</th>
            {fractions.map((across) => (
              <td key={across}>{textOfPoint(nearestPoint(grid, [across, up]).value, map)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A sample of the map's points, for those who cannot see it or want its numbers. */
const MapTable = memo(function MapTable({ drawn }: { drawn: DrawnMap }) {
  const [open, setOpen] = useState(false);
  return (
    <details className="text-xs" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="w-fit text-muted hover:text-ink">The map as a table</summary>
      <div role="group" aria-label="The map’s values" tabIndex={0} className="overflow-x-auto">
        {open && <Values {...drawn} />}
      </div>
    </details>
  );
});

const AXIS_CHOICES = <AxisChoices />;
const HINT = "Click the map, or use the arrow keys on it, to move the scenario.";

/** P_DC or P_D over any two parameters. */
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
              <Subscripts>{[...notesOf(drawn, request, scenario), HINT].join(" ")}</Subscripts>
            </>
          )}
        </Caption>
        <div className="min-h-4">{drawn && <MapTable drawn={drawn} />}</div>
      </div>
      {gaveUp && <Notice tone="warning">{NO_MAP}</Notice>}
    </Card>
  );
}
