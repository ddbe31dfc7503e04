import type { FieldMap } from "../../../core/fdtd/field-map.ts";
import { DEFAULT_SCENE } from "../../../core/fdtd/scene.ts";
import { paintLevels } from "../../render/paint-levels.ts";
import { createPixelBuffer } from "../../render/pixel-buffer.ts";

/** A field's magnitude in dB, as pixels. */
export function levelImage(map: FieldMap, carrierHz = DEFAULT_SCENE.carrierHz): ImageData {
  const { image, pixels } = createPixelBuffer(map.size);
  // The colours are set for the paper's carrier, and |H₀(kr)| falls as the root of the frequency.
  const gain = Math.sqrt(carrierHz / DEFAULT_SCENE.carrierHz);
  const values = gain === 1 ? map.values : map.values.map((value) => gain * value);
  paintLevels({ ...map, values }, pixels);
  return image;
}
