import { useMemo } from "react";
import type { Warning } from "../../../core/errors.ts";
import { sceneWarnings } from "../../../core/fdtd/scene-warnings.ts";
import type { Scene } from "../../../core/fdtd/scene.ts";
import { MAX_RADIUS_M } from "../../../core/studies/figures/hybrid/paper-setup.ts";
import { useDocument } from "../../state/document-store.ts";
import { Warnings } from "../../ui/notice.tsx";

function cappedSizes({ scatterers }: Scene): Warning[] {
  const count = scatterers.filter(({ radiusM }) => radiusM >= MAX_RADIUS_M).length;
  if (count === 0) return [];
  const message = `We limit a scatterer's side to ${2 * MAX_RADIUS_M} m, which makes ${count} of these smaller than the RCS drawn for it would.`;
  return [{ code: "capped-size", message }];
}

/** A random draw often straddles the region's edge, so that is not worth a warning there. */
function warningsOf(scene: Scene, isDrawn: boolean): Warning[] {
  const warnings = sceneWarnings(scene);
  if (isDrawn) return warnings;
  return [...warnings.filter(({ code }) => code === "coarse-grid"), ...cappedSizes(scene)];
}

export function SceneWarnings({ scene }: { scene: Scene | undefined }) {
  const isDrawn = useDocument((document) => document.scene !== null);
  const warnings = useMemo(() => scene && warningsOf(scene, isDrawn), [scene, isDrawn]);
  return <Warnings warnings={warnings} />;
}
