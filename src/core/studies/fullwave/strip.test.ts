import { expect, test } from "vitest";
import { fresnelRadiusM, stripGain } from "../../clutter/blockers.ts";
import { resolveScene } from "../../fdtd/resolve-scene.ts";
import { wavelengthOf } from "../../fdtd/scene.ts";
import { rangeCellWidthM } from "../../radar/range-cell.ts";
import { pulsedRun } from "../waves/pulsed-run.ts";

const [ALONG_M, PATH_M] = [3, 6];

async function gainsAt(scene, gainProbes) {
  const run = pulsedRun({ scene, rangesM: [PATH_M], gainProbes });
  let step = await run.next();
  while (!step.done) step = await run.next();
  return step.value.twoWayGains;
}

test.each([0.5, 1.5])("a strip of %d m shades as a thin conducting wall does", async (widthM) => {
  const wall = { from: [ALONG_M, -widthM / 2], to: [ALONG_M, widthM / 2], thicknessM: 0.01 };
  const scene = resolveScene({
    sizeM: 13,
    cellsPerWavelength: 16,
    bandwidthHz: 2e8,
    walls: [wall],
  });
  const wavelengthM = wavelengthOf(scene);
  // From the middle of the shadow, across its edge, to the first bright fringe.
  const angles = [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4];
  const probes = angles.map((angle) => [PATH_M * Math.cos(angle), PATH_M * Math.sin(angle)]);
  const gains = await gainsAt(scene, probes);

  // Sommerfeld's exact wave round a conducting edge has a term that an opaque strip lacks, of about
  // λ / (4π F) at each edge. The grid also moves each edge by up to half a cell, which is worth
  // that distance over F. Both are errors in |t|.
  const radiusM = fresnelRadiusM(ALONG_M, PATH_M, wavelengthM);
  const tolerance =
    (wavelengthM / (2 * Math.PI) + wavelengthM / scene.cellsPerWavelength) / radiusM;

  angles.forEach((angle, at) => {
    const gain = stripGain({
      widthM: widthM * Math.cos(angle),
      alongM: ALONG_M * Math.cos(angle),
      besideM: ALONG_M * Math.sin(angle),
      pathM: PATH_M,
      wavelengthM,
      cellM: rangeCellWidthM(scene.bandwidthHz),
    });
    expect(Math.abs(gain ** 0.25 - gains[at] ** 0.25), `at ${angle} rad`).toBeLessThan(tolerance);
  });
});
