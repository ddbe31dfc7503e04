import { looksLikeDegrees, MAX_LATITUDE } from "./degrees.ts";
import { isMissing } from "./numbers.ts";
import { readPosition } from "./position-cell.ts";
import type { Row } from "./rows.ts";
import { columnLabels, sampleOf, type Table } from "./table.ts";

const LATITUDE_FIRST = /lat.*(?:lon|lng)|geo.?point/i;
const LONGITUDE_FIRST = /(?:lon|lng).*lat/i;

function holdsPositions(cells: string[]): boolean {
  const filled = cells.filter((cell) => !isMissing(cell));
  return filled.filter(readPosition).length * 2 > filled.length;
}

/** What the two numbers are, as far as their form, their header and their sizes tell. */
function namesOfParts(cells: string[], label: string): [string, string] {
  const positions = cells.flatMap((cell) => readPosition(cell) ?? []);
  if (positions[0]!.isXFirst) return ["x", "y"];
  if (LATITUDE_FIRST.test(label)) return ["Latitude", "Longitude"];
  if (LONGITUDE_FIRST.test(label)) return ["Longitude", "Latitude"];
  const firsts = positions.map(({ first }) => first);
  const seconds = positions.map(({ second }) => second);
  if (!looksLikeDegrees(firsts, seconds))
    return /north.*east/i.test(label) ? ["y", "x"] : ["x", "y"];
  const isLongitude = (cell: string) => Math.abs(Number(cell)) > MAX_LATITUDE;
  if (seconds.some(isLongitude)) return ["Latitude", "Longitude"];
  return firsts.some(isLongitude) ? ["Longitude", "Latitude"] : ["First", "Second"];
}

/** Where a column holds whole positions, adds their two numbers as columns of their own. */
export function withPositionColumns(table: Table): Table {
  if (table.geometry) return table;
  const { width } = table;
  const labels = columnLabels(table);
  const holders = [...labels.keys()].filter((column) => holdsPositions(sampleOf(table, column)));
  const isXFirst = (column: number) =>
    sampleOf(table, column).some((cell) => readPosition(cell)?.isXFirst);
  const holder = holders.find(isXFirst) ?? holders[0];
  if (holder === undefined) return table;

  function widen(row: Row): Row {
    if (row.isComment || row.cells.join() === table.headerCells?.join()) return row;
    const own = labels.map((_, column) => row.cells[column] ?? "");
    const { first, second } = readPosition(own[holder!]!) ?? { first: own[holder!]!, second: "" };
    return { ...row, cells: [...own, first, second, ...row.cells.slice(width)] };
  }

  const names = namesOfParts(sampleOf(table, holder), labels[holder]!);
  return {
    ...table,
    header: [...labels, ...names.map((name) => `${name} of column ${holder + 1}`)],
    width: width + 2,
    positionColumns: [width, width + 1],
    sample: table.sample.map(widen),
    *rows() {
      for (const row of table.rows()) yield widen(row);
    },
  };
}
