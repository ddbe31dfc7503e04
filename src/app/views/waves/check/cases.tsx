import {
  changedKeys,
  DEFAULT_SCENARIO,
  type Scenario,
} from "../../../../core/scenario/parameters.ts";
import { REFERENCE } from "../../../panels/fullwave/reference-case.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { describeDifferences } from "./changes.ts";

const CASES: Record<string, Scenario> = {
  Reference: REFERENCE,
  Sparse: { ...REFERENCE, clutterDensityPerM2: 0.01 },
  Dense: { ...REFERENCE, clutterDensityPerM2: 0.1 },
  "Far and wideband": { ...REFERENCE, targetRangeM: 10, bandwidthHz: 4e8 },
};

/** Scenarios worth checking, one click each. They leave the user's requirement alone. */
export function Cases() {
  const scenario = useScenario();
  const { requiredPdc, falseAlarmRate } = scenario;
  return (
    <div role="group" aria-label="Cases to try" className="flex flex-wrap items-center gap-1.5">
      <span className="mr-1 eyebrow max-sm:basis-full">Cases to try</span>
      {Object.entries(CASES).map(([name, values]) => {
        const offered = { ...values, requiredPdc, falseAlarmRate };
        return (
          <Button
            key={name}
            small
            aria-pressed={changedKeys(offered, scenario).length === 0}
            title={`The defaults, with ${describeDifferences(values, DEFAULT_SCENARIO).join(", ")}`}
            onClick={() => changeScenario(offered)}
          >
            {name}
          </Button>
        );
      })}
    </div>
  );
}
