import { useLayoutEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { formatNumber, formatQuantity } from "../../../core/quantity/format.ts";
import type { Plan } from "../../../tasks/scope/plan.ts";
import type { Scene } from "../../../tasks/scope/scope.ts";
import type { ScopePlayer } from "../../jobs/scope-player.ts";
import { useExportable } from "../../plot/export/use-exportable.ts";
import { PointerArea, SvgTooltip } from "../../plot/tooltip.tsx";
import type { Area, Point } from "../../plot/viewport.ts";
import { scopeImage } from "../../render/paint-scope.ts";
import { useWidth } from "../../ui/observers.ts";
import { LEVEL_NAME, rowsName, ScopeAxes, scopeArea } from "./scope-axes.tsx";
import { describeScene, scopeDrawing, scopeTable } from "./scope-export.tsx";
import { pointOf, ScopeMarks, scopeViewport } from "./scope-marks.tsx";

const TIP_PX = { width: 190, height: 80, gap: 12 };

interface LayerProps {
  player: ScopePlayer;
  scene: Scene;
  plan: Plan;
  area: Area;
}

/** Only this, and a tooltip, render at every frame. */
function LiveFrame({ player, scene, plan, area }: LayerProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const frame = useStore(player.store, (state) => state.frame);
  useLayoutEffect(() => {
    if (!frame) return;
    const image = scopeImage(frame.levelsDb, plan.ranges, scene.colourDb);
    canvas.current?.getContext("2d")?.putImageData(image, 0, 0);
  }, [frame, plan, scene]);
  const { x: left, y: top, width, height } = area;
  return (
    <>
      <canvas
        ref={canvas}
        width={plan.ranges}
        height={plan.rows}
        className="absolute"
        style={{ left, top, width, height }}
      />
      <svg aria-hidden className="absolute inset-0 size-full will-change-transform">
        {frame && <ScopeMarks view={scopeViewport(plan, area)} {...{ plan, scene, frame }} />}
      </svg>
    </>
  );
}

function Tip({ player, plan, area, place: [across, up] }: LayerProps & { place: Point }) {
  const along = (share: number, count: number) => Math.min(count - 1, Math.floor(share * count));
  const index = along(up, plan.rows) * plan.ranges + along(across, plan.ranges);
  const levelDb = useStore(player.store, ({ frame }) => frame?.levelsDb[index] ?? NaN);
  const [rangeM, row] = pointOf(scopeViewport(plan, area), plan, index);
  const { width, height, gap } = TIP_PX;
  const onLeft = across > 0.5;
  const x = area.x + across * area.width + (onLeft ? -gap - width : gap);
  const y = area.y + (1 - up) * (area.height - height);
  return (
    <SvgTooltip
      box={{ x, y, width, height }}
      onLeft={onLeft}
      heading={[
        LEVEL_NAME,
        Number.isFinite(levelDb) ? `${formatNumber(Math.round(levelDb))} dB` : "",
      ]}
      rows={[
        ["Range", formatQuantity(rangeM, "m")],
        [rowsName(plan), plan.speedMps ? `${formatNumber(row)} m/s` : Math.floor(row)],
      ]}
    />
  );
}

/** The radar's screen, with its axes and colour bar. Inside a `Card` it can be saved. */
export function ScopePicture({ player }: { player: ScopePlayer }) {
  const box = useRef<HTMLDivElement>(null);
  const width = useWidth(box);
  const height = width < 520 ? 290 : 380;
  const area = useMemo(() => scopeArea(width, height), [width, height]);
  const scene = useStore(player.store, (state) => state.scene);
  const plan = scene?.plan;
  const layer = scene && plan && width > 0 && { player, scene, plan, area };

  useExportable(() => ({
    subject: "The radar’s screen, for one layout",
    svg: () => scopeDrawing(player.store.getState()),
    table: () => scopeTable(player.store.getState()),
    live: true,
  }));

  return (
    <div
      ref={box}
      role="img"
      aria-label={scene ? describeScene(scene) : "The radar’s screen"}
      className="relative contain-strict select-none"
      style={{ height }}
    >
      {layer ? (
        <>
          <LiveFrame {...layer} />
          <svg aria-hidden className="absolute inset-0 size-full">
            <ScopeAxes plan={layer.plan} colourDb={layer.scene.colourDb} area={area} />
            <PointerArea area={area} tip={(place) => <Tip {...layer} place={place} />} />
          </svg>
        </>
      ) : (
        <div className="grid size-full place-items-center rounded-lg bg-sunken p-6 text-center text-muted">
          {scene && !plan && scene.notes[0]}
        </div>
      )}
    </div>
  );
}
