import { memo } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { HOLE_RADIUS_M } from "../../../core/studies/experiment/paper-setup.ts";
import { MetreScale } from "../../ui/field/metre-scale.tsx";
import { SceneMarks } from "../../ui/field/scene-marks.tsx";
import { useEditor } from "./editor/editor-store.ts";
import { Surface } from "./editor/surface.tsx";

const LABEL =
  "pointer-events-none absolute left-1/2 -translate-x-1/2 rounded-md bg-black/70 px-1.5 text-[11px] leading-4.5 whitespace-nowrap text-white";

/** What is drawn over the field: the scene's marks, their names, the scale and the editor. */
export const FieldOverlay = memo(function FieldOverlay({ scene }: { scene: Scene }) {
  const { sizeM, scatterers, walls } = useEditor((state) => state.draft?.scene) ?? scene;
  // Only the paper's scene keeps its clutter outside a circle, and measures on rings from there.
  const circleM = scene.ringsM.length > 0 && sizeM > 2 * HOLE_RADIUS_M ? HOLE_RADIUS_M : undefined;
  return (
    <>
      <SceneMarks sizeM={sizeM} scatterers={scatterers} walls={walls} circleM={circleM} />
      <span className={`${LABEL} top-1/2 mt-2.5`}>Source</span>
      {circleM !== undefined && (
        <span
          className={`${LABEL} -translate-y-1/2`}
          style={{ top: `${100 * (0.5 - circleM / sizeM)}%` }}
        >
          Far field, {circleM} m
        </span>
      )}
      <MetreScale sizeM={sizeM} />
      <Surface scene={scene} />
    </>
  );
});
