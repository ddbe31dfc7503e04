import { useId } from "react";
import type { NumberField } from "../../../../core/quantity/field.ts";
import { RailGroup } from "../../../shell/view-layout.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { Segmented } from "../../../ui/choice.tsx";
import { ControlRow, QuantityLabel } from "../../../ui/field-control.tsx";
import { NumberBox } from "../../../ui/number-box.tsx";
import { useScene } from "../use-scene.ts";
import { MATERIALS, nameOf } from "./describe.ts";
import { chooseMaterial, commit, useEditor, useSelected } from "./editor-store.ts";
import { materialOf } from "./items.ts";
import { geometryOf, permittivityOf, type Property } from "./properties.ts";

function PropertyRow({
  property,
  onChange,
}: {
  property: Property;
  onChange: (value: number) => void;
}) {
  const id = useId();
  const { key, label, unit, value, min, max } = property;
  const field: NumberField = {
    kind: "number",
    label,
    symbol: "",
    unit,
    help: "",
    default: value,
    min,
    max,
    slider: { min, max, scale: "linear" },
  };
  return (
    <ControlRow>
      <QuantityLabel field={field} htmlFor={id} />
      <NumberBox
        id={id}
        name={`selected.${key}`}
        field={field}
        value={value}
        onChange={(typed) => {
          if (typed !== null) onChange(typed);
        }}
      />
    </ControlRow>
  );
}

/** The selected item's numbers, to type. */
export function Inspector() {
  const scene = useScene().value;
  const item = useSelected(scene);
  if (!scene || !item) return null;
  const material = materialOf(scene, item);
  const permittivity = permittivityOf(scene, item);

  return (
    <RailGroup key={`${item.kind} ${item.index}`} title={`Selected: ${nameOf(scene, item)}`}>
      {geometryOf(scene, item).map((property) => (
        <PropertyRow
          key={property.key}
          property={property}
          onChange={(value) => commit(scene, property.edit(value), item)}
        />
      ))}
      {material !== undefined && (
        <Segmented
          name="selected.material"
          label="Material"
          options={MATERIALS}
          value={material === "conductor" ? "conductor" : "dielectric"}
          onChange={(chosen) => chooseMaterial(scene, item, chosen === "conductor")}
        />
      )}
      {permittivity && (
        <PropertyRow
          property={permittivity}
          onChange={(value) => {
            useEditor.setState({ permittivity: value });
            commit(scene, permittivity.edit(value), item);
          }}
        />
      )}
      <Caption>From the source, x runs to the right and y upwards.</Caption>
    </RailGroup>
  );
}
