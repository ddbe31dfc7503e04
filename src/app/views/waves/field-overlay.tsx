import { memo } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { HOLE_RADIUS_M } from "../../../core/studies/figures/hybrid/paper-setup.ts";
import { useDocument } from "../../state/document-store.ts";
import { MetreScale } from "../../plot/field/metre-scale.tsx";
import { SceneMarks } from "../../plot/field/scene-marks.tsx";
import { useEditor } from "./editor/editor-store.ts";
import { Surface } from "./editor/surface.tsx";

const LABEL =
  "pointer-events-none absolute left-1/2 -translate-x-1/2 rounded-md bg-black/70 px-1.5 text-[11px] leading-4.5 whitespace-nowrap text-white";

/** What is drawn over the field: the scene's marks, their names, the scale and the editor. */
export const FieldOverlay = memo(function FieldOverlay({ scene }: { scene: Scene }) {
  const isRandom = useDocument((document) => document.scene === null);
  const { sizeM, scatterers, walls } = useEditor(({ draft }) => draft?.scene ?? scene);
  const circleTop = 0.5 - HOLE_RADIUS_M / sizeM;
  return (
    <>
      <SceneMarks
        {...{ sizeM, scatterers, walls }}
        circleM={isRandom ? HOLE_RADIUS_M : undefined}
      />
      <span className={`${LABEL} top-1/2 mt-2.5`}>Source</span>
      {isRandom && (
        <span className={`${LABEL} -translate-y-1/2`} style={{ top: `${100 * circleTop}%` }}>
          Far field, {HOLE_RADIUS_M} m
        </span>
      )}
      <MetreScale sizeM={sizeM} />
      <Surface scene={scene} />
    </>
  );
});
