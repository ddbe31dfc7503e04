import type { LiveField } from "../../core/fdtd/live.ts";
import { WAVE_COLOURS } from "./colour-tables.ts";
import { paintLevels } from "./paint-levels.ts";
import { paintWave } from "./paint-wave.ts";
import { createPixelBuffer, type PixelBuffer } from "./pixel-buffer.ts";
import type { Samples } from "./samples.ts";

export interface Look {
  display: "field" | "magnitude";
  theme: keyof typeof WAVE_COLOURS;
}

function withoutAbsorber(live: LiveField, values: Float32Array): Samples {
  const { cells, absorberCells, cellM, stride } = live;
  const size = cells - 2 * absorberCells;
  const corner = absorberCells * stride + absorberCells;
  return { size, sizeM: size * cellM, stride, values: values.subarray(corner) };
}

/** Paints a running field on a canvas, one pixel a cell. */
export function createLivePainter(canvas: OffscreenCanvas) {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas from a worker.");
  let buffer: PixelBuffer | undefined;

  return (live: LiveField, { display, theme }: Look): void => {
    const samples = withoutAbsorber(live, display === "field" ? live.field : live.magnitude());
    if (buffer?.image.width !== samples.size) {
      buffer = createPixelBuffer(samples.size);
      canvas.width = canvas.height = samples.size;
    }
    if (display === "field") paintWave(samples, WAVE_COLOURS[theme], buffer.pixels);
    else paintLevels(samples, buffer.pixels);
    context.putImageData(buffer.image, 0, 0);
  };
}
