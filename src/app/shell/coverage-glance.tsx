import type { Coverage } from "../../core/studies/coverage/checked-coverage.ts";
import { DerivationButton } from "../panels/derivation/derivation-button.tsx";
import { useJob } from "../jobs/use-job.ts";
import { useScenario } from "../state/document-store.ts";
import { Readout } from "../ui/readout.tsx";
import { Subscripts } from "../ui/subscripts.tsx";

interface GlanceProps {
  pdc: number | null | undefined;
  job: { busy: boolean; stale: boolean };
  method?: Coverage["method"];
  /** Set where this is the page's only P_DC. */
  result?: "pdc";
}

/** P_DC in one line. */
export function CoverageGlance({ pdc, job, method, result }: GlanceProps) {
  return (
    <p className="flex items-baseline gap-2.5 lg:justify-between">
      <span className="font-medium text-muted">
        <span className="max-lg:sr-only">Detection coverage </span>
        <Subscripts>P_DC</Subscripts>
        {method === "simulated" && <span className="text-xs font-normal">, simulated</span>}
        {result && <DerivationButton of="pdc" name="Detection coverage" />}
      </span>
      <Readout
        result={result}
        value={pdc}
        unit="probability"
        job={job}
        className="text-2xl font-semibold tracking-tight text-accent"
      />
    </p>
  );
}

/** The glance of a view that does not compute the scenario's own P_DC itself. */
export function ScenarioGlance() {
  const job = useJob("coverage", useScenario());
  return <CoverageGlance result="pdc" pdc={job.value?.pdc} method={job.value?.method} job={job} />;
}
