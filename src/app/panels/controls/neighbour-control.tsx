import { useId, type ReactNode } from "react";
import { densityForSpacing, nearestNeighbourM } from "../../../core/clutter/poisson-points.ts";
import { toDigits } from "../../../core/math/spacing.ts";
import type { NumberField } from "../../../core/quantity/field.ts";
import { PARAMETERS } from "../../../core/scenario/parameters.ts";
import { changeScenario, useDocument } from "../../state/document-store.ts";
import { ControlRow, QuantityLabel } from "../../ui/field-control.tsx";
import { NumberBox } from "../../ui/number-box.tsx";

const RANGE = { min: nearestNeighbourM(PARAMETERS.clutterDensityPerM2.max) ?? 0, max: 1e6 };

const NEIGHBOUR_DISTANCE: NumberField = {
  kind: "number",
  label: "or nearest neighbour",
  symbol: "r̄",
  unit: "m",
  default: null,
  whenNull: "no clutter",
  ...RANGE,
  slider: { ...RANGE, scale: "log" },
  help: "The mean distance from a scatterer to its nearest neighbour: a density that you can pace out.",
};

/** The density again, as the distance of Corollary 1.4. */
export function NeighbourControl({ children }: { children?: ReactNode }) {
  const id = useId();
  const distance = useDocument(({ scenario }) => nearestNeighbourM(scenario.clutterDensityPerM2));

  function onChange(distanceM: number | null): void {
    const exact = distanceM === null ? 0 : densityForSpacing(distanceM);
    changeScenario({ clutterDensityPerM2: toDigits(exact, 12) });
  }

  return (
    <div
      data-help={NEIGHBOUR_DISTANCE.help}
      className="pb-2 text-muted [&_input]:text-ink [&_label]:text-xs"
    >
      <ControlRow>
        <QuantityLabel field={NEIGHBOUR_DISTANCE} htmlFor={id} />
        {children}
        <NumberBox
          id={id}
          name="nearestNeighbourM"
          field={NEIGHBOUR_DISTANCE}
          value={distance && toDigits(distance, 3)}
          onChange={onChange}
        />
      </ControlRow>
    </div>
  );
}
