import { useFormula } from "../../../jobs/use-job.ts";
import { useScenario } from "../../../state/document-store.ts";
import { Waterfall } from "../../../plot/chart/waterfall.tsx";
import { Failure } from "../../../ui/notice.tsx";
import { budgetRows } from "../budget/budget-rows.ts";
import { Part } from "./part.tsx";

export function BudgetSection() {
  const scenario = useScenario();
  const job = useFormula("powerLevels", scenario);
  return (
    <Part title="Link budget" data-figure="budget" aria-busy={job.busy}>
      <div className="min-h-89.5">
        {job.value && (
          <Waterfall rows={budgetRows(scenario, job.value)} unit="dBm" label="Link budget" />
        )}
      </div>
      <p className="text-muted">The clutter is a mean over all layouts, after suppression.</p>
      <Failure {...job} />
    </Part>
  );
}
