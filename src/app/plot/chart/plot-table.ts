import type { Quantity } from "../../../core/quantity/field.ts";
import type { Cell, Column, Table } from "../export/types.ts";
import type { ChartData, ChartDots, ChartLine, Plot } from "./types.ts";

function columnOf({ label, symbol, unit }: Quantity): Column {
  return { name: `${label} ${symbol}`.trim(), unit };
}

function nameCell({ name, plain }: Pick<ChartLine, "name" | "plain">): Cell {
  return plain ? name : { words: name };
}

/** Sets of dots that share a name are told apart by the line that is drawn with the same pen. */
function nameOfDots({ name, pen }: ChartDots, { lines, dots = [] }: ChartData): string {
  const isShared = dots.filter((each) => each.name === name).length > 1;
  const line = lines.find((each) => each.pen.colour === pen.colour && each.pen.dash === pen.dash);
  return isShared && line && !line.plain ? `${line.name}, ${name}` : name;
}

/** One row a point, since the series of a chart need not share their x. */
export function plotTable({ data, x, y }: Plot): Table {
  const { lines, dots = [], marks = [], band } = data;
  const rows: Cell[][] = [
    ...lines.flatMap((line) =>
      (line.uncropped ?? line.points)
        .filter(([, height]) => height !== null)
        .map((point) => [nameCell(line), "line", ...point]),
    ),
    ...dots.flatMap((set) => {
      const name = { words: nameOfDots(set, data) };
      return set.points.map((dot) => [name, "dot", ...dot.map((value) => value ?? null)]);
    }),
    ...(band?.points.map(([at, low, high]) => [nameCell(band), "band", at, null, low, high]) ?? []),
    ...marks.map((mark) => [nameCell(mark), "mark", mark.x, mark.y]),
  ];

  const { unit } = y.quantity;
  const columns = [
    { name: "Series" },
    { name: "Drawn as" },
    ...[x.quantity, y.quantity].map(columnOf),
  ];
  if (rows.some((row) => row.length > columns.length)) {
    columns.push({ name: "Low", unit }, { name: "High", unit });
  }
  return { columns, rows: rows.map((row) => columns.map((_, at) => row[at] ?? null)) };
}
