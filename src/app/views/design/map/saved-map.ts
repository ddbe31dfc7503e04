import { PARAMETERS } from "../../../../core/scenario/parameters.ts";
import { placeOf } from "../../../../tasks/heat-map/grid.ts";
import { valueAlong, type MapAxis } from "../../../../tasks/heat-map/request.ts";
import { layersOf } from "../../../plot/export/layers.tsx";
import type { Column, Drawing, Table } from "../../../plot/export/types.ts";
import { legendBeside } from "../../../plot/map/saved-legend.ts";
import type { DrawnMap } from "./use-heat-map.ts";
import { sentenceOf, textOfPoint } from "./wording.ts";

export function savedMap(drawn: DrawnMap, plot: Element): Drawing {
  return { ...layersOf(plot), legend: legendBeside(plot), description: sentenceOf(drawn) };
}

function columnOf({ key }: MapAxis): Column {
  const { label, unit } = PARAMETERS[key];
  return { name: label, unit };
}

/** A row for each point of the grid. One without a value says why. */
export function mapTable({ request: { x, y }, map: { grid, simulated } }: DrawnMap): Table {
  const rows = Array.from(grid.values, (value, index) => {
    const [across, up] = placeOf(grid, index);
    const outcome = value < 0 ? [null, textOfPoint(value, simulated)] : [value, null];
    return [valueAlong(x, across), valueAlong(y, up), ...outcome];
  });
  const pdc: Column = { name: simulated ? "Simulated P_DC" : "P_DC", unit: "probability" };
  return { columns: [columnOf(x), columnOf(y), pdc, { name: "Note" }], rows };
}
