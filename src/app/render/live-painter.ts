import { DEFAULT_SCENE } from "../../core/fdtd/scene.ts";
import type { LiveRun, Part } from "../../tasks/lab/live-run.ts";
import { WAVE_COLOURS } from "./colour-tables.ts";
import { paintLevels } from "./paint-levels.ts";
import { paintScattered, paintWave } from "./paint-wave.ts";
import { createPixelBuffer, type PixelBuffer, type Samples } from "./samples.ts";

export interface Look {
  display: "field" | "magnitude";
  part: Part;
  theme: keyof typeof WAVE_COLOURS;
}

/** The painters assume the paper's carrier. A scene at another is that scene, this much larger. */
function enlargement({ scene }: LiveRun): number {
  return scene.carrierHz / DEFAULT_SCENE.carrierHz;
}

function withoutAbsorber(run: LiveRun, values: Float32Array): Samples {
  const { cells, absorberCells, cellM, stride } = run.total;
  const size = cells - 2 * absorberCells;
  const corner = absorberCells * stride + absorberCells;
  return { size, sizeM: size * cellM * enlargement(run), stride, values: values.subarray(corner) };
}

function amplify(values: Float32Array, gain: number): void {
  if (gain === 1) return;
  for (let cell = 0; cell < values.length; cell++) values[cell]! *= gain;
}

/** Paints a running field on a canvas, one pixel a cell, and returns those pixels. */
export function createLivePainter(canvas: OffscreenCanvas) {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("This browser cannot draw on a canvas from a worker.");
  let buffer: PixelBuffer | undefined;

  return (run: LiveRun, { display, part, theme }: Look): ImageData => {
    const asMagnitude = display === "magnitude";
    const scattered = part === "scattered" ? run.scattered(asMagnitude) : undefined;
    const values = scattered ?? (asMagnitude ? run.total.magnitude() : run.total.field);
    const samples = withoutAbsorber(run, values);
    if (buffer?.image.width !== samples.size) {
      buffer = createPixelBuffer(samples.size);
      canvas.width = canvas.height = samples.size;
    }
    if (asMagnitude) {
      amplify(values, Math.sqrt(enlargement(run)));
      paintLevels(samples, buffer.pixels);
    } else {
      (scattered ? paintScattered : paintWave)(samples, WAVE_COLOURS[theme], buffer.pixels);
    }
    context.putImageData(buffer.image, 0, 0);
    return buffer.image;
  };
}
