import { Check } from "lucide-react";
import { PARAMETERS, type Scenario } from "../../../../core/scenario/parameters.ts";
import type { PointPattern } from "../../../../core/survey/statistics/pattern.ts";
import { changeScenario, useScenario } from "../../../state/document-store.ts";
import { Button } from "../../../ui/button.tsx";
import { Caption } from "../../../ui/caption.tsx";
import { clutterOf } from "./fitted-clutter.ts";
import { describeClutter } from "./wording.ts";

/** Offers the fitted clusters to the scenario, or the measured density where there are none. */
export function ApplyClutter({ pattern, stale }: { pattern: PointPattern; stale: boolean }) {
  const scenario = useScenario();
  const clutter = clutterOf(pattern);
  const isApplied = Object.entries(clutter).every(
    ([key, value]) => scenario[key as keyof Scenario] === value,
  );
  const offer = pattern.fit ? "Apply the fitted clutter" : "Apply the measured density";
  const isCapped = pattern.density > PARAMETERS.clutterDensityPerM2.max;

  return (
    <>
      <Caption data-stale={stale} className="min-w-48 flex-1">
        {describeClutter(clutter)}
        {isCapped && " That is the highest density that a scenario takes."}
      </Caption>
      <Button
        className="w-56"
        icon={isApplied ? Check : undefined}
        disabled={stale}
        onClick={() => changeScenario(clutter)}
      >
        {isApplied ? "Applied to the scenario" : offer}
      </Button>
    </>
  );
}
