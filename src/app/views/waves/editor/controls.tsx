import { memo, useMemo } from "react";
import { SCENE_LIMITS, type Scene } from "../../../../core/fdtd/scene.ts";
import { select, useSelected } from "../../../plot/draw/editor-store.ts";
import { PropertyRow, ShapeFields } from "../../../plot/draw/shape-fields.tsx";
import { nameOf, type Item } from "../../../plot/draw/sheet.ts";
import { DrawingToolbar } from "../../../plot/draw/toolbar.tsx";
import { RailGroup } from "../../../shell/view-layout.tsx";
import { editScene, sceneHistory } from "../../../state/scene-edits.ts";
import { Caption } from "../../../ui/layout.tsx";
import { Segmented, Select } from "../../../ui/choice.tsx";
import { useScene } from "../use-scene.ts";
import { materialOf, newMaterial, sheetOf, useMaterial, withItem } from "./scene-sheet.ts";

const MATERIALS = { conductor: "Conductor", dielectric: "Dielectric" } as const;

function applyMaterial(scene: Scene, item: Item, material = newMaterial()): void {
  const changes = (materialOf(scene, item) ?? material) !== material;
  const next = changes ? withItem(scene, item, material) : scene;
  if (changes) editScene(next);
  select(sheetOf(next), item);
}

/** The props of a control for the material of new bodies, and of `item` if there is one. */
function materialChoice(scene: Scene, item: Item | null) {
  const material = (item && materialOf(scene, item)) ?? newMaterial();
  return {
    options: MATERIALS,
    value: material === "conductor" ? material : ("dielectric" as const),
    onChange(chosen: string) {
      useMaterial.setState({ conducting: chosen === "conductor" });
      if (item) applyMaterial(scene, item);
    },
  };
}

export const Toolbar = memo(function Toolbar({ scene }: { scene: Scene }) {
  const sheet = useMemo(() => sheetOf(scene), [scene]);
  const item = useSelected(sheet);
  // The choice shows the material of new bodies when no body is selected.
  useMaterial();
  return (
    <DrawingToolbar sheet={sheet} history={sceneHistory}>
      <Select
        name="drawing.material"
        label="Material to draw with"
        {...materialChoice(scene, item)}
        className="mr-auto ml-1 min-[24rem]:shrink-0"
      />
    </DrawingToolbar>
  );
});

/** The selected item's numbers, to type. */
export function Inspector() {
  const scene = useScene().value;
  const sheet = useMemo(() => scene && sheetOf(scene), [scene]);
  const item = useSelected(sheet);
  if (!scene || !sheet || !item) return null;
  const material = materialOf(scene, item);
  return (
    <RailGroup key={`${item.kind} ${item.index}`} title={`Selected: ${nameOf(sheet, item)}`}>
      <ShapeFields sheet={sheet} item={item} />
      {material !== undefined && (
        <Segmented name="selected.material" label="Material" {...materialChoice(scene, item)} />
      )}
      {typeof material === "number" && (
        <PropertyRow
          {...SCENE_LIMITS.permittivity}
          name="permittivity"
          label="Relative permittivity"
          unit="number"
          value={material}
          onChange={(permittivity) => {
            useMaterial.setState({ permittivity });
            applyMaterial(scene, item, permittivity);
          }}
        />
      )}
      <Caption>From the source, x runs to the right and y upwards.</Caption>
    </RailGroup>
  );
}
