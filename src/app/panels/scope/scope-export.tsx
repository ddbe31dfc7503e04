import { formatNumber, formatQuantity } from "../../../core/quantity/format.ts";
import type { Scene } from "../../../tasks/scope/scope.ts";
import type { ScopeState } from "../../jobs/scope-player.ts";
import type { Drawing, Table } from "../../plot/export/types.ts";
import { finished } from "../../plot/export/use-exportable.ts";
import { imageAddress } from "../../plot/map/probability-image.tsx";
import { scopeImage } from "../../render/paint-scope.ts";
import { LEVEL_NAME, rowsName, ScopeAxes, scopeArea } from "./scope-axes.tsx";
import { pointOf, SCOPE_KEY, ScopeMarks, scopeViewport } from "./scope-marks.tsx";

const SIZE = { width: 640, height: 380 };
const AREA = scopeArea(SIZE.width, SIZE.height);

/** The picture in words, which hold for every frame. */
export function describeScene({ plan, target, notes }: Scene): string {
  if (!plan) return notes.join(" ");
  const { rangeM, speedMps } = plan;
  const across = `from ${formatQuantity(rangeM.min, "m")} to ${formatQuantity(rangeM.max, "m")}`;
  const up = speedMps
    ? `radial speed from ${formatNumber(speedMps.min)} to ${formatNumber(speedMps.max)} m/s`
    : `the last ${plan.rows} frames`;
  const map = `${LEVEL_NAME} in dB, by range ${across} and ${up}.`;
  if (target === null) return map;
  const [atM, atMps] = pointOf(scopeViewport(plan, AREA), plan, target);
  const speed = speedMps ? ` and ${formatNumber(atMps)} m/s` : "";
  return `${map} The target is at ${formatQuantity(atM, "m")}${speed}.`;
}

function shownIn(state: ScopeState) {
  const scene = finished(state.scene);
  return { scene, plan: finished(scene.plan), frame: finished(state.frame) };
}

export function scopeDrawing(state: ScopeState): Drawing {
  const { scene, plan, frame } = shownIn(state);
  const image = scopeImage(frame.levelsDb, plan.ranges, scene.colourDb);
  const description = describeScene(scene);
  return {
    ...SIZE,
    body: (
      <>
        <image {...AREA} href={imageAddress(image)} preserveAspectRatio="none" />
        <ScopeAxes plan={plan} colourDb={scene.colourDb} area={AREA} />
        <ScopeMarks view={scopeViewport(plan, AREA)} {...{ plan, scene, frame }} />
      </>
    ),
    legend: SCOPE_KEY,
    notes: [description, ...scene.notes].map((name) => ({ name })),
    description,
  };
}

export function scopeTable(state: ScopeState): Table {
  const { scene, plan, frame } = shownIn(state);
  const view = scopeViewport(plan, AREA);
  const marks = new Map(frame.falseAlarms.map((index) => [index, "False alarm"]));
  if (scene.target !== null && frame.hit !== null)
    marks.set(scene.target, frame.hit ? "Target detected" : "Target missed");
  return {
    columns: [
      { name: "Range", unit: "m" },
      { name: rowsName(plan), unit: plan.speedMps ? "m/s" : "number" },
      { name: LEVEL_NAME, unit: "dB" },
      { name: "Mark" },
    ],
    rows: Array.from(frame.levelsDb, (levelDb, index) => {
      const [rangeM, up] = pointOf(view, plan, index);
      const level = Number.isFinite(levelDb) ? levelDb : null;
      return [rangeM, plan.speedMps ? up : Math.floor(up), level, marks.get(index) ?? null];
    }),
  };
}
