import { useEffect, useRef } from "react";
import { DEFAULT_SCENE, type FieldMap } from "../../../core/fdtd/scene.ts";
import { paintLevels } from "../../render/paint-levels.ts";
import { createPixelBuffer } from "../../render/samples.ts";
import { SceneMarks, type SceneMarksProps } from "./scene-marks.tsx";

/** A solved field and the marks on it, for the page and for a saved file alike. */
export interface Levels extends SceneMarksProps {
  map: FieldMap | null | undefined;
  carrierHz?: number;
}

/** A field's magnitude in dB, as pixels. */
function levelImage(map: FieldMap, carrierHz = DEFAULT_SCENE.carrierHz): ImageData {
  const { image, pixels } = createPixelBuffer(map.size);
  // The colours are set for the paper's carrier, and |H₀(kr)| falls as the root of the frequency.
  const gain = Math.sqrt(carrierHz / DEFAULT_SCENE.carrierHz);
  const values = gain === 1 ? map.values : map.values.map((value) => gain * value);
  paintLevels({ ...map, values }, pixels);
  return image;
}

/** Paints the field, for `fieldDrawing`. */
export function withImage({ map, carrierHz, ...marks }: Levels) {
  if (!map) throw new Error("This scene has no field to show.");
  return { ...marks, image: levelImage(map, carrierHz) };
}

/** The field and its marks on the page. It fills a positioned, square parent. */
export function LevelField(props: Levels & { description: string }) {
  const { map, carrierHz, description, ...marks } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (map) canvas.current?.getContext("2d")?.putImageData(levelImage(map, carrierHz), 0, 0);
  }, [map, carrierHz]);
  return (
    <>
      {map && (
        <canvas
          ref={canvas}
          role="img"
          aria-label={description}
          width={map.size}
          height={map.size}
          className="size-full"
        />
      )}
      <SceneMarks {...marks} />
    </>
  );
}
