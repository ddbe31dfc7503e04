import { CarrierTransform } from "./carrier.ts";
import type { FieldMap } from "./scene.ts";
import type { Grid } from "./grid.ts";
import { assertFinite, type Solver } from "./solver.ts";

/** The cells under one pixel along an axis, and each one's share of the pixel. */
interface Footprint {
  first: number;
  shares: number[];
}

function footprintsOf({ centre, cellM }: Grid, sizeM: number, size: number): Footprint[] {
  const pixelCells = sizeM / size / cellM;
  return Array.from({ length: size }, (_, pixel) => {
    const from = centre + (pixel - size / 2) * pixelCells;
    const to = from + pixelCells;
    const first = Math.round(from);
    const shares = [];
    for (let cell = first; cell - 0.5 < to; cell++) {
      shares.push((Math.min(to, cell + 0.5) - Math.max(from, cell - 0.5)) / pixelCells);
    }
    return { first, shares };
  });
}

/** The field's magnitude over the region, each pixel the root of the mean power under it. */
export function sampleMap(solver: Solver, sizeM: number, largestSize: number): FieldMap {
  const { grid, field, previousField, stride } = solver;
  const size = Math.max(1, Math.min(largestSize, Math.floor(sizeM / grid.cellM)));
  const footprints = footprintsOf(grid, sizeM, size);
  const transform = new CarrierTransform(grid);
  const values = new Float32Array(size * size);
  const line = new Float64Array(grid.cells);

  function averageRows({ first, shares }: Footprint): void {
    line.fill(0);
    shares.forEach((share, offset) => {
      let cell = (first + offset) * stride;
      for (let column = 0; column < line.length; column++, cell++) {
        line[column]! += share * transform.power(field[cell]!, previousField[cell]!);
      }
    });
  }

  function averageColumns({ first, shares }: Footprint): number {
    let power = 0;
    for (let offset = 0; offset < shares.length; offset++)
      power += shares[offset]! * line[first + offset]!;
    assertFinite(power, solver.steps);
    return power;
  }

  footprints.forEach((rows, y) => {
    averageRows(rows);
    for (let x = 0; x < size; x++) values[y * size + x] = Math.sqrt(averageColumns(footprints[x]!));
  });
  return { size, sizeM, values };
}
