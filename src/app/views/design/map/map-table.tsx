import { memo, useState } from "react";
import { nearestPoint } from "../../../../tasks/heat-map/grid.ts";
import { Subscripts } from "../../../ui/subscripts.tsx";
import type { DrawnMap } from "./use-heat-map.ts";
import { nameOf, textAlong, textOfPoint } from "./wording.ts";

const SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];

function Values({ request: { x, y }, map: { grid, simulated } }: DrawnMap) {
  const fractions = SHARES.map((share) => nearestPoint(grid, [share, 0]).place[0]);
  return (
    <table className="w-full text-right whitespace-nowrap text-ink tabular-nums [&_:is(td,th)]:px-2 [&_:is(td,th)]:py-1 [&_th]:font-medium [&_th]:text-muted">
      <caption className="py-1 text-left text-muted">
        <Subscripts>{`P_DC by ${nameOf(y)} (rows) and ${nameOf(x)} (columns)`}</Subscripts>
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
              <td key={across}>{textOfPoint(nearestPoint(grid, [across, up]).value, simulated)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A sample of the map's points, for those who cannot see it or want its numbers. */
export const MapTable = memo(function MapTable({ drawn }: { drawn: DrawnMap }) {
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
