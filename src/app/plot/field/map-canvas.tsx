import { useEffect, useRef } from "react";
import type { FieldMap } from "../../../core/fdtd/field-map.ts";
import { levelImage } from "./level-image.ts";

interface MapCanvasProps {
  map: FieldMap;
  carrierHz?: number;
  /** What it shows, for a reader who cannot see it. */
  description: string;
}

/** A field's magnitude in dB, filling its parent. */
export function MapCanvas({ map, carrierHz, description }: MapCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    canvas.current?.getContext("2d")?.putImageData(levelImage(map, carrierHz), 0, 0);
  }, [map, carrierHz]);
  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label={description}
      width={map.size}
      height={map.size}
      className="size-full"
    />
  );
}
