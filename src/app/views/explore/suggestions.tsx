import { RESULTS } from "../../../core/scenario/results.ts";
import { formatQuantity } from "../../../core/scenario/format.ts";
import type { Suggestion } from "../../../core/studies/formulas/summary.ts";
import { changeScenario } from "../../state/document-store.ts";
import { Button } from "../../ui/button.tsx";
import { Caption } from "../../ui/caption.tsx";
import { Card } from "../../ui/card.tsx";
import { Readout } from "../../ui/readout.tsx";
import { Subscripts } from "../../ui/subscripts.tsx";
import type { SummaryJob } from "./answer.tsx";

const MEANINGS: Record<Suggestion["result"], string> = {
  optimumBandwidthHz:
    "Theorem 2. Narrower lets more clutter into the cell, and wider lets in more noise.",
  saturationPowerDbm:
    "Corollary 1.3. Here noise costs 1% of looks, so more power can win back no more than that.",
  matchedThreshold:
    "Corollary 2.1. It makes this bandwidth about the optimum one. A higher threshold never raises P_DC.",
};

function SuggestionCard({
  result,
  summary,
}: {
  result: Suggestion["result"];
  summary: SummaryJob;
}) {
  const { label, unit } = RESULTS[result];
  const suggestion = summary.value?.suggestions.find((each) => each.result === result);
  const wouldGive = suggestion?.pdc ?? null;

  function apply(): void {
    if (suggestion && !summary.stale) changeScenario({ [suggestion.key]: suggestion.value });
  }

  return (
    <Card className="gap-1.5!">
      <h2 className="font-semibold">{label}</h2>
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <Readout
          result={result}
          value={suggestion?.value}
          unit={unit}
          job={summary}
          className="text-2xl font-semibold tracking-tight"
        />
        <Button small disabled={wouldGive === null} onClick={apply} className="tabular-nums">
          <span>
            Apply<span className="sr-only"> the {label.toLowerCase()}</span>
          </span>
          {wouldGive !== null && (
            <span data-stale={summary.stale} className="font-normal text-muted">
              <Subscripts>{`for P_DC ${formatQuantity(wouldGive, "probability")}`}</Subscripts>
            </span>
          )}
        </Button>
      </div>
      <Caption>
        <Subscripts>{suggestion?.whyNot ?? MEANINGS[result]}</Subscripts>
      </Caption>
    </Card>
  );
}

/** The paper's three design values, each with the P_DC that applying it would give. */
export function Suggestions({ summary }: { summary: SummaryJob }) {
  const results = Object.keys(MEANINGS) as Suggestion["result"][];
  return (
    <div className="grid gap-4 md:grid-cols-3">
      {results.map((result) => (
        <SuggestionCard key={result} result={result} summary={summary} />
      ))}
    </div>
  );
}
