import { FilePlus2 } from "lucide-react";
import { UNPLACED } from "../../../../core/document/settings/site.ts";
import { WALL_MATERIALS } from "../../../../core/plan/materials.ts";
import { EMPTY_PLAN, PLAN_LIMITS, type Plan } from "../../../../core/plan/plan.ts";
import { chooseTool, useEditor, useSelected } from "../../../plot/draw/editor-store.ts";
import { PropertyRow, ShapeFields } from "../../../plot/draw/shape-fields.tsx";
import type { Shape } from "../../../plot/draw/shapes.ts";
import { nameOf } from "../../../plot/draw/sheet.ts";
import { DrawingToolbar } from "../../../plot/draw/toolbar.tsx";
import { useDocument, useScenario } from "../../../state/document-store.ts";
import { changePlan, planHistory, usePlan } from "../../../state/plan.ts";
import { showParts } from "../../../state/site.ts";
import { Button, IconButton } from "../../../ui/button.tsx";
import { Select } from "../../../ui/choice.tsx";
import { Caption } from "../../../ui/layout.tsx";
import { fitAgain } from "../frame.ts";
import { BLANK_SURVEY, useNewWall, usePlanSheet } from "./plan-sheet.ts";

/** One step to undo. It leaves the tool for a room in hand. */
function startBlank(): void {
  const settings = { ...useDocument.getState().settings, ...UNPLACED };
  showParts({ survey: BLANK_SURVEY, plan: EMPTY_PLAN, settings });
  fitAgain();
  chooseTool("area");
}

export function PlanToolbar() {
  return (
    <DrawingToolbar sheet={usePlanSheet()} history={planHistory}>
      <IconButton
        look="quiet"
        icon={FilePlus2}
        label="Start a blank site"
        onClick={startBlank}
        className="ml-auto h-8! w-8 min-w-6! shrink!"
      />
    </DrawingToolbar>
  );
}

/** A plan keeps the loss alone, so a wall is of whichever material has that loss at this carrier. */
function WallLoss({ plan, index }: { plan: Plan; index: number }) {
  const { carrierHz } = useScenario();
  const newLossDb = useNewWall((wall) => wall.lossDb);
  const wall = plan.walls[index];
  const lossDb = wall?.lossDb ?? newLossDb;
  const materials = Object.values(WALL_MATERIALS).flatMap((material) => {
    const loss = material.lossDb(carrierHz);
    return loss === null ? [] : [{ ...material, loss }];
  });
  const chosen = materials.find(({ loss }) => loss === lossDb);
  const options = materials.map(({ label, loss }) => [label, `${label}: ${loss} dB`] as const);

  function setLoss(to = lossDb): void {
    useNewWall.setState({ lossDb: to });
    if (wall && to !== lossDb)
      changePlan({ ...plan, walls: plan.walls.with(index, { ...wall, lossDb: to }) });
  }

  return (
    <>
      <PropertyRow
        {...{ name: "lossDb", label: "Loss, one way", min: 0, max: PLAN_LIMITS.lossDb }}
        unit="dB"
        value={lossDb}
        onChange={setLoss}
      />
      <Select
        name="selected.material"
        label="Material"
        options={{ ...(!chosen && { "": "Choose a material" }), ...Object.fromEntries(options) }}
        value={chosen?.label ?? ""}
        onChange={(name) => setLoss(materials.find(({ label }) => label === name)?.loss)}
      />
      <div className="col-span-full empty:hidden">
        {chosen && <Caption>{chosen.source} The loss stays if the carrier changes.</Caption>}
        {materials.length === 0 && <Caption>No material has a figure at this carrier.</Caption>}
      </div>
    </>
  );
}

/** Saves tracing the zone a second time. */
function MountAlong({ plan, zone: { form, points } }: { plan: Plan; zone: Shape }) {
  const edge = form === "area" ? [...points, points[0]] : [...points];
  return (
    <Button
      small
      disabled={plan.mounts.some((mount) => String(mount) === String(edge))}
      onClick={() => changePlan({ ...plan, mounts: [...plan.mounts, edge] })}
    >
      Allow mounts along it
    </Button>
  );
}

/** The selected item's numbers, to type. With the wall tool in hand, the next wall's loss. */
export function PlanInspector() {
  const plan = usePlan();
  const sheet = usePlanSheet();
  const item = useSelected(sheet);
  const isWalling = useEditor((editor) => editor.tool === "wall");
  if (!item && !isWalling) return null;
  const title = item ? nameOf(sheet, item) : "The next wall";
  return (
    <div
      key={item && `${item.kind} ${item.index}`}
      role="group"
      aria-label={`Selected: ${title}`}
      className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] items-center gap-x-6 gap-y-1 rounded-lg bg-sunken px-3 py-2"
    >
      <p className="col-span-full text-[13px] font-semibold first-letter:uppercase">{title}</p>
      {item && <ShapeFields sheet={sheet} item={item} />}
      {(!item || item.kind === "wall") && <WallLoss plan={plan} index={item?.index ?? -1} />}
      {item?.kind === "zone" && <MountAlong plan={plan} zone={item.shape} />}
    </div>
  );
}
