import { bearingOf } from "../../../../core/plan/plan-files.ts";
import type { Placement, Point, Wall } from "../../../../core/plan/plan.ts";
import { toLongitudeLatitude } from "../../../../core/survey/projection.ts";
import type { Origin } from "../../../../core/survey/survey.ts";
import { Part } from "../../../panels/report/part.tsx";

/** A column of coordinates keeps its decimals, however large they are. */
function fixed(value: number | undefined, decimals: number): string {
  if (value === undefined) return "–";
  return Number(value.toFixed(decimals)).toFixed(decimals).replace("-", "−");
}

const metres = (value: number) => fixed(value, 2);

/** Its first column numbers the rows. */
function Table({ headings, rows }: { headings: string[]; rows: string[][] }) {
  return (
    <div className="overflow-x-auto print:overflow-visible">
      <table className="w-full text-right whitespace-nowrap tabular-nums [&_td]:pl-2 [&_th]:font-normal [&_th]:text-muted [&_tr>:first-child]:text-left">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col" className="not-first:pl-2">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} className="break-inside-avoid border-t border-line">
              <th scope="row">{row + 1}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface MountsProps {
  radars: readonly Placement[];
  heightM: number;
  origin: Origin | undefined;
}

export function MountsSection({ radars, heightM, origin }: MountsProps) {
  const headings = ["Radar", "x (m)", "y (m)", "Heading (°)", "Height (m)"];
  if (origin) headings.push("Bearing (°)", "Latitude (°)", "Longitude (°)");
  const rows = radars.map(({ x, y, headingDeg }) => {
    const cells = [metres(x), metres(y), fixed(headingDeg, 1), metres(heightM)];
    if (!origin) return cells;
    const [longitude, latitude] = toLongitudeLatitude(origin, x, y) ?? [];
    return [...cells, fixed(bearingOf(headingDeg), 1), fixed(latitude, 6), fixed(longitude, 6)];
  });
  return (
    <Part title="Mounts" className="break-inside-auto!">
      {rows.length > 0 ? <Table headings={headings} rows={rows} /> : <p>The plan has no radar.</p>}
      <p className="pt-1 text-muted">
        A heading of 0° is along +x, and 90° along +y.
        {origin && " A bearing is clockwise from true north. Latitude and longitude are on WGS 84."}
      </p>
    </Part>
  );
}

export function WallsSection({ walls }: { walls: readonly Wall[] }) {
  if (walls.length === 0) return null;
  const at = (point: Point) => point.map(metres).join(", ");
  const rows = walls.map(({ from, to, lossDb }) => [
    at(from),
    at(to),
    metres(Math.hypot(to[0] - from[0], to[1] - from[1])),
    fixed(lossDb, 1),
  ]);
  const headings = ["Wall", "From x, y (m)", "To x, y (m)", "Length (m)", "Loss, one way (dB)"];
  return (
    <Part title="Walls" className="break-inside-auto!">
      <Table headings={headings} rows={rows} />
    </Part>
  );
}
