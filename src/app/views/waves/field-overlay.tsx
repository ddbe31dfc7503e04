import { memo, useMemo, useRef } from "react";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { HOLE_RADIUS_M } from "../../../core/studies/figures/hybrid/paper-setup.ts";
import { rangeCellOf } from "../../../core/studies/waves/live-ranges.ts";
import { useDocument } from "../../state/document-store.ts";
import { freeCorner, MetreScale } from "../../plot/field/metre-scale.tsx";
import { SceneMarks } from "../../plot/field/scene-marks.tsx";
import { useEditor } from "../../plot/draw/editor-store.ts";
import { gapTo } from "../../plot/draw/shapes.ts";
import { Surface } from "../../plot/draw/surface.tsx";
import { centredViewport, pxPerM, ViewportContext } from "../../plot/viewport.ts";
import { useWidth } from "../../ui/observers.ts";
import { Markers } from "./editor/markers.tsx";
import { sheetOf, SOURCE, withItem } from "./editor/scene-sheet.ts";

const LABEL =
  "pointer-events-none absolute left-1/2 -translate-x-1/2 rounded-md bg-black/70 px-1.5 text-[11px] leading-4.5 whitespace-nowrap text-white";

/** What is drawn over the field: the scene's marks, their names, the scale and the editor. */
export const FieldOverlay = memo(function FieldOverlay({ scene }: { scene: Scene }) {
  const isRandom = useDocument((document) => document.scene === null);
  const draft = useEditor((state) => state.draft);
  const { sizeM, scatterers, walls, target, probes } = draft ? withItem(scene, draft) : scene;
  const sheet = useMemo(() => sheetOf(scene), [scene]);
  const element = useRef<HTMLDivElement>(null);
  const width = useWidth(element);
  const view = useMemo(() => centredViewport(width, sizeM), [width, sizeM]);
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
      <MetreScale sizeM={sizeM} corner={freeCorner(view, target ? [target, ...probes] : probes)} />
      <div ref={element} className="absolute inset-0">
        <ViewportContext value={view}>
          <Surface sheet={sheet} label="The scene, to draw in">
            <Markers target={target} probes={probes} cellM={rangeCellOf(scene)} />
            {draft && (
              <circle
                r={gapTo(draft.shape, SOURCE) * pxPerM(view)}
                className="stroke-ink/70"
                strokeDasharray="3 4"
              />
            )}
          </Surface>
        </ViewportContext>
      </div>
    </>
  );
});
