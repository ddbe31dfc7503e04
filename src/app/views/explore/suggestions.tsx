import { formatQuantity } from "../../../core/quantity/format.ts";
import {
  followsTheorem2,
  isProductOfFactors,
  TARGET_LAW,
} from "../../../core/scenario/model-options.ts";
import type { Scenario } from "../../../core/scenario/parameters.ts";
import { RESULTS } from "../../../core/scenario/results.ts";
import type { SuggestedResult } from "../../../tasks/advice/suggestions.ts";
import { numbersOf } from "../../jobs/status.ts";
import { DerivationButton } from "../../panels/derivation/derivation-button.tsx";
import { useJob } from "../../jobs/use-job.ts";
import { useWhenFresh } from "../../jobs/use-when-fresh.ts";
import { changeScenario, useScenario } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Caption, Panels } from "../../ui/layout.tsx";
import { Card } from "../../panels/card.tsx";
import { Failure, Notice } from "../../ui/notice.tsx";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";

const MEANINGS: Record<SuggestedResult, (scenario: Scenario) => string> = {
  optimumBandwidthHz: (scenario) =>
    followsTheorem2(scenario)
      ? "Theorem 2. Narrower lets more clutter into the cell, and wider lets in more noise."
      : "From a search, as Theorem 2 does not cover this model. No other band gives a higher P_DC.",
  saturationPowerDbm: ({ targetModel }) =>
    TARGET_LAW[targetModel] === "exponential"
      ? "Corollary 1.3. Here noise costs 1% of looks, so more power can win back no more than that."
      : "Corollary 1.3. Here the mean echo is 100 times what the noise alone calls for.",
  matchedThreshold: (scenario) =>
    isProductOfFactors(scenario) && scenario.clusterSize === 0
      ? "Corollary 2.1. It makes this bandwidth about the optimum one. A higher threshold never raises P_DC."
      : "Corollary 2.1, which assumes the paper’s target and clutter. A higher threshold never raises P_DC.",
};

function SuggestionCard({ result }: { result: SuggestedResult }) {
  const { label, unit } = RESULTS[result];
  const scenario = useScenario();
  const job = useJob("suggestion", { scenario, result });
  const suggestion = job.value;
  const wouldGive = suggestion?.pdc ?? null;
  const shown = job.answered?.scenario ?? scenario;
  const words = <Subscripts>{suggestion?.whyNot ?? MEANINGS[result](shown)}</Subscripts>;
  const losesTheorem2 = result === "optimumBandwidthHz" && shown.integrationTimeS !== null;

  const apply = useWhenFresh(job, () => {
    if (suggestion?.whyNot === null) changeScenario({ [suggestion.key]: suggestion.value });
  });

  return (
    <Card className="gap-1.5!">
      <div className="flex items-center gap-1">
        <h2 className="font-semibold">{label}</h2>
        <DerivationButton of={result} name={label} />
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <Readout
          result={result}
          value={suggestion?.value}
          unit={unit}
          job={numbersOf(job)}
          className="text-2xl font-semibold tracking-tight"
        />
        <Button
          small
          disabled={!suggestion || (!job.stale && suggestion.whyNot !== null)}
          aria-busy={job.busy}
          onClick={apply}
          className="tabular-nums"
        >
          <span>
            Apply<span className="sr-only"> the {label.toLowerCase()}</span>
          </span>
          {wouldGive !== null && (
            <span data-stale={job.stale} className="font-normal text-muted">
              <Subscripts>{`for P_DC ${formatQuantity(wouldGive, "probability")}`}</Subscripts>
            </span>
          )}
        </Button>
      </div>
      {losesTheorem2 && suggestion ? (
        <Notice tone="info">{words}</Notice>
      ) : (
        <Caption>{words}</Caption>
      )}
      <Failure {...job} />
    </Card>
  );
}

/** The paper's three design values, each with the P_DC that applying it would give. */
export function Suggestions() {
  const results = Object.keys(MEANINGS) as SuggestedResult[];
  return (
    <Panels className="grid gap-4 md:grid-cols-3">
      {results.map((result) => (
        <SuggestionCard key={result} result={result} />
      ))}
    </Panels>
  );
}
