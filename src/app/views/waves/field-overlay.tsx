import { memo } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { HOLE_RADIUS_M } from "../../../core/studies/experiment/paper-setup.ts";
import { MetreScale } from "../../ui/field/metre-scale.tsx";
import { SceneMarks } from "../../ui/field/scene-marks.tsx";

const LABEL =
  "pointer-events-none absolute left-1/2 -translate-x-1/2 rounded-md bg-black/70 px-1.5 text-[11px] leading-4.5 whitespace-nowrap text-white";

/** What is drawn over the field: the scene's marks, their names and the scale. */
export const FieldOverlay = memo(function FieldOverlay({ scene }: { scene: Scene }) {
  const { sizeM, scatterers } = scene;
  const circleTop = 0.5 - HOLE_RADIUS_M / sizeM;
  return (
    <>
      <SceneMarks sizeM={sizeM} scatterers={scatterers} circleM={HOLE_RADIUS_M} />
      <span className={`${LABEL} top-1/2 mt-2.5`}>Source</span>
      <span className={`${LABEL} -translate-y-1/2`} style={{ top: `${100 * circleTop}%` }}>
        Far field, {HOLE_RADIUS_M} m
      </span>
      <MetreScale sizeM={sizeM} />
    </>
  );
});
