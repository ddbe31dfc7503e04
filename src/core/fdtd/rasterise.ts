import { bodiesOf, columnsIn, conductsAt, coverage, distanceTo, type Body } from "./body.ts";
import { LANES, wholeVectors, type Grid } from "./grid.ts";
import type { Scene } from "./scene.ts";

/** Samples along each side of a cell that the edges of several bodies cross. */
const SAMPLES = 16;

/** A run of whole vectors in one row that holds more than air. A conductor's ε is Infinity. */
export interface MaterialSpan {
  firstColumn: number;
  permittivity: Float32Array;
}

type Dielectric = Body & { permittivity: number };

function isDielectric(body: Body): body is Dielectric {
  return body.permittivity !== "conductor";
}

/** The mean permittivity of a cell whose background is partly covered by each of `bodies`. */
function blend(background: number, bodies: Dielectric[], column: number, row: number): number {
  if (bodies.length === 1) {
    const body = bodies[0]!;
    return background + coverage(body, column, row) * (body.permittivity - background);
  }
  let sum = 0;
  for (let sample = 0; sample < SAMPLES ** 2; sample++) {
    const x = column - 0.5 + ((sample % SAMPLES) + 0.5) / SAMPLES;
    const y = row - 0.5 + (Math.floor(sample / SAMPLES) + 0.5) / SAMPLES;
    sum += bodies.findLast((body) => distanceTo(body, x, y) === 0)?.permittivity ?? background;
  }
  return sum / SAMPLES ** 2;
}

function paintDielectrics(line: Float32Array, row: number, bodies: Dielectric[]): void {
  const edges = new Array<Dielectric[] | undefined>(line.length);
  for (const body of bodies) {
    const [first, last] = columnsIn(body, row);
    for (let column = first; column <= last; column++) {
      const share = coverage(body, column, row);
      if (share === 1) {
        line[column] = body.permittivity;
        edges[column] = undefined;
      } else if (share > 0) (edges[column] ??= []).push(body);
    }
  }
  edges.forEach((crossing, column) => {
    if (crossing) line[column] = blend(line[column]!, crossing, column, row);
  });
}

function paintConductor(line: Float32Array, row: number, body: Body): void {
  const [first, last] = columnsIn(body, row);
  for (let column = first; column <= last; column++) {
    if (conductsAt(body, column, row)) line[column] = Infinity;
  }
}

function spansOf(line: Float32Array): MaterialSpan[] {
  const isAir = (at: number) =>
    line[at] === 1 && line[at + 1] === 1 && line[at + 2] === 1 && line[at + 3] === 1;
  const spans: MaterialSpan[] = [];
  for (let column = 0; column < line.length; column += LANES) {
    if (isAir(column)) continue;
    const firstColumn = column;
    while (column < line.length && !isAir(column)) column += LANES;
    spans.push({ firstColumn, permittivity: line.slice(firstColumn, column) });
  }
  return spans;
}

/**
 * The material in each row of the grid. Where bodies overlap, a conductor wins, and otherwise the
 * later one. What lies outside the region is cut off, since the absorber is matched to air.
 */
export function rasterise(
  scene: Pick<Scene, "scatterers" | "walls">,
  grid: Grid,
): MaterialSpan[][] {
  const bodiesByRow = Array.from({ length: grid.cells }, (): Body[] => []);
  for (const body of bodiesOf(scene, grid)) {
    for (let row = body.rows[0]; row <= body.rows[1]; row++) bodiesByRow[row]!.push(body);
  }

  const line = new Float32Array(wholeVectors(grid.cells));
  return bodiesByRow.map((bodies, row) => {
    if (bodies.length === 0) return [];
    line.fill(1);
    paintDielectrics(line, row, bodies.filter(isDielectric));
    for (const body of bodies) if (!isDielectric(body)) paintConductor(line, row, body);
    return spansOf(line);
  });
}
