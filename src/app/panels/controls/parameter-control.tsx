import { useShallow } from "zustand/react/shallow";
import { PARAMETERS, type ScenarioKey } from "../../../core/scenario/parameters.ts";
import { changeScenario, useDocument } from "../../state/document-store.ts";
import { useResetValue } from "../../state/presets.ts";
import { FieldControl } from "../../ui/field-control.tsx";

/** The control of one scenario key. It redraws only when its own value or range changes. */
export function ParameterControl({ name }: { name: ScenarioKey }) {
  const value = useDocument(({ scenario }) => scenario[name]);
  // The target cannot enter the far-field disc, but a growing disc pushes the target out.
  const range = useDocument(
    useShallow(({ scenario }) =>
      name === "targetRangeM" ? { min: scenario.farFieldM, max: PARAMETERS[name].max } : undefined,
    ),
  );
  return (
    <FieldControl
      name={name}
      field={PARAMETERS[name]}
      value={value}
      range={range}
      resetTo={useResetValue(name)}
      onChange={(changed) => changeScenario({ [name]: changed })}
    />
  );
}
