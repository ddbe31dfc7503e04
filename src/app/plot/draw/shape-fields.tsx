import { useId } from "react";
import type { NumberField } from "../../../core/quantity/field.ts";
import { ControlRow, QuantityLabel } from "../../ui/field-control.tsx";
import { NumberBox } from "../../ui/number-box.tsx";
import { commit } from "./editor-store.ts";
import { propertiesOf, type Property } from "./properties.ts";
import type { Item, Sheet } from "./sheet.ts";

export function PropertyRow(props: Property & { onChange: (value: number) => void }) {
  const id = useId();
  const { name, label, unit, value, min, max, onChange } = props;
  const field: NumberField = {
    ...{ label, unit, min, max },
    kind: "number",
    symbol: "",
    help: "",
    default: value,
    slider: { min, max, scale: "linear" },
  };
  return (
    <ControlRow>
      <QuantityLabel field={field} htmlFor={id} />
      <NumberBox
        {...{ id, field, value }}
        name={`selected.${name}`}
        onChange={(typed) => typed !== null && onChange(typed)}
      />
    </ControlRow>
  );
}

/** An item's position and size, to type. */
export function ShapeFields({ sheet, item }: { sheet: Sheet; item: Item }) {
  return propertiesOf(item.shape, sheet.box, sheet.typed).map(({ edit, ...property }) => (
    <PropertyRow
      key={property.name}
      {...property}
      onChange={(value) => commit(sheet, { ...item, shape: edit(value) })}
    />
  ));
}
