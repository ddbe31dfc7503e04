import { conclude } from "../../../panels/fullwave/conclusion.ts";
import type { FullwaveResult, Theories } from "../../../../core/studies/fullwave/result.ts";
import { ComparisonFigures } from "../../../panels/fullwave/comparison-figures.tsx";
import { ConvergenceChart } from "../../../panels/fullwave/convergence-chart.tsx";
import { Card } from "../../../panels/card.tsx";
import { Warnings } from "../../../ui/notice.tsx";
import { Conclusion } from "./conclusion.tsx";

interface ResultsCardProps {
  /** The estimate as it grew. The last is the newest. */
  history: readonly FullwaveResult[];
  /** What to show of the theories until a scene is solved. */
  theories: Theories | undefined;
  /** How many scenes the run aims at. */
  scenes: number;
  busy: boolean;
  stale: boolean;
}

/** The waves beside the two theories: as figures, as a chart, and in words. */
export function ResultsCard({ history, scenes, busy, stale, ...props }: ResultsCardProps) {
  const newest = history.at(-1);
  const theories = newest ?? props.theories;
  return (
    <Card title="How often is the target seen?">
      <ComparisonFigures newest={newest} theories={theories} job={{ busy, stale }} />
      <ConvergenceChart
        history={history}
        theories={theories}
        scenes={scenes}
        stale={stale}
        className="min-h-56 grow"
      />
      <Conclusion
        words={newest && conclude(newest)}
        invitation="Run the check, and the waves' answer closes in here. A theory holds if its line stays inside the shrinking interval. Both theories use q = 1, since that is how waves spread in a plane."
        stale={stale}
      />
      <Warnings warnings={newest?.warnings} />
    </Card>
  );
}
