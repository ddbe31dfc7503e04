import { useEffect, useRef } from "react";
import type { FieldMap } from "../../../core/fdtd/field-map.ts";
import { DEFAULT_SCENE } from "../../../core/fdtd/scene.ts";
import { paintLevels } from "../../render/paint-levels.ts";
import { createPixelBuffer } from "../../render/pixel-buffer.ts";

interface MapCanvasProps {
  map: FieldMap;
  carrierHz?: number;
}

/** A field's magnitude in dB, filling its parent. */
export function MapCanvas({ map, carrierHz = DEFAULT_SCENE.carrierHz }: MapCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const { image, pixels } = createPixelBuffer(map.size);
    // The colours are set for the paper's carrier, and |H₀(kr)| falls as the root of the frequency.
    const gain = Math.sqrt(carrierHz / DEFAULT_SCENE.carrierHz);
    const values = gain === 1 ? map.values : map.values.map((value) => gain * value);
    paintLevels({ ...map, values }, pixels);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [map, carrierHz]);
  return <canvas ref={canvas} width={map.size} height={map.size} className="size-full" />;
}
