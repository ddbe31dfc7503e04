import { Trash2 } from "lucide-react";
import { useId } from "react";
import { SCENE_LIMITS, type Point, type Scene } from "../../../../core/fdtd/scene.ts";
import type { NumberField, Unit } from "../../../../core/scenario/field.ts";
import { RailGroup } from "../../../shell/view-layout.tsx";
import { Button } from "../../../ui/button.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { ControlRow, QuantityLabel } from "../../../ui/field-control.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";
import { useScene } from "../use-scene.ts";
import { nameOf } from "./describe.ts";
import { chooseMaterial, commit, deleteItem, useEditor, useSelected } from "./editor-store.ts";
import { moveWallEnd, putAt, sizeOf, sizeRange, withMaterial, withSize } from "./edits.ts";
import { centreOf, materialOf, scattererOf, wallOf, type Item } from "./items.ts";
import { MATERIALS } from "./names.ts";
import { tidy } from "./snap.ts";

interface Entry {
  name: string;
  label: string;
  unit: Unit;
  value: number;
  range: { min: number; max: number };
  /** The scene with another value in its place. */
  edit: (value: number) => Scene;
}

function pointEntries(
  { name, label }: { name: string; label: string },
  [x, y]: Point,
  edgeM: number,
  edit: (point: Point) => Scene,
): Entry[] {
  const shared = { unit: "m", range: { min: -edgeM, max: edgeM } } as const;
  return [
    { ...shared, name: `${name}x`, label: `${label} x`, value: x, edit: (to) => edit([to, y]) },
    { ...shared, name: `${name}y`, label: `${label} y`, value: y, edit: (to) => edit([x, to]) },
  ];
}

function placeEntries(scene: Scene, item: Item): Entry[] {
  const wall = wallOf(scene, item);
  const edgeM = Math.max(0, tidy(scene.sizeM / 2 - (scattererOf(scene, item)?.radiusM ?? 0)));
  if (!wall) {
    const names = { name: "", label: "Position" };
    return pointEntries(names, centreOf(scene, item), edgeM, (at) => putAt(scene, item, at));
  }
  return (["from", "to"] as const).flatMap((end) => {
    const names = { name: `${end}.`, label: end === "from" ? "Start" : "End" };
    return pointEntries(names, wall[end], edgeM, (at) => moveWallEnd(scene, item.index, end, at));
  });
}

function sizeEntries(scene: Scene, item: Item): Entry[] {
  const size = sizeOf(scene, item);
  if (size === undefined) return [];
  const isSquare = scattererOf(scene, item)?.shape === "square";
  const scale = isSquare ? 2 : 1;
  const { min, max } = sizeRange(scene, item);
  const entry: Entry = {
    name: "size",
    label: item.kind === "wall" ? "Thickness" : isSquare ? "Side" : "Radius",
    unit: "m",
    value: scale * size,
    // A typed size may be finer than a drawn one.
    range: { min: tidy(min / 10), max: scale * max },
    edit: (typed) => withSize(scene, item, typed / scale),
  };
  return [entry];
}

function EntryRow({ entry, onChange }: { entry: Entry; onChange: (value: number) => void }) {
  const id = useId();
  const { name, label, unit, value, range } = entry;
  const field: NumberField = {
    kind: "number",
    label,
    symbol: "",
    unit,
    help: "",
    default: value,
    ...range,
    slider: { ...range, scale: "linear" },
  };
  return (
    <ControlRow>
      <QuantityLabel field={field} htmlFor={id} />
      <NumberBox
        id={id}
        name={`item.${name}`}
        field={field}
        value={value}
        onChange={(typed) => onChange(typed ?? value)}
      />
    </ControlRow>
  );
}

function ItemControls({ scene, item }: { scene: Scene; item: Item }) {
  const material = materialOf(scene, item);
  const row = (entry: Entry) => (
    <EntryRow
      key={entry.name}
      entry={entry}
      onChange={(value) => {
        if (entry.name === "permittivity") useEditor.setState({ permittivity: value });
        commit(scene, entry.edit(value), item);
      }}
    />
  );
  return (
    <RailGroup title={`Selected: ${nameOf(scene, item)}`}>
      {[...placeEntries(scene, item), ...sizeEntries(scene, item)].map(row)}
      {typeof material === "number" &&
        row({
          name: "permittivity",
          label: "Permittivity",
          unit: "number",
          value: material,
          range: SCENE_LIMITS.permittivity,
          edit: (typed) => withMaterial(scene, item, typed),
        })}
      <div className="flex items-center justify-between gap-2 pt-1">
        {material !== undefined && (
          <Segmented
            name="item.material"
            label="Material"
            options={MATERIALS}
            value={material === "conductor" ? material : "dielectric"}
            onChange={(chosen) => chooseMaterial(scene, item, chosen === "conductor")}
          />
        )}
        <Button small icon={Trash2} onClick={() => deleteItem(scene, item)} className="ml-auto">
          Delete
        </Button>
      </div>
    </RailGroup>
  );
}

/** The selected item's numbers, to read and to type. */
export function Inspector() {
  const scene = useScene().value;
  const item = useSelected(scene);
  if (!scene || !item) return null;
  return <ItemControls key={`${item.kind} ${item.index}`} scene={scene} item={item} />;
}
