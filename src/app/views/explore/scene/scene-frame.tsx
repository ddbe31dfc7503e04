import { useRef, type ReactNode } from "react";
import { useExportable } from "../../../plot/export/use-exportable.ts";
import { finished } from "../../../plot/map/finished.ts";
import type { DrawnProps } from "./clutter-dots.tsx";

interface SceneFrameProps {
  drawn: DrawnProps | null | undefined;
  zoomM: number;
  children: ReactNode;
}

/** Holds the layers of the picture, and lets its card save it. */
export function SceneFrame({ drawn, zoomM, children }: SceneFrameProps) {
  const frame = useRef<HTMLDivElement>(null);
  const saving = () => import("./saved-scene.tsx");
  useExportable(() => ({
    svg: async () => (await saving()).savedScene(finished(drawn), zoomM, frame.current),
    table: async () => (await saving()).layoutTable(finished(drawn).layout),
  }));
  return (
    <div ref={frame} className="relative overflow-hidden rounded-lg bg-page select-none">
      {children}
    </div>
  );
}
